import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, isSize, NOT_FINITE, OK } from "@microcalc/core/internal";
import { columnStart, factor, isCovarianceSize, laterTerms } from "./factor";
import { begin, swapFactors } from "./step";
import type { Filter, KalmanFilter } from "./types";
import { isFiniteVector } from "./vectors";

/** Entry (`i`, `j`) of U·D·Uᵀ, for `i` up to `j`. */
function entryOf(factors: Vector, i: number, j: number, n: number): number {
  const start = columnStart(j);
  return (i < j ? factors[start + i] : 1) * factors[start + j] + laterTerms(factors, i, j, n);
}

/**
 * Sets the covariance of the state. Like every covariance here, it is a row-major matrix or just
 * the variances, and may be semidefinite. Fails with `not-positive-definite`, `bad-argument` if it
 * is not symmetric, `bad-size` or `not-finite`, and then changes nothing.
 *
 * @example setCovariance(filter, [100, 1])
 */
export function setCovariance(filter: KalmanFilter, covariance: ReadonlyVector): Status {
  const own = filter as Filter;
  const n = own.state.length;
  if (!isCovarianceSize(covariance, n)) return BAD_SIZE;
  begin(own);
  const status = factor(own.next, covariance, n);
  if (status.ok) swapFactors(own);
  return status;
}

/**
 * Writes the covariance of the state to `out`, as a row-major matrix that is exactly symmetric.
 * Fails with `bad-size` or `not-finite`.
 */
export function getCovariance(out: Vector, filter: KalmanFilter): Status {
  const n = filter.state.length;
  if (!n || out.length < n * n) return BAD_SIZE;
  const { current } = filter as Filter;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) out[i * n + j] = out[j * n + i] = entryOf(current, i, j, n);
  }
  return isFiniteVector(out, n * n) ? OK : NOT_FINITE;
}

/** The variance of one number of the state; NaN if there is no such `index`. */
export function getVariance(filter: KalmanFilter, index: number): number {
  const n = filter.state.length;
  if (!isSize(index, 0, n - 1)) return NaN;
  return entryOf((filter as Filter).current, index, index, n);
}
