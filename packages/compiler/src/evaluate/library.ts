import { Node } from "../graph/node";
import type { Binding } from "../source/scopes";
import { algebraGuide, quietly } from "./algebra-guides";
import { parametersOf } from "./arguments";
import { callValue } from "./calls";
import { guided, isComplexPackage } from "./complex-guides";
import type { Machine } from "./machine";
import { getMember, setMember } from "./members";
import { Aggregate, Builtin, Closure, type Value } from "./values";

type Replacement = (machine: Machine, args: Value[], original: (args?: Value[]) => Value) => Value;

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

/** A matrix over a run-time array keeps its shape. Each use of it still checks the array's length. */
const createMatrix: Replacement = (machine, [rows, cols, data, options], original) => {
  if (!(data instanceof Node)) return original();
  const matrix = original([
    rows,
    cols,
    machine.aggregate("Object", [["length", Infinity]]),
    options,
  ]);
  setMember(machine, matrix, "data", data);
  return matrix;
};

/** Its tests for equality only choose pivots, or find that there is no answer: they hide no slope. */
const pivoting: Replacement = (machine, _, original) => quietly(machine, original);

/** The functions of our packages that mean something else at build time, by name. */
const REPLACEMENTS: Record<string, Replacement | undefined> = {
  // Skipping a coefficient that is zero only at run time would lose its slope.
  isKnownZero: (_, [value]) => value === 0 || (value instanceof Node && value.isVanishing),
  createAlgebra: (_, __, original) => markScratch(original()),
  // Inside another object, such as a kept LU factorisation, a workspace may hold results.
  createWorkspace: (machine, _, original) =>
    machine.module.isLibrary ? original() : markScratch(original()),
  createMatrix,
  eliminate: pivoting,
  sharesMemory: overlap,
  overlaps: (machine, matrices, original) =>
    overlap(
      machine,
      matrices.map((matrix) => getMember(machine, matrix, "data")),
      original,
    ),
};

export function libraryFunction(machine: Machine, binding: Binding, value: Value): Value {
  const { name, module } = binding;
  if (isComplexPackage(module)) return guided(machine, name, value);
  const replacement = Object.hasOwn(REPLACEMENTS, name)
    ? REPLACEMENTS[name]
    : algebraGuide(binding);
  if (!replacement) return value;
  const builtin = new Builtin(name, (args) =>
    replacement(machine, args, (others = args) => callValue(machine, value, others)),
  );
  if (value instanceof Closure) builtin.parameters = parametersOf(machine, value);
  return builtin;
}
