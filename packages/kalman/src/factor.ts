import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  EPSILON,
  NOT_FINITE,
  NOT_POSITIVE_DEFINITE,
  OK,
} from "@microcalc/core/internal";
import { fill, isFiniteVector } from "./vectors";

/** How far from symmetric and semidefinite a covariance may be: single precision leaves it so. */
const TOLERANCE = 1e-5;

/** Whether `covariance` is a full matrix, or a list of variances, for `size` variables. */
export function isCovarianceSize(covariance: ReadonlyVector, size: number): boolean {
  return size > 0 && (covariance.length === size || covariance.length === size * size);
}

/** Where column `j` begins in an array of factors. */
export function columnStart(j: number): number {
  return (j * (j + 1)) >> 1;
}

/** What the columns after `j` add to entry (`i`, `j`) of U·D·Uᵀ, for `i` up to `j`. */
export function laterTerms(factors: Vector, i: number, j: number, size: number): number {
  let sum = 0;
  for (let k = j + 1, at = columnStart(k); k < size; at += ++k) {
    sum += factors[at + i] * factors[at + k] * factors[at + j];
  }
  return sum;
}

/** Whether a term between variables `i` and `j` is too large to be rounding error. */
function matters(
  term: number,
  matrix: ReadonlyVector,
  i: number,
  j: number,
  size: number,
): boolean {
  const share = (term / matrix[i * size + i]) * (term / matrix[j * size + j]);
  return term !== 0 && !(share < TOLERANCE * TOLERANCE);
}

function factorMatrix(out: Vector, matrix: ReadonlyVector, size: number): Status {
  for (let j = size; j--;) {
    const variance = matrix[j * size + j];
    let pivot = variance - laterTerms(out, j, j, size);
    if (!(pivot >= -TOLERANCE * variance)) return NOT_POSITIVE_DEFINITE;
    if (pivot < size * EPSILON * variance) pivot = 0;
    out[columnStart(j) + j] = pivot;
    for (let i = 0; i < j; i++) {
      const entry = matrix[i * size + j];
      if (matters(entry - matrix[j * size + i], matrix, i, j, size)) return BAD_ARGUMENT;
      const rest = entry - laterTerms(out, i, j, size);
      // A variable that the later ones determine has no covariance of its own with earlier ones.
      if (!pivot && matters(rest, matrix, i, j, size)) return NOT_POSITIVE_DEFINITE;
      out[columnStart(j) + i] = pivot && rest / pivot;
    }
  }
  return OK;
}

/** Whether the full matrix is zero off its diagonal. */
function isDiagonal(matrix: ReadonlyVector, size: number): boolean {
  for (let at = size * size - 1; at; at--) {
    for (let left = size; left; left--) if (matrix[--at] !== 0) return false;
  }
  return true;
}

/** Factors a semidefinite covariance, of a length that `isCovarianceSize` takes. */
export function factor(out: Vector, covariance: ReadonlyVector, size: number): Status {
  const step = covariance.length === size ? 1 : size + 1;
  if (step > 1 && !isDiagonal(covariance, size)) {
    return isFiniteVector(covariance, size * size)
      ? factorMatrix(out, covariance, size)
      : NOT_FINITE;
  }
  fill(out, 0, columnStart(size));
  for (let j = 0, at = 0; j < size; at += ++j + 1) {
    const variance = (out[at] = covariance[j * step]);
    if (variance * 0 !== 0) return NOT_FINITE;
    if (variance < 0) return NOT_POSITIVE_DEFINITE;
  }
  return OK;
}
