import { formatKey, formatPrimitive } from "../emit/text";
import type { Node } from "../graph/node";
import type { Machine } from "./machine";
import { elementsOf, getMember, keysOf } from "./members";
import { Aggregate, Choice, isPrimitive, isScalar, Unusable, type Value } from "./values";

/** The text of a literal. Each run-time part is added to `parts`, and leaves `\0` in its place. */
export function literalOf(
  machine: Machine,
  value: Value,
  parts: Node[],
  within: Value[] = [],
): string {
  if (isPrimitive(value)) return formatPrimitive(value);
  if (!(value instanceof Aggregate) || (within.length > 0 && value.changing.size > 0)) {
    parts.push(lift(machine, value));
    return "\0";
  }
  if (within.includes(value))
    machine.fail("This object holds itself, so no literal can describe it.");
  const inner = (part: Value): string => literalOf(machine, part, parts, [...within, value]);
  if (value.kind === "Object") {
    const entry = (key: string): string =>
      `${formatKey(key)}: ${inner(getMember(machine, value, key))}`;
    return `{ ${keysOf(machine, value).map(entry).join(", ")} }`;
  }
  const elements = elementsOf(machine, value);
  const list = `[${elements.map(inner).join(", ")}]`;
  if (value.kind === "Array") return list;
  return `new ${value.kind}(${elements.every((element) => Object.is(element, 0)) ? elements.length : list})`;
}

/** A copy of the aggregate that is declared once, if all of its contents are known. */
function tableOf(machine: Machine, aggregate: Aggregate): Node | undefined {
  const parts: Node[] = [];
  const table = literalOf(machine, aggregate, parts);
  if (parts.length > 0) return undefined;
  return machine.once(`table ${table}`, () => {
    const node = machine.graph.input("table");
    machine.externals.set(node, { table });
    return node;
  });
}

/** The node for a value that the running program must hold, or only read. */
export function lift(machine: Machine, value: Value, isOnlyRead = false): Node {
  if (isScalar(value)) return machine.scalar(value);
  if (value instanceof Unusable) return machine.fail(value.reason);
  if (value instanceof Choice) {
    const [yes, no] = [lift(machine, value.yes), lift(machine, value.no)];
    return machine.graph.select(value.condition, yes, no);
  }
  if (!(value instanceof Aggregate)) {
    return machine.fail(
      "A function cannot be kept for run time. Call it here, and keep its result.",
    );
  }
  const { reference, owner } = value;
  const isNamed =
    owner?.module === machine.root.module && owner.scope.type === "Program" && !value.isScratch;
  if (reference && (isNamed || value.changing.size > 0)) return reference;
  const parts: Node[] = [];
  const table = reference || isOnlyRead ? tableOf(machine, value) : undefined;
  return table ?? reference ?? machine.graph.literal(literalOf(machine, value, parts), parts);
}
