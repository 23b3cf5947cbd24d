// The start and the end of a call on a function of several variables.
import type { ReadonlyVector, Result, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  BUSY,
  fail,
  isSize,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  settle,
} from "@microcalc/core/internal";
import { CALLS, CENTRE, DOUBT, FIRST, FLOOR, ROW, ROWS, SIZE, VARIABLE, WORST } from "./layout";
import type { Differentiator } from "./types";

/** Whether `work` is free, and serves a point of `size` numbers. */
export function readiness(work: Differentiator, size: number): Status {
  if (work.busy) return BUSY;
  return work.points && size > 0 && size < work.points.length ? OK : BAD_SIZE;
}

/**
 * Makes the samplers read `row` of a vector function with `rows` values, or a scalar field (0, 0).
 */
export function select(work: Differentiator, row: number, rows: number): void {
  const table = work.table;
  table[ROW] = row;
  table[ROWS] = rows;
  table[CENTRE] = NaN;
  table[VARIABLE] = -1;
  // A value that the function fails to write must not be taken from an earlier call.
  const values = work.values[rows];
  while (rows--) values[rows] = NaN;
}

/**
 * Copies the point, so that the caller's may be read-only, of single precision, or the output.
 * On success `work` is busy, and the caller frees it in a `finally`.
 */
export function begin(work: Differentiator, point: ReadonlyVector): Status {
  const size = point.length;
  const status = readiness(work, size);
  if (!status.ok) return status;
  const copy = work.points[size];
  let check = 0;
  for (let i = 0; i < size; i++) check += (copy[i] = point[i]) * 0;
  if (check !== 0) return NOT_FINITE;
  const table = work.table;
  table[SIZE] = size;
  table[FLOOR] = table[CALLS] = table[WORST] = table[DOUBT] = 0;
  table[FIRST] = NaN;
  work.busy = true;
  return OK;
}

/** `readiness` for a derivative in one variable of a point of `size` numbers. */
export function readinessAlong(work: Differentiator, size: number, variable: number): Status {
  return !size || isSize(variable, 0, size - 1) ? readiness(work, size) : BAD_ARGUMENT;
}

/** Stores the derivative that was last settled in `work`, and notes how good it is. */
export function record(out: Vector, index: number, work: Differentiator): void {
  const table = work.table;
  out[index] = work.value;
  if (!index) table[FIRST] = out[0];
  if (!work.ok) table[DOUBT] = 1;
  if (work.error > table[WORST]) table[WORST] = work.error;
}

/** Ends a call whose one derivative was settled in `work`. */
export function report(out: Result, work: Differentiator): Result {
  const calls = work.table[CALLS];
  if (!isFinite(work.value)) return fail(out, NOT_FINITE, calls);
  return settle(out, work.ok ? OK : NO_CONVERGENCE, work.value, work.error, calls);
}

/** Ends a call that wrote `count` numbers. */
export function finish(out: Vector, count: number, work: Differentiator): Status {
  const table = work.table;
  work.error = table[WORST];
  work.evaluations = table[CALLS];
  let check = 0;
  while (count--) check += out[count] * 0;
  if (check !== 0) return NOT_FINITE;
  // A matrix is filled between calls of the user's function, which may have filled it too.
  if (Math.abs(out[0] - table[FIRST]) > 0) return BUSY;
  return table[DOUBT] ? NO_CONVERGENCE : OK;
}
