// The SVD by one-sided Jacobi rotations: pairs of columns (rows, for a wide matrix) are turned until
// all are orthogonal. Their lengths are then the singular values.
import type { Status, Vector } from "@microcalc/core";
import { EPSILON, NO_CONVERGENCE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { jacobiTangent } from "./jacobi";
import { divideRange, normRange, rotate, setUnit, swap } from "./lines";
import { MOST_SWEEPS } from "./thresholds";
import { loadLines } from "./transfer";
import type { ReadonlyMatrix, Workspace } from "./types";

/** A line this short, in a matrix whose largest entry is 1, is too near underflow to be turned. */
const NEGLIGIBLE = 1e-305;

/** The length of a line, which is made zero if it is negligible. */
function measure(line: Vector, length: number): number {
  const size = normRange(line, 0, length);
  if (size > NEGLIGIBLE) return size;
  setUnit(line, -1, length);
  return 0;
}

/** The length of a line whose squared length was just multiplied by `change`. */
function remeasure(line: Vector, size: number, change: number, length: number): number {
  return change > 0.25 ? size * sqrt(change) : measure(line, length);
}

/** Makes lines `p` and `q` orthogonal, and returns the tangent of that turn; 0 if they already are. */
function turnPair(lines: Vector[], sizes: Vector, p: number, q: number, length: number): number {
  const x = lines[p];
  const y = lines[q];
  if (!sizes[p] || !sizes[q]) return 0;
  const unit = 1 / sizes[p];
  let cosine = 0;
  for (let i = length; i;) cosine += x[--i] * unit * y[i];
  cosine /= sizes[q];
  // Rounding leaves a cosine of about EPSILON, times the root of the length.
  if (cosine * cosine < EPSILON * EPSILON * (length + 2)) return 0;
  const ratio = sizes[q] / sizes[p];
  const tan = jacobiTangent(ratio - 1 / ratio, cosine);
  const cos = 1 / sqrt(1 + tan * tan);
  rotate(x, y, cos, cos * tan, length);
  sizes[p] = remeasure(x, sizes[p], 1 - tan * ratio * cosine, length);
  sizes[q] = remeasure(y, sizes[q], 1 + (tan / ratio) * cosine, length);
  return tan;
}

/** Sorts the lines by falling length, which also speeds up the next sweep. */
function sortLines(
  lines: Vector[],
  turns: Vector[] | null,
  sizes: Vector,
  count: number,
  length: number,
): void {
  for (let i = 0; i < count; i++) {
    sizes[i] = measure(lines[i], length);
    for (let j = i; j > 0 && sizes[j] > sizes[j - 1]; j--) {
      swap(sizes, j, j - 1);
      swap(lines, j, j - 1);
      if (turns) swap(turns, j, j - 1);
    }
  }
}

/** Turns every pair once. False if none needed it. */
function sweep(
  lines: Vector[],
  turns: Vector[] | null,
  sizes: Vector,
  count: number,
  length: number,
): boolean {
  let turned = false;
  for (let p = 0; p < count; p++) {
    for (let q = p + 1; q < count; q++) {
      const tan = turnPair(lines, sizes, p, q, length);
      if (tan) turned = true;
      if (tan && turns) {
        const cos = 1 / sqrt(1 + tan * tan);
        rotate(turns[p], turns[q], cos, cos * tan, count);
      }
    }
  }
  return turned;
}

/**
 * Leaves the singular values in `spare[0]`, the left singular vectors in `down` and the right ones
 * in `across`. Those along the longer side are zero where their singular value is; those along the
 * shorter side are computed only `withVectors`.
 */
export function orthogonalize(
  a: ReadonlyMatrix,
  workspace: Workspace,
  withVectors: boolean,
): Status {
  const tall = a.rows >= a.cols;
  const count = tall ? a.cols : a.rows;
  const length = tall ? a.rows : a.cols;
  const lines = tall ? workspace.down : workspace.across;
  const turns = withVectors ? (tall ? workspace.across : workspace.down) : null;
  const sizes = workspace.spare[0];
  const largest = loadLines(lines, a, tall);
  if (!(largest >= 0)) return NOT_FINITE;
  for (let i = 0; i < count; i++) {
    divideRange(lines[i], largest || 1, 0, length);
    if (turns) setUnit(turns[i], i, count);
  }
  let sweeps = 0;
  do {
    if (sweeps++ === MOST_SWEEPS) return NO_CONVERGENCE;
    sortLines(lines, turns, sizes, count, length);
  } while (sweep(lines, turns, sizes, count, length));
  for (let i = 0; i < count; i++) {
    if (turns) divideRange(lines[i], sizes[i] || 1, 0, length);
    sizes[i] *= largest;
  }
  return sizes[0] < Infinity ? OK : NOT_FINITE;
}
