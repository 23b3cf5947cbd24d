// The use of derivatives that a function carries.
import type { Result, Vector, VectorFunction } from "@microcalc/core";
import { EPSILON, OK, settle } from "@microcalc/core/internal";
import { aim } from "./axis";
import { CALLS, ROW, ROWS, SIZE } from "./layout";
import { select } from "./call";
import type { Differentiator, Field, VectorField } from "./types";

/** Has known derivatives written to `out`. Any that they leave out read as NaN. */
export function evaluateKnown(
  out: Vector,
  count: number,
  known: VectorFunction,
  work: Differentiator,
): void {
  while (count--) out[count] = NaN;
  work.table[CALLS]++;
  known(out, work.points[work.table[SIZE]]);
}

/** Settles `work` with one of `count` known derivatives, if there is room for them all. */
export function pickKnown(
  known: VectorFunction | undefined,
  count: number,
  index: number,
  work: Differentiator,
): boolean {
  if (!known || count >= work.values.length) return false;
  evaluateKnown(work.values[count], count, known, work);
  const value = work.values[count][index];
  settle(work as unknown as Result, OK, value, Math.abs(value) * EPSILON, 0);
  return true;
}

/**
 * Selects an entry of a Jacobian; `select` must have set the number of rows. Gives the function to
 * take differences of, or nothing if the entry is known and now settled in `work`.
 */
export function selectEntry(
  f: VectorField,
  row: number,
  column: number,
  work: Differentiator,
): Field | undefined {
  const table = work.table;
  const size = table[SIZE];
  if (typeof f === "function") {
    table[ROW] = row;
    aim(column, work);
    return pickKnown((f as Field).first, table[ROWS] * size, row * size + column, work)
      ? undefined
      : f;
  }
  select(work, 0, 0);
  aim(column, work);
  return pickKnown((f[row] as Field).first, size, column, work) ? undefined : f[row];
}
