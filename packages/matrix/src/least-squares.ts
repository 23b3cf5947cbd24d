import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, NOT_FINITE, SINGULAR } from "@microcalc/core/internal";
import { applyReflection, choosePivot, reduceColumn, resetOrders } from "./householder";
import { addRange, divideRange, dotRange, indexOfLargest } from "./lines";
import { rankNoise } from "./rank-noise";
import { fits } from "./shape";
import { loadLines, storeFinite } from "./transfer";
import type { ReadonlyMatrix, Workspace } from "./types";

/**
 * Divides each column by its largest entry, which goes to `scales`, and then writes the size of
 * each row to `sizes`. False if a column is zero.
 */
function equilibrate(
  columns: Vector[],
  sizes: Vector,
  scales: Vector,
  rows: number,
  cols: number,
): boolean {
  for (let i = 0; i < rows; i++) sizes[i] = 0;
  for (let j = 0; j < cols; j++) {
    const column = columns[j];
    scales[j] = Math.abs(column[indexOfLargest(column, 0, rows)]);
    if (!scales[j]) return false;
    divideRange(column, scales[j], 0, rows);
    for (let i = 0; i < rows; i++) sizes[i] = Math.max(sizes[i], Math.abs(column[i]));
  }
  return true;
}

/** Reflection `k` mixes rows, so that each takes on a share of the others' rounding errors. */
function spreadSizes(
  sizes: Vector,
  reflection: Vector,
  order: Vector,
  k: number,
  rows: number,
): void {
  let mixed = sizes[order[k]];
  for (let i = k + 1; i < rows; i++) {
    mixed = Math.max(mixed, Math.abs(reflection[i]) * sizes[order[i]]);
  }
  for (let i = k + 1; i < rows; i++) {
    sizes[order[i]] = Math.max(sizes[order[i]], Math.abs(reflection[i]) * mixed);
  }
}

/** Scales and factors the columns. False if a pivot is within the rounding error of its row. */
function factorFullRank(columns: Vector[], spare: Vector[], rows: number, cols: number): boolean {
  const rowOrder = spare[1];
  const sizes = spare[2];
  if (!equilibrate(columns, sizes, spare[3], rows, cols)) return false;
  const noise = rankNoise(rows, cols);
  resetOrders(spare, rows, cols);
  for (let k = 0; k < cols; k++) {
    choosePivot(columns, spare, k, rows, cols);
    if (!(Math.abs(columns[k][k]) > noise * sizes[rowOrder[k]])) return false;
    reduceColumn(columns, k, rows, cols);
    spreadSizes(sizes, columns[k], rowOrder, k, rows);
  }
  return true;
}

/** Leaves the x that minimises |A·x − b| in `spare[3]`, from the factors of A. */
function solveTall(columns: Vector[], spare: Vector[], b: ReadonlyVector, cols: number): void {
  const rows = b.length;
  const order = spare[0];
  const y = spare[2];
  const x = spare[3];
  for (let i = 0; i < rows; i++) y[i] = b[spare[1][i]];
  for (let k = 0; k < cols; k++) applyReflection(y, columns, k, rows);
  for (let k = cols; k--;) {
    addRange(y, -(y[k] /= columns[k][k]), columns[k], 0, k);
    // Until now this held the scale of the column.
    x[order[k]] = y[k] / x[order[k]];
  }
}

/** Leaves the shortest x with A·x = b in `spare[3]`, from the factors of Aᵀ. */
function solveWide(lines: Vector[], spare: Vector[], b: ReadonlyVector, cols: number): void {
  const rows = b.length;
  const order = spare[0];
  const y = spare[2];
  const scales = spare[3];
  for (let k = 0; k < rows; k++) {
    y[k] = (b[order[k]] / scales[order[k]] - dotRange(lines[k], y, 0, k)) / lines[k][k];
  }
  for (let i = rows; i < cols; i++) y[i] = 0;
  for (let k = rows; k--;) applyReflection(y, lines, k, cols);
  for (let i = 0; i < cols; i++) spare[3][spare[1][i]] = y[i];
}

/**
 * Writes to `out`, which may be `b`, the x that minimises |`a`·x − `b`|, by pivoted QR. With fewer
 * rows than columns it is the shortest x that solves the system. Fails with `singular` unless the
 * rank is full (then use `pseudoInverse`), `bad-size` or `not-finite`.
 *
 * @example leastSquares(line, createMatrix(3, 2, [1, 0, 1, 1, 1, 2]), [1, 3, 5], work) // [1, 2]
 */
export function leastSquares(
  out: Vector,
  a: ReadonlyMatrix,
  b: ReadonlyVector,
  workspace: Workspace,
): Status {
  const rows = b.length;
  const { cols } = a;
  if (out.length < cols || !fits(a, rows, cols, workspace)) return BAD_SIZE;
  const { spare } = workspace;
  const tall = rows >= cols;
  const lines = tall ? workspace.down : workspace.across;
  if (!(loadLines(lines, a, tall) >= 0)) return NOT_FINITE;
  if (!factorFullRank(lines, spare, tall ? rows : cols, tall ? cols : rows)) return SINGULAR;
  if (tall) solveTall(lines, spare, b, cols);
  else solveWide(lines, spare, b, cols);
  return storeFinite(out, spare[3], cols);
}
