// QR by reflections, with pivoting of columns and of rows. The second keeps light rows accurate
// beside heavy ones. Column k holds R down to its diagonal, and below it the reflection's vector,
// whose leading 1 is implied.
import type { Vector } from "@microcalc/core";
import { addRange, divideRange, dotRange, indexOfLargest, normRange, swap } from "./lines";

/** 2 / |v|² for the vector v of reflection `k`. */
function weightOf(reflection: Vector, k: number, rows: number): number {
  return 2 / (1 + dotRange(reflection, reflection, k + 1, rows));
}

function reflect(x: Vector, reflection: Vector, weight: number, k: number, rows: number): void {
  const share = weight * (x[k] + dotRange(reflection, x, k + 1, rows));
  x[k] -= share;
  addRange(x, -share, reflection, k + 1, rows);
}

/** Applies reflection `k` to `x`: in ascending order they make Qᵀ, in descending order Q. */
export function applyReflection(x: Vector, columns: Vector[], k: number, rows: number): void {
  reflect(x, columns[k], weightOf(columns[k], k, rows), k, rows);
}

/** Starts the records of exchanges: of columns in `spare[0]`, and of rows in `spare[1]`. */
export function resetOrders(spare: Vector[], rows: number, cols: number): void {
  while (cols--) spare[0][cols] = cols;
  while (rows--) spare[1][rows] = rows;
}

/** Moves the longest remaining column, and its largest entry, to (`k`, `k`). */
export function choosePivot(
  columns: Vector[],
  spare: Vector[],
  k: number,
  rows: number,
  cols: number,
): void {
  let longest = 0;
  let col = k;
  for (let j = k; j < cols; j++) {
    const length = normRange(columns[j], k, rows);
    if (length > longest) {
      longest = length;
      col = j;
    }
  }
  swap(columns, k, col);
  swap(spare[0], k, col);
  const row = indexOfLargest(columns[k], k, rows);
  for (let j = 0; j < cols; j++) swap(columns[j], k, row);
  swap(spare[1], k, row);
}

/** Clears column `k` below its diagonal, and reflects the later columns likewise. */
export function reduceColumn(columns: Vector[], k: number, rows: number, cols: number): void {
  const column = columns[k];
  const head = column[k];
  if (head === 0) return;
  // The sign that avoids cancellation in `head - diagonal`.
  const diagonal = (head < 0 ? 1 : -1) * normRange(column, k, rows);
  divideRange(column, diagonal, k + 1, rows);
  divideRange(column, head / diagonal - 1, k + 1, rows);
  column[k] = diagonal;
  const weight = weightOf(column, k, rows);
  for (let j = k + 1; j < cols; j++) reflect(columns[j], column, weight, k, rows);
}
