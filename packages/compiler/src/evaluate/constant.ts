import { Node } from "../graph/node";
import { slice } from "../graph/order";
import { parametersOf } from "./arguments";
import { callValue, whyUnknown } from "./calls";
import type { Machine } from "./machine";
import { elementsOf, getMember, keysOf } from "./members";
import { Aggregate, Choice, isPrimitive, type Value } from "./values";

function refuseRunTime(machine: Machine, node: Node): never {
  const why =
    slice([node])
      .nodes.map((part) => whyUnknown(machine, part))
      .find(Boolean) ?? "";
  return machine.fail(
    `This depends on the running program, so it is no constant.${why} Make what it needs inside \`constant\`, or use \`specialize\`.`,
  );
}

/** A copy, as the literal that replaces the call will be. */
function copyOf(machine: Machine, value: Value, within: Value[]): Value {
  if (isPrimitive(value)) return value;
  if (value instanceof Node) return refuseRunTime(machine, value);
  if (value instanceof Choice) return refuseRunTime(machine, value.condition);
  if (!(value instanceof Aggregate) || within.includes(value)) {
    return machine.fail(
      "A constant holds numbers, strings, arrays and plain objects, but no function and no cycle. Use `specialize` for a function.",
    );
  }
  const inner = (part: Value): Value => copyOf(machine, part, [...within, value]);
  if (value.reference && value.changing.size > 0) return refuseRunTime(machine, value.reference);
  if (value.kind !== "Object")
    return machine.array(elementsOf(machine, value).map(inner), value.kind);
  return machine.aggregate(
    "Object",
    keysOf(machine, value).map((key) => [key, inner(getMember(machine, value, key))]),
  );
}

export function constant(machine: Machine, [compute]: Value[]): Value {
  parametersOf(machine, compute);
  return copyOf(machine, callValue(machine, compute, []), []);
}
