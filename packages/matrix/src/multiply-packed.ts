// The loops here are not split into smaller functions: at 8×8, a call for each row costs a tenth.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { NOT_FINITE, OK, sharesMemory } from "@microcalc/core/internal";
import { dotRange } from "./lines";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/** A dot product in native code, over the whole of its first argument. */
type Convolve = (a: ReadonlyVector, b: ReadonlyVector, offset: number) => number;

/** Espruino's global object of utilities. The smallest builds leave both of these out. */
declare const E: { readonly convolve?: Convolve; readonly sum?: (a: ReadonlyVector) => number };

/** `convolve` steps through a buffer to reach a row: beyond this, copying the row is faster. */
const MOST_SKIPPED = 256;

/** The square of a number that no kind of array overflows on. */
const SAFE_SQUARE = 1e76;

// Espruino searches variables in the order of their declaration, so the busiest come first.
function packColumns(columns: Vector[], b: ReadonlyMatrix): void {
  let k: number, at: number, column: Vector;
  const { data, rowStride, rows, colStride } = b;
  const end = b.offset + rows * rowStride;
  for (let j = b.cols; j;) {
    column = columns[--j];
    k = rows;
    at = end + j * colStride;
    do column[--k] = data[(at -= rowStride)];
    while (k);
  }
}

/** Writes the product, and returns the sum of its squares. */
function multiplyRows(out: Matrix, a: ReadonlyMatrix, columns: Vector[], row: Vector): number {
  const { data, cols, colStride } = out;
  const { data: source, cols: inner, colStride: step } = a;
  let squares = 0;
  let first: number, second: number, odd: number;
  for (let i = a.rows; i--;) {
    let k = inner;
    let at = a.offset + i * a.rowStride + k * step;
    do row[--k] = source[(at -= step)];
    while (k);
    at = out.offset + i * out.rowStride + cols * colStride;
    let j = cols;
    // Four sums share each read of the row, and each pass takes two terms.
    while (j > 3) {
      const column0 = columns[--j];
      const column1 = columns[--j];
      const column2 = columns[--j];
      const column3 = columns[--j];
      let sum0 = 0,
        sum1 = 0,
        sum2 = 0,
        sum3 = 0;
      if ((k = inner) & 1) {
        sum0 = (first = row[--k]) * column0[k];
        sum1 = first * column1[k];
        sum2 = first * column2[k];
        sum3 = first * column3[k];
      }
      while (k) {
        sum0 += (first = row[(odd = k - 1)]) * column0[odd] + (second = row[(k -= 2)]) * column0[k];
        sum1 += first * column1[odd] + second * column1[k];
        sum2 += first * column2[odd] + second * column2[k];
        sum3 += first * column3[odd] + second * column3[k];
      }
      squares +=
        (data[(at -= colStride)] = sum0) * sum0 +
        (data[(at -= colStride)] = sum1) * sum1 +
        (data[(at -= colStride)] = sum2) * sum2 +
        (data[(at -= colStride)] = sum3) * sum3;
    }
    while (j) {
      first = dotRange(row, columns[--j], 0, inner);
      squares += (data[(at -= colStride)] = first) * first;
    }
  }
  return squares;
}

/** `convolve` takes in the whole of a column, so what lies beyond the matrix must count for nothing. */
function padWithZeros(workspace: Workspace, inner: number, cols: number): void {
  for (let k = inner; k < workspace.rows; k++) {
    workspace.spare[0][k] = 0;
    for (let j = cols; j;) workspace.down[--j][k] = 0;
  }
}

/** As `multiplyRows`, with Espruino's native dot product. Returns 0, or NaN if the product may not be finite. */
function convolveRows(out: Matrix, a: ReadonlyMatrix, columns: Vector[], row: Vector): number {
  let j: number, at: number;
  let start = 0;
  let source: ReadonlyVector = a.data;
  const { convolve, sum } = E as Required<typeof E>;
  const { data, colStride, rowStride, cols } = out;
  const inner = a.cols;
  const end = out.offset + cols * colStride;
  let i = a.rows;
  const isReadInPlace =
    a.rowStride === inner &&
    source.length === i * inner &&
    i * inner <= MOST_SKIPPED &&
    !sharesMemory(data, source);
  if (!isReadInPlace) source = row;
  while (i--) {
    if (isReadInPlace) start = i * inner;
    else packRow(row, a, i);
    j = cols;
    at = end + i * rowStride;
    do data[(at -= colStride)] = convolve(columns[--j], source, start);
    while (j);
  }
  return sum(data) * 0;
}

function packRow(row: Vector, a: ReadonlyMatrix, index: number): void {
  const { data, colStride } = a;
  const start = a.offset + index * a.rowStride;
  for (let k = a.cols; k;) row[--k] = data[start + k * colStride];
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
  const isNative = typeof E !== "undefined" && E.convolve;
  packColumns(workspace.down, b);
  if (isNative && b.rows < workspace.rows) padWithZeros(workspace, b.rows, b.cols);
  const squares = (isNative ? convolveRows : multiplyRows)(
    out,
    a,
    workspace.down,
    workspace.spare[0],
  );
  return squares < SAFE_SQUARE || isFiniteMatrix(out) ? OK : NOT_FINITE;
}
