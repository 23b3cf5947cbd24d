import { emitFunction } from "./emit/function";
import type { Prelude } from "./emit/prelude";
import type { Line } from "./emit/print";
import type { Outline } from "./emit/schedule";
import { CompileError, LimitError } from "./errors";
import { callValue } from "./evaluate/calls";
import { evaluate } from "./evaluate/expressions";
import { lift, literalOf } from "./evaluate/lift";
import type { Machine } from "./evaluate/machine";
import { rootOf } from "./evaluate/memory";
import { Builtin, Environment, type Value } from "./evaluate/values";
import { type Node, operandsOfEffect } from "./graph/node";
import { GLOBAL_PREDICATES } from "./graph/operators";
import { slice } from "./graph/order";
import { namingFor } from "./naming";

/** The stack of XS on a small board has 256 slots, and each local takes one. */
const MANY_LOCALS = 128;

const needsOf = ({ result, effects, stores }: Outline): Node[] =>
  slice([result, ...[...effects, ...stores].flatMap(operandsOfEffect)]).nodes;

/** What the function computes, without the writes to scratch that nothing else can read. */
function outlineOf(machine: Machine, value: Value): Outline {
  const result = lift(machine, value);
  const { effects, stores } = machine.memory.finish();
  const read = new Set(
    slice([
      result,
      ...effects.flatMap(operandsOfEffect),
      ...stores.flatMap(({ value, when }) => [value, when]),
    ]).nodes,
  );
  const isNeeded = stores.map(
    (store) => read.has(rootOf(store.object)) || !machine.memory.isPrivate(store),
  );
  const optional = machine.memory.optionalInputs();
  return { result, effects, optional, stores: stores.filter((_, index) => isNeeded[index]) };
}

function compileFunction(machine: Machine, compiled: Builtin, prelude: Prelude): Line[] {
  const parameters = (compiled.parameters as string[]).map((name) => machine.graph.input(name));
  machine.parameters = [...parameters];
  const outline = outlineOf(machine, callValue(machine, compiled, parameters));
  const { padding, tracking } = machine;
  if (tracking?.out) parameters.unshift(tracking.out);
  const assigned = new Set(outline.stores.filter(({ key }) => !key).map(({ object }) => object));
  const naming = namingFor(machine, prelude, assigned);
  const taken = new Set(["Infinity", "NaN", "undefined"]);
  for (const node of [...needsOf(outline), ...assigned]) {
    if (node.op === "input" && !parameters.includes(node)) taken.add(naming.input(node));
    if (node.op === "call" && String(node.value) in GLOBAL_PREDICATES)
      taken.add(naming.callee(node));
  }
  const signature = { parameters, taken, padding, tracking };
  const { lines, locals } = emitFunction(outline, signature, naming);
  if (locals > MANY_LOCALS) {
    machine.warnings.push({
      message: `The compiled function holds ${locals} values at once, which may overflow the stack of a small board. Split it, or pass a loop's bound as a parameter so that it stays a loop.`,
      site: machine.root,
    });
  }
  return lines;
}

/** The code that takes the place of the machine's call to microcalc/compile. */
export function compileCall(machine: Machine, prelude: Prelude): Line[] {
  const { module, node } = machine.root;
  try {
    const value = evaluate(machine, new Environment(module), node);
    machine.at(module, node);
    return value instanceof Builtin
      ? compileFunction(machine, value, prelude)
      : [{ text: literalOf(machine, value, []) }];
  } catch (error) {
    if (error instanceof CompileError) error.site ??= machine.root;
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    throw new LimitError(
      "This nests too deeply to compile. Write it as a loop, or in several statements.",
      machine.root,
    );
  }
}
