import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  EPSILON,
  NOT_FINITE,
  NOT_POSITIVE_DEFINITE,
  OK,
} from "@microcalc/core/internal";
import { fill, isFiniteVector } from "./vectors";

/** The relative error of a number in a `Float32Array`. */
const SINGLE_ROUNDING = 6e-8;

/** Mirrored entries may differ by this share of the geometric mean of their variances. */
const SYMMETRY_TOLERANCE = 1e-6;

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

function isSymmetric(matrix: ReadonlyVector, size: number): boolean {
  for (let j = size; --j;) {
    for (let i = 0; i < j; i++) {
      const gap = (matrix[i * size + j] - matrix[j * size + i]) / SYMMETRY_TOLERANCE;
      if (gap && (gap / matrix[i * size + i]) * (gap / matrix[j * size + j]) > 1) return false;
    }
  }
  return true;
}

/** Factors the matrix with its variances raised by the share `raise`. False if it is indefinite. */
function factorRaised(out: Vector, matrix: ReadonlyVector, size: number, raise: number): boolean {
  for (let j = size; j--;) {
    const start = columnStart(j);
    const pivot = matrix[j * size + j] * (1 + raise) - laterTerms(out, j, j, size);
    if (!(pivot >= 0)) return false;
    out[start + j] = pivot;
    for (let i = 0; i < j; i++) {
      const rest = matrix[i * size + j] - laterTerms(out, i, j, size);
      if (rest && !pivot) return false;
      out[start + i] = rest && rest / pivot;
    }
  }
  return true;
}

function factorMatrix(out: Vector, matrix: ReadonlyVector, size: number): Status {
  if (!isFiniteVector(matrix, size * size)) return NOT_FINITE;
  if (!isSymmetric(matrix, size)) return BAD_ARGUMENT;
  // Rounding can leave a semidefinite matrix slightly indefinite. Raising its variances by as much
  // undoes that; setting negative pivots to zero instead would magnify the error.
  return factorRaised(out, matrix, size, 0) ||
    factorRaised(out, matrix, size, 4 * size * EPSILON) ||
    factorRaised(out, matrix, size, size * SINGLE_ROUNDING)
    ? OK
    : NOT_POSITIVE_DEFINITE;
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
  if (step > 1 && !isDiagonal(covariance, size)) return factorMatrix(out, covariance, size);
  fill(out, 0, columnStart(size));
  for (let j = 0, at = 0; j < size; at += ++j + 1) {
    const variance = (out[at] = covariance[j * step]);
    if (variance * 0 !== 0) return NOT_FINITE;
    if (variance < 0) return NOT_POSITIVE_DEFINITE;
  }
  return OK;
}
