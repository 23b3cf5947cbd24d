// The SVD by one-sided Jacobi rotations: pairs of columns (rows, for a wide matrix) are turned until
// all are orthogonal. Their lengths are then the singular values.
import type { Status, Vector } from "@microcalc/core";
import { EPSILON, NO_CONVERGENCE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { jacobiTangent } from "./jacobi";
import { divideRange, normRange, rotate, setUnit, swap } from "./lines";
import { MOST_SWEEPS, TINY } from "./thresholds";
import { loadLines } from "./transfer";
import type { ReadonlyMatrix, Workspace } from "./types";

function cosineBetween(x: Vector, y: Vector, xSize: number, ySize: number, length: number): number {
  if (xSize < TINY || ySize < TINY) return 0;
  // Scaled on the way, because the product of two short lines would underflow.
  const unit = 1 / xSize;
  let sum = 0;
  while (length) sum += x[--length] * unit * y[length];
  return sum / ySize;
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
    sizes[i] = normRange(lines[i], 0, length);
    // Too near underflow to be turned, and negligible beside the largest entry, which is 1.
    if (sizes[i] < TINY) {
      sizes[i] = 0;
      setUnit(lines[i], -1, length);
    }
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
      const cosine = cosineBetween(lines[p], lines[q], sizes[p], sizes[q], length);
      // Rounding leaves a cosine of about EPSILON, times the root of the length.
      if (cosine * cosine < EPSILON * EPSILON * (length + 2)) continue;
      turned = true;
      const ratio = sizes[q] / sizes[p];
      const tan = jacobiTangent(ratio - 1 / ratio, cosine);
      const cos = 1 / sqrt(1 + tan * tan);
      rotate(lines[p], lines[q], cos, cos * tan, length);
      if (turns) rotate(turns[p], turns[q], cos, cos * tan, count);
      // The factor by which each squared length changed is good unless it comes from cancellation.
      let change = 1 - tan * ratio * cosine;
      sizes[p] = change > 0.25 ? sizes[p] * sqrt(change) : normRange(lines[p], 0, length);
      change = 1 + (tan / ratio) * cosine;
      sizes[q] = change > 0.25 ? sizes[q] * sqrt(change) : normRange(lines[q], 0, length);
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
