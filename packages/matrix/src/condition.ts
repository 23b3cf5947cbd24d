// Row exchanges only reorder the columns of the inverse, so they do not change its 1-norm.
import type { Result, Vector } from "@microcalc/core";
import { BAD_SIZE, fail } from "@microcalc/core/internal";
import { substituteBack } from "./elimination";
import { addRange, dotRange, indexOfLargest, setUnit } from "./lines";
import { settleFinite } from "./norms";
import type { LU } from "./types";

/** The search seldom improves after its second step. */
const MOST_STEPS = 5;

/** Replaces `x` by (L·U)⁻¹·`x`, and returns the 1-norm of that. */
function applyInverse(x: Vector, lines: Vector[], n: number): number {
  for (let i = 0; i < n; i++) x[i] = (x[i] - dotRange(lines[i], x, 0, i)) / lines[i][i];
  substituteBack(x, lines, n);
  let sum = 0;
  for (let i = 0; i < n; i++) sum += Math.abs(x[i]);
  return sum;
}

/** The column of the inverse towards which the 1-norm of its image `x` rises fastest. */
function steepestColumn(x: Vector, lines: Vector[], n: number): number {
  for (let i = 0; i < n; i++) x[i] = x[i] < 0 ? -1 : 1;
  for (let i = 0; i < n; i++) addRange(x, -x[i], lines[i], i + 1, n);
  for (let i = n; i--;) addRange(x, -(x[i] /= lines[i][i]), lines[i], 0, i);
  return indexOfLargest(x, 0, n);
}

/**
 * Estimates the 1-norm condition number of the matrix factored into `lu`, in quadratic time
 * (Hager's method). The estimate is a lower bound, usually exact and seldom below a third of the
 * truth; `error` is twice the estimate. Fails with `not-finite`, or `bad-size` without factors.
 */
export function conditionLU(out: Result, lu: LU): Result {
  const { size: n, lines } = lu;
  if (!n) return fail(out, BAD_SIZE, 0);
  const x = lu.spare[1];
  // An alternating ramp catches the matrices whose symmetry misleads the search.
  for (let i = 0; i < n; i++) x[i] = (i % 2 ? -1 - i : 1 + i) / ((n * (n + 1)) / 2);
  const fallback = applyInverse(x, lines, n);
  for (let i = 0; i < n; i++) x[i] = 1 / n;
  let best = applyInverse(x, lines, n);
  for (let step = 0; step < MOST_STEPS; step++) {
    setUnit(x, steepestColumn(x, lines, n), n);
    const size = applyInverse(x, lines, n);
    if (size <= best) break;
    best = size;
  }
  const estimate = lu.norm * (fallback > best ? fallback : best);
  return settleFinite(out, estimate, 2 * estimate);
}
