import { Node } from "../graph/node";
import { callValue } from "./calls";
import type { Machine } from "./machine";
import { getMember } from "./members";
import { Aggregate, Builtin, type Value } from "./values";

type Replacement = (machine: Machine, args: Value[], original: () => Value) => Value;

function markScratch(value: Value): Value {
  if (!(value instanceof Aggregate)) return value;
  value.isScratch = true;
  for (const cell of value.cells.values()) markScratch(cell.value);
  return value;
}

/** Compiled code reads its inputs before it writes, so run-time arrays may as well overlap. */
function overlap(machine: Machine, arrays: Value[], original: () => Value): Value {
  if (!arrays.some((array) => array instanceof Node)) return original();
  machine.memory.assumesHeldWrites = true;
  return false;
}

/** The internal functions of our packages that mean something else at build time, by name. */
const REPLACEMENTS: Record<string, Replacement | undefined> = {
  // Skipping a coefficient that is zero only at run time would lose its slope.
  isKnownZero: (_, [value]) => value === 0 || (value instanceof Node && value.isVanishing),
  createAlgebra: (_, __, original) => markScratch(original()),
  sharesMemory: overlap,
  overlaps: (machine, matrices, original) =>
    overlap(
      machine,
      matrices.map((matrix) => getMember(machine, matrix, "data")),
      original,
    ),
};

export function libraryFunction(machine: Machine, name: string, value: Value): Value {
  const replacement = Object.hasOwn(REPLACEMENTS, name) && REPLACEMENTS[name];
  if (!replacement) return value;
  return new Builtin(name, (args) =>
    replacement(machine, args, () => callValue(machine, value, args)),
  );
}
