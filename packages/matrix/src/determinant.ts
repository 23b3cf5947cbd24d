import type { ReadonlyVector, Result, Vector } from "@microcalc/core";
import { BAD_SIZE, fail, OK, settle, SINGULAR } from "@microcalc/core/internal";
import { eliminate, pivotNoise } from "./elimination";
import { settleFinite } from "./norms";
import { fits } from "./shape";
import { CLEARLY_REGULAR } from "./thresholds";
import type { ReadonlyMatrix, Workspace } from "./types";

/** 2³⁰: scaling by it is exact. */
const STEP = 1073741824;

function signOf(order: ReadonlyVector, n: number): number {
  let sign = 1;
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) if (order[j] > order[i]) sign = -sign;
  return sign;
}

/** The product of the pivots, with an exponent kept apart so that only the result can overflow. */
function productOfPivots(lines: Vector[], n: number): number {
  let product = 1;
  let steps = 0;
  for (let i = 0; i < n; i++) {
    let pivot = lines[i][i];
    if (pivot * 0 !== 0) return NaN;
    for (; Math.abs(pivot) > STEP; steps++) pivot /= STEP;
    for (; Math.abs(pivot) < 1; steps--) pivot *= STEP;
    product *= pivot;
    for (; Math.abs(product) > STEP; steps++) product /= STEP;
  }
  for (; steps > 0; steps--) product *= STEP;
  for (; steps < 0; steps++) product /= STEP;
  return product;
}

/** A bound on the determinant of a matrix that was found singular. */
function noiseFloor(a: ReadonlyMatrix): number {
  let logarithm = 0;
  for (let i = 0; i < a.rows; i++) {
    const start = a.offset + i * a.rowStride;
    let size = 0;
    for (let j = 0; j < a.cols; j++) size += Math.abs(a.data[start + j * a.colStride]);
    if (size === 0) return 0;
    logarithm += Math.log(size);
  }
  return CLEARLY_REGULAR * Math.exp(logarithm);
}

/**
 * The determinant of `a`. It is exactly 0 for a matrix that `solve` finds `singular`, and also
 * when it is too small for a double. Fails otherwise as `solve` does.
 */
export function determinant(out: Result, a: ReadonlyMatrix, workspace: Workspace): Result {
  const n = a.rows;
  if (!fits(a, n, n, workspace)) return fail(out, BAD_SIZE, 0);
  const { down: lines, spare } = workspace;
  const status = eliminate(lines, spare, a);
  if (status === SINGULAR) return settle(out, OK, 0, noiseFloor(a), 0);
  if (!status.ok) return fail(out, status, 0);
  const value = signOf(spare[0], n) * productOfPivots(lines, n);
  return settleFinite(out, value, n * pivotNoise(lines, spare, n) * Math.abs(value));
}
