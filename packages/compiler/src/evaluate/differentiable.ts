import { isConstant, type Node } from "../graph/node";
import { slice } from "../graph/order";
import { optionsOf, parametersOf } from "./arguments";
import { callValue } from "./calls";
import { isList, numberFrom, numbersFrom, warnOfEqualities } from "./differentiate";
import { returning } from "./filling";
import type { Machine } from "./machine";
import { setMember } from "./members";
import { Builtin, lower, type Value } from "./values";

function variablesIn(outputs: Node[], params: Node): Node[] {
  const isElement = ({ op, args }: Node): boolean =>
    op === "member" && args[0] === params && !isConstant(args[1], "length");
  return [params, ...slice(outputs).nodes.filter(isElement)];
}

/** Evaluates `f` like any other function. The calls to microcalc/autodiff are made when it is emitted. */
function track(machine: Machine, f: Value, size: number | undefined, args: Value[]): Value {
  if (!machine.isOutermost(args[0])) {
    machine.fail(
      "A function on tracked numbers cannot be compiled again. Call the one that it was made from.",
    );
  }
  const [params, tracker, ...data] = args as Node[];
  machine.tracking = { params, tracker };
  if (size !== undefined) machine.memory.assumeLength(params, size);
  machine.derivativeDepth++;
  const result = callValue(machine, f, [params, ...data]);
  machine.derivativeDepth--;
  const outputs = isList(result) ? numbersFrom(machine, result) : [numberFrom(machine, result)];
  warnOfEqualities(machine, { outputs, inputs: variablesIn(outputs, params), since: 0 });
  machine.memory.forgetWrites(params);
  if (!isList(result)) return result;

  const out = (machine.tracking.out = machine.graph.input("out"));
  outputs.forEach((output, index) => setMember(machine, out, index, lower(output)));
  return out;
}

export function differentiable(machine: Machine, [given, options]: Value[]): Value {
  const { size } = optionsOf(machine, options, ["size"]);
  const f = returning(machine, given);
  const [params = "params", ...data] = parametersOf(machine, f);
  const builtin = new Builtin("differentiable", (args) => track(machine, f, size, args));
  builtin.parameters = [params, "tracker", ...data];
  builtin.wrapped = f;
  return builtin;
}
