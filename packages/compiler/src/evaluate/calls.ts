import type { Expression } from "acorn";
import { Node } from "../graph/node";
import { evaluate } from "./expressions";
import { Jump } from "./jumps";
import type { Machine } from "./machine";
import { declare } from "./patterns";
import { execute } from "./statements";
import { Builtin, Choice, Closure, Environment, type Value } from "./values";

const DEEPEST_CALLS = 200;

function inline(machine: Machine, closure: Closure, args: Value[], self: Value): Value {
  const { node, environment: outer } = closure;
  const { flow } = machine;
  const environment = new Environment(outer.module, outer);
  if (node.type !== "ArrowFunctionExpression") environment.self = self;
  for (const binding of outer.module.scopes.declaredIn(node)) {
    const value = binding.kind === "function" ? closure : undefined;
    if (binding.kind !== "parameter") environment.cells.set(binding, flow.cell(value));
  }
  node.params.forEach((parameter, index) => {
    if (parameter.type !== "RestElement") declare(machine, environment, parameter, args[index]);
    else declare(machine, environment, parameter.argument, machine.array(args.slice(index)));
  });
  if (node.body.type !== "BlockStatement")
    return evaluate(machine, environment, node.body as Expression);

  const result = Object.assign(flow.cell(undefined), { mayBeUnset: true });
  const end = new Jump(machine);
  const exits = { names: ["return"], jump: end, result };
  end.after(() => {
    const continues = execute(machine, environment, node.body, exits);
    if (continues) flow.set(result, undefined);
    return continues;
  });
  return machine.read(result);
}

/** Why a value that is needed at build time is known only at run time, if a variable is the cause. */
export function whyUnknown(machine: Machine, node: Node): string {
  const external = machine.externals.get(node);
  if (external && "binding" in external) {
    return ` \`${external.binding.name}\` is read at run time because ${external.why}.`;
  }
  return node.op === "member" ? whyUnknown(machine, node.args[0]) : "";
}

export function callValue(machine: Machine, callee: Value, args: Value[], self?: Value): Value {
  if (callee instanceof Choice)
    return machine.either(callee, (side) => callValue(machine, side, args, self));
  if (callee instanceof Builtin && callee.call) return callee.call(args, self);
  if (!(callee instanceof Closure)) {
    return machine.fail(
      callee instanceof Node
        ? `This function is known only at run time, so it cannot be compiled.${whyUnknown(machine, callee)} Call it outside and pass its result as a parameter, or define it as a constant function.`
        : "This is not a function.",
    );
  }
  if (callee.node.async || callee.node.generator) {
    machine.fail("An async function or a generator cannot be compiled. Use a plain function.");
  }
  if (machine.callDepth >= DEEPEST_CALLS) {
    machine.fail(
      `Calls nest more than ${DEEPEST_CALLS} deep. Recursion must end at build time: write a loop instead.`,
    );
  }
  const { module, site } = machine;
  machine.step();
  machine.inlined.add(callee.node);
  machine.callDepth++;
  try {
    return inline(machine, callee, args, self);
  } finally {
    machine.callDepth--;
    machine.module = module;
    machine.graph.site = machine.site = site;
  }
}
