// Crout's form of A = L·U: L holds the pivots and U has a unit diagonal. L then has the scale of A,
// and U does not depend on the scale of the rows, so rows of any size need no rescaling.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { EPSILON, NO_CONVERGENCE, NOT_FINITE, OK, SINGULAR } from "@microcalc/core/internal";
import { CLEARLY_REGULAR, LEAST_ROW_SIZE, LARGEST_PIVOT, NOISE_MARGIN, TINY } from "./thresholds";
import { storeVector } from "./transfer";
import type { ReadonlyMatrix } from "./types";

/**
 * Copies the rows of `a`, and weighs each by the reciprocal of the sum of its magnitudes: a division
 * costs five products. False if a sum is not finite.
 */
function loadRows(lines: Vector[], weights: Vector, order: Vector, a: ReadonlyMatrix): boolean {
  const { rows, data, colStride, rowStride } = a;
  let entry: number;
  for (let i = rows; i;) {
    const line = lines[--i];
    let size = LEAST_ROW_SIZE;
    let j = rows;
    let at = a.offset + (order[i] = i) * rowStride + j * colStride;
    do size += (entry = line[--j] = data[(at -= colStride)]) < 0 ? -entry : entry;
    while (j);
    if (!(weights[i] = 1 / size)) return false;
  }
  return true;
}

/**
 * Factors the square matrix `a` into the rows `lines`, and leaves in `spare[0]` the row of `a` that
 * each came from. Each pivot is the candidate that is largest beside the rest of its row.
 */
export function eliminate(lines: Vector[], spare: Vector[], a: ReadonlyMatrix): Status {
  const n = a.rows;
  const order = spare[0];
  const column = spare[1];
  const weights = spare[2];
  if (!loadRows(lines, weights, order, a)) return NOT_FINITE;
  let volume = 1;
  let k: number, line: Vector, entry: number, share: number;
  for (let j = 0; j < n; j++) {
    let best = 0;
    let pivotRow = -1;
    let i = 0;
    while (i < j) {
      entry = (line = lines[(k = i)])[j];
      while (k) entry -= line[--k] * column[k];
      line[j] = column[i] = entry / line[i];
      i++;
    }
    do {
      entry = (line = lines[i])[(k = j)];
      while (k) entry -= line[--k] * column[k];
      if ((share = ((line[j] = entry) < 0 ? -entry : entry) * weights[i]) >= best && entry) {
        best = share;
        pivotRow = i;
      }
    } while (++i < n);
    // Columns so unlike in size that their ratios underflow in U must not pass for a result.
    while (best < TINY && i--) {
      entry = a.data[a.offset + order[i] * a.rowStride + j * a.colStride];
      if (entry && (1 / weights[i] / entry) * 0 !== 0) return NOT_FINITE;
    }
    if (pivotRow < 0) return SINGULAR;
    if (best > LARGEST_PIVOT) return NO_CONVERGENCE;
    volume *= best;
    if (pivotRow === j) continue;
    // Three calls of `swap` would add a fortieth to the time at 8×8.
    line = lines[j];
    lines[j] = lines[pivotRow];
    lines[pivotRow] = line;
    k = order[j];
    order[j] = order[pivotRow];
    order[pivotRow] = k;
    share = weights[j];
    weights[j] = weights[pivotRow];
    weights[pivotRow] = share;
  }
  return volume > CLEARLY_REGULAR || pivotNoise(lines, spare, n) < NOISE_MARGIN ? OK : SINGULAR;
}

/** Solves U·x = `vector` in place. */
export function substituteBack(vector: Vector, lines: Vector[], n: number): void {
  for (let i = n - 1; i > 0;) {
    let j = i;
    const line = lines[--i];
    let sum = vector[i];
    do sum -= line[j] * vector[j];
    while (++j < n);
    vector[i] = sum;
  }
}

/**
 * Estimates the largest share of a pivot that is rounding error; no scaling of rows or columns
 * changes it. The first pass turns a probe towards the vector that A shrinks most. The second
 * finds how far errors of |L|·|U|·|probe|, with the worst signs, move each pivot.
 */
export function pivotNoise(lines: Vector[], spare: Vector[], n: number): number {
  const probe = spare[1];
  const sizes = spare[2];
  let worst = 0;
  for (let pass = 0; pass < 2; pass++) {
    worst = 0;
    for (let i = 0; i < n; i++) {
      const line = lines[i];
      let size = 0;
      let error = 0;
      let carried = 0;
      for (let j = 0; j < n; j++) {
        if (j < i) {
          error += Math.abs(line[j]) * sizes[j];
          carried -= line[j] * probe[j];
        } else {
          // The probe starts small, to leave it room to grow.
          size += Math.abs((j > i ? line[j] : 1) * (pass ? probe[j] : EPSILON));
        }
      }
      error += Math.abs(line[i]) * (sizes[i] = size);
      // Unrelated weights, or the errors of two proportional rows could cancel exactly.
      if (!pass) error *= Math.log(i + Math.PI);
      probe[i] = (carried < 0 ? carried - error : carried + error) / line[i];
      error = Math.abs(probe[i] / size);
      if (!(error < worst)) worst = error || Infinity;
    }
    substituteBack(probe, lines, n);
  }
  return worst * EPSILON;
}

/** Solves L·U·x = `b` for the factors that `eliminate` left, and stores x unless it overflows. */
export function substitute(
  out: Vector,
  lines: Vector[],
  spare: Vector[],
  b: ReadonlyVector,
  n: number,
): Status {
  const order = spare[0];
  const x = spare[1];
  for (let i = 0; i < n; i++) {
    const line = lines[i];
    let sum = b[order[i]];
    for (let j = i; j;) sum -= line[--j] * x[j];
    x[i] = sum / line[i];
  }
  substituteBack(x, lines, n);
  // The first unknown depends on all others, so it shows whether any is NaN or infinite.
  return x[0] * 0 === 0 ? storeVector(out, x, n) : NOT_FINITE;
}
