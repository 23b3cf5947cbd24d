import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { NOT_FINITE, OK } from "@microcalc/core/internal";
import { dotRange } from "./lines";
import { sharesMemory } from "./overlap";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/** A dot product in native code, over the whole of its first argument. */
type Convolve = (a: ReadonlyVector, b: ReadonlyVector, offset: number) => number;

/** Espruino's global object of utilities. The smallest builds leave `convolve` out. */
declare const E: { readonly convolve?: Convolve };

/** `convolve` steps through a buffer to reach a row: beyond this, copying the row is faster. */
const MOST_SKIPPED = 256;

/** The square of a number that no kind of array overflows on. */
const SAFE_SQUARE = 1e76;

/** Copies `count` numbers, `step` apart, to `line`. */
function pack(line: Vector, data: ReadonlyVector, at: number, step: number, count: number): void {
  at += step * count;
  do line[--count] = data[(at -= step)];
  while (count);
}

function packColumns(columns: Vector[], b: ReadonlyMatrix): void {
  const { data, rows, offset, rowStride, colStride } = b;
  for (let j = b.cols; j--;) pack(columns[j], data, offset + j * colStride, rowStride, rows);
}

/** Writes a row of the product, and returns the sum of its squares. */
function multiplyRow(
  out: Matrix,
  at: number,
  row: Vector,
  columns: Vector[],
  inner: number,
): number {
  const { data, cols, colStride } = out;
  let squares = 0;
  let j = 0;
  at -= colStride;
  // Four sums share each read of the row, and each pass takes two terms.
  while (j + 3 < cols) {
    const column0 = columns[j];
    const column1 = columns[++j];
    const column2 = columns[++j];
    const column3 = columns[++j];
    let k = inner - 1;
    let first = row[k],
      second: number,
      odd: number;
    let sum0 = first * column0[k];
    let sum1 = first * column1[k];
    let sum2 = first * column2[k];
    let sum3 = first * column3[k];
    if (k & 1) {
      sum0 += (first = row[--k]) * column0[k];
      sum1 += first * column1[k];
      sum2 += first * column2[k];
      sum3 += first * column3[k];
    }
    while (k) {
      sum0 += (first = row[(odd = k - 1)]) * column0[odd] + (second = row[(k -= 2)]) * column0[k];
      sum1 += first * column1[odd] + second * column1[k];
      sum2 += first * column2[odd] + second * column2[k];
      sum3 += first * column3[odd] + second * column3[k];
    }
    squares +=
      (data[(at += colStride)] = sum0) * sum0 +
      (data[(at += colStride)] = sum1) * sum1 +
      (data[(at += colStride)] = sum2) * sum2 +
      (data[(at += colStride)] = sum3) * sum3;
    j++;
  }
  while (j < cols) {
    const sum = dotRange(row, columns[j++], 0, inner);
    squares += (data[(at += colStride)] = sum) * sum;
  }
  return squares;
}

function multiplyRows(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): number {
  const { data, cols, offset, rowStride, colStride } = a;
  const row = workspace.spare[0];
  let squares = 0;
  for (let i = a.rows; i--;) {
    pack(row, data, offset + i * rowStride, colStride, cols);
    squares += multiplyRow(out, out.offset + i * out.rowStride, row, workspace.down, cols);
  }
  return squares;
}

/** Writes a row of the product from the row of `source` at `start`, and returns its sum of squares. */
function convolveRow(
  out: Matrix,
  at: number,
  source: ReadonlyVector,
  start: number,
  columns: Vector[],
): number {
  const { data, colStride } = out;
  const convolve = E.convolve as Convolve;
  let j = out.cols;
  let squares = 0;
  let sum: number;
  at += j * colStride;
  do squares += (data[(at -= colStride)] = sum = convolve(columns[--j], source, start)) * sum;
  while (j);
  return squares;
}

function convolveRows(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): number {
  const { data, rows, cols } = a;
  const { down: columns } = workspace;
  const row = workspace.spare[0];
  // `convolve` takes in the whole of a column, so what lies beyond the matrix must count for nothing.
  for (let k = cols; k < workspace.rows; k++) {
    row[k] = 0;
    for (let j = out.cols; j;) columns[--j][k] = 0;
  }
  const isReadInPlace =
    a.rowStride === cols &&
    data.length === rows * cols &&
    data.length <= MOST_SKIPPED &&
    !sharesMemory(out.data, data);
  let squares = 0;
  for (let i = rows; i--;) {
    const at = out.offset + i * out.rowStride;
    if (!isReadInPlace) pack(row, data, a.offset + i * a.rowStride, a.colStride, cols);
    squares += convolveRow(
      out,
      at,
      isReadInPlace ? data : row,
      isReadInPlace ? i * cols : 0,
      columns,
    );
  }
  return squares;
}

function isFiniteMatrix(a: ReadonlyMatrix): boolean {
  let check = 0;
  for (let i = a.rows; i--;) {
    for (let j = a.cols; j--;) check += a.data[a.offset + i * a.rowStride + j * a.colStride] * 0;
  }
  return check === 0;
}

/** Multiplies from copies of all columns of `b`, and of one row of `a` at a time. */
export function multiplyPacked(
  out: Matrix,
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  workspace: Workspace,
): Status {
  packColumns(workspace.down, b);
  const squares =
    typeof E !== "undefined" && E.convolve
      ? convolveRows(out, a, workspace)
      : multiplyRows(out, a, workspace);
  return squares < SAFE_SQUARE || isFiniteMatrix(out) ? OK : NOT_FINITE;
}
