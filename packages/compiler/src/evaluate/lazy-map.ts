import { copyWith } from "../graph/release";
import { callValue } from "./calls";
import type { Machine } from "./machine";
import { getMember, UNKNOWN_LENGTH } from "./members";
import { binary } from "./operators";
import { assemble, type Flat, flatten } from "./shapes";
import { isPrimitive, lower, type Value } from "./values";

/** What `map` gives for the element at `index`. It must change nothing, and share nothing. */
function sample(machine: Machine, array: Value, map: Value, index: Value): Flat {
  const { flow } = machine;
  const [undo, { mark }, { time }] = [machine.checkpoint(), flow.checkpoint(), flow];
  const isInRange = binary(machine, "<", index, getMember(machine, array, "length"));
  flow.path = [...flow.path, machine.scalar(isInRange)];
  const element = callValue(machine, map, [getMember(machine, array, index), index, array]);
  const flat = flatten(machine, element);
  const touched = [...flow.changesSince(mark).keys(), ...(flat?.sources ?? [])];
  undo();
  return flat && touched.every(({ born }) => born >= time) ? flat : machine.fail(UNKNOWN_LENGTH);
}

/**
 * `array.map(map)` for a length that is known only at run time. There is nowhere to keep the
 * elements, so each read computes its own, from the values that there were at the call.
 */
export function lazyMap(machine: Machine, array: Value, map: Value): Value {
  const { graph, flow, equalities } = machine;
  const length = getMember(machine, array, "length");
  const since = graph.size;
  const anyIndex = graph.input("index");
  const { shape, leaves } = sample(machine, array, map, anyIndex);
  const roots = leaves.map((leaf) => machine.scalar(leaf));
  machine.memory.assumesHeldWrites = true;

  const elementAt = (index: Value): Value => {
    const replaced = new Map([[anyIndex, machine.scalar(index)]]);
    const copyOf = copyWith(graph, roots, replaced, since, machine.loop?.node);
    for (const [test, site] of [...equalities]) equalities.set(copyOf(test), site);
    return assemble(machine, shape, roots.map(copyOf).map(lower));
  };
  const mapped = machine.aggregate("Array");
  mapped.sealed.value = true;
  mapped.source = (key) => {
    if (key === "length") return length;
    const index = isPrimitive(key) ? Number(key) : key;
    const isInRange = machine.test(binary(machine, "<", index, length));
    return flow.choose(
      isInRange,
      () => elementAt(index),
      () => undefined,
    );
  };
  return mapped;
}
