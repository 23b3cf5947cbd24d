// A local array or object cannot be held in a run-time variable, but the numbers in it can.
import { CompileError, LimitError } from "../errors";
import type { Machine } from "./machine";
import { getMember, keysOf } from "./members";
import { Aggregate, Choice, isScalar, type Value } from "./values";

/** The keys of an array or an object, and the shape at each. A number has none. */
export type Shape = { kind: "Array" | "Object"; parts: [string, Shape][] } | null;

/** A value taken apart. */
export interface Flat {
  shape: Shape;
  leaves: Value[];
  /** The arrays and objects that it is, or may be, made of. */
  sources: Aggregate[];
}

/** It also ends the search in an object that holds itself. */
const DEEPEST_SHAPE = 6;

export const isSameShape = (a: Shape, b: Shape): boolean => JSON.stringify(a) === JSON.stringify(b);

export const leafCount = (shape: Shape): number =>
  shape ? shape.parts.reduce((count, [, part]) => count + leafCount(part), 0) : 1;

function flattenChoice(machine: Machine, choice: Choice, depth: number, mayBeUnset: boolean): Flat {
  const sides = [choice.yes, choice.no].filter((side) => !mayBeUnset || side !== undefined);
  const [yes, no = yes] = sides.map((side) => flattenPart(machine, side, depth, mayBeUnset));
  if (!isSameShape(yes.shape, no.shape)) machine.fail("The shapes differ.");
  const leaves = yes.leaves.map((leaf, k) =>
    machine.flow.merge(choice.condition, leaf, no.leaves[k]),
  );
  return { shape: yes.shape, leaves, sources: [...yes.sources, ...no.sources] };
}

function flattenPart(machine: Machine, value: Value, depth: number, mayBeUnset = false): Flat {
  if (isScalar(value)) return { shape: null, leaves: [value], sources: [] };
  if (value instanceof Choice) return flattenChoice(machine, value, depth, mayBeUnset);
  // A typed array can be written through a view, which sealing it would not prevent.
  if (!(value instanceof Aggregate) || value.isTyped || value.changing.size > 0 || depth === 0) {
    return machine.fail("This has no fixed shape.");
  }
  const keys = keysOf(machine, value);
  const parts = keys.map((key) => flattenPart(machine, getMember(machine, value, key), depth - 1));
  return {
    shape: { kind: value.kind as "Array", parts: keys.map((key, k) => [key, parts[k].shape]) },
    leaves: parts.flatMap(({ leaves }) => leaves),
    sources: [value, ...parts.flatMap(({ sources }) => sources)],
  };
}

/**
 * The numbers of a value, if its shape is known at build time.
 *
 * @param mayBeUnset - Where the value is `undefined`, nothing will read it.
 */
export function flatten(machine: Machine, value: Value, mayBeUnset = false): Flat | undefined {
  try {
    return flattenPart(machine, value, DEEPEST_SHAPE, mayBeUnset);
  } catch (error) {
    if (error instanceof CompileError && !(error instanceof LimitError)) return undefined;
    throw error;
  }
}

/** A copy made of `leaves`. It is sealed, since a write would not reach what it is a copy of. */
export function assemble(machine: Machine, shape: Shape, leaves: Value[]): Value {
  let next = 0;
  const make = (part: Shape): Value => {
    if (!part) return leaves[next++];
    const entries = part.parts.map(([key, inner]): [string, Value] => [key, make(inner)]);
    if (part.kind === "Array") entries.push(["length", entries.length]);
    const copy = machine.aggregate(part.kind, entries);
    copy.sealed.value = true;
    return copy;
  };
  return make(shape);
}
