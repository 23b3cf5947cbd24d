import { Node } from "../graph/node";
import { copyWith } from "../graph/release";
import type { Machine } from "./machine";
import { getMember, UNKNOWN_LENGTH } from "./members";
import { binary } from "./operators";
import { assemble, type Flat, flatten } from "./shapes";
import { isPrimitive, lower, type Value } from "./values";

type Element = (index: Value) => Value;

export const hasRunTimeLength = (machine: Machine, array: Value): boolean =>
  getMember(machine, array, "length") instanceof Node;

/** The element at `index`. Computing it must change nothing, and share nothing. */
function sample(machine: Machine, length: Value, element: Element, index: Value): Flat {
  const { flow } = machine;
  const [undo, { mark }, { time }] = [machine.checkpoint(), flow.checkpoint(), flow];
  const isInRange = binary(machine, "<", index, length);
  flow.path = [...flow.path, machine.scalar(isInRange)];
  const flat = flatten(machine, element(index));
  const touched = [...flow.changesSince(mark).keys(), ...(flat?.sources ?? [])];
  undo();
  return flat && touched.every(({ born }) => born >= time) ? flat : machine.fail(UNKNOWN_LENGTH);
}

/**
 * A new array whose length is known only at run time. There is nowhere to keep the
 * elements, so each read computes its own, from the values that there were at the call.
 */
export function lazyArray(machine: Machine, length: Value, element: Element): Value {
  const { graph, flow, equalities } = machine;
  const since = graph.size;
  const anyIndex = graph.input("index");
  const { shape, leaves } = sample(machine, length, element, anyIndex);
  const roots = leaves.map((leaf) => machine.scalar(leaf));
  machine.memory.assumesHeldWrites = true;

  const elementAt = (index: Value): Value => {
    const replaced = new Map([[anyIndex, machine.scalar(index)]]);
    const copyOf = copyWith(graph, roots, replaced, since, machine.loop?.node);
    for (const [test, site] of [...equalities]) equalities.set(copyOf(test), site);
    return assemble(machine, shape, roots.map(copyOf).map(lower));
  };
  const array = machine.aggregate("Array");
  array.sealed.value = true;
  array.source = (key) => {
    if (key === "length") return length;
    const index = isPrimitive(key) ? Number(key) : key;
    const isInRange = machine.test(binary(machine, "<", index, length));
    return flow.choose(
      isInRange,
      () => elementAt(index),
      () => undefined,
    );
  };
  return array;
}
