import type { ReadonlyVector, Result } from "@microcalc/core";
import { BAD_SIZE, EPSILON, fail, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { dotRange, normRange, safeFactor } from "./lines";
import { hasShape, isMatrix } from "./shape";
import type { ReadonlyMatrix } from "./types";

/** Gives `out` a value, unless that is NaN or infinite. */
export function settleFinite(out: Result, value: number, error: number): Result {
  return value * 0 === 0 ? settle(out, OK, value, error, 0) : fail(out, NOT_FINITE, 0);
}

/** The largest sum of magnitudes in a column, or in a row. Not finite if an entry is not. */
export function largestSum(a: ReadonlyMatrix, byColumn: boolean): number {
  const { data } = a;
  const step = byColumn ? a.rowStride : a.colStride;
  let largest = 0;
  for (let i = byColumn ? a.cols : a.rows; i--;) {
    const start = a.offset + i * (byColumn ? a.colStride : a.rowStride);
    let sum = 0;
    for (let j = byColumn ? a.rows : a.cols; j--;) sum += Math.abs(data[start + j * step]);
    if (sum * 0 !== 0) return NaN;
    if (sum > largest) largest = sum;
  }
  return largest;
}

/** The largest sum of magnitudes in a column. Fails with `bad-size` or `not-finite`. */
export function normOne(out: Result, a: ReadonlyMatrix): Result {
  if (!isMatrix(a)) return fail(out, BAD_SIZE, 0);
  const value = largestSum(a, true);
  return settleFinite(out, value, a.rows * EPSILON * value);
}

/** The largest sum of magnitudes in a row. Fails with `bad-size` or `not-finite`. */
export function normInfinity(out: Result, a: ReadonlyMatrix): Result {
  if (!isMatrix(a)) return fail(out, BAD_SIZE, 0);
  const value = largestSum(a, false);
  return settleFinite(out, value, a.cols * EPSILON * value);
}

function sumOfSquares(a: ReadonlyMatrix, factor: number): number {
  const { data, colStride } = a;
  let sum = 0;
  for (let i = a.rows; i--;) {
    const start = a.offset + i * a.rowStride;
    for (let j = a.cols; j--;) {
      const scaled = data[start + j * colStride] * factor;
      sum += scaled * scaled;
    }
  }
  return sum;
}

/**
 * The root of the sum of the squared entries, also where the squares would overflow or underflow.
 * Fails with `bad-size` or `not-finite`.
 */
export function normFrobenius(out: Result, a: ReadonlyMatrix): Result {
  if (!isMatrix(a)) return fail(out, BAD_SIZE, 0);
  const sum = sumOfSquares(a, 1);
  const factor = safeFactor(sum);
  const value = sqrt(factor === 1 ? sum : sumOfSquares(a, factor)) / factor;
  return settleFinite(out, value, a.rows * a.cols * EPSILON * value);
}

/** The sum of the diagonal of a square matrix. Fails with `bad-size` or `not-finite`. */
export function trace(out: Result, a: ReadonlyMatrix): Result {
  const n = a.rows;
  if (!hasShape(a, n, n)) return fail(out, BAD_SIZE, 0);
  let sum = 0;
  let error = 0;
  for (let i = 0; i < n; i++) {
    sum += a.data[a.offset + i * (a.rowStride + a.colStride)];
    error += EPSILON * Math.abs(sum);
  }
  return settleFinite(out, sum, error);
}

/** The dot product of two vectors; NaN if their lengths differ. */
export function dot(a: ReadonlyVector, b: ReadonlyVector): number {
  return a.length === b.length ? dotRange(a, b, 0, a.length) : NaN;
}

/** The Euclidean length of a vector, also where its squares would overflow or underflow. */
export function norm(vector: ReadonlyVector): number {
  return normRange(vector, 0, vector.length);
}
