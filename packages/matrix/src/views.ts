import type { Status } from "@microcalc/core";
import { BAD_SIZE, isSize, OK } from "@microcalc/core/internal";
import { createMatrix } from "./create";
import { isMatrix } from "./shape";
import type { Matrix } from "./types";

type View = { -readonly [Field in keyof Matrix]: Matrix[Field] };

/**
 * Points the matrix object `out` at a block of `a`, whose first entry is (`row`, `col`). No entry
 * is copied or changed, and `out` may be `a`. Fails with `bad-size` unless the block is inside `a`.
 */
export function viewBlock(
  out: Matrix,
  a: Matrix,
  row: number,
  col: number,
  rows: number,
  cols: number,
): Status {
  if (!isMatrix(a) || !isRange(row, rows, a.rows) || !isRange(col, cols, a.cols)) return BAD_SIZE;
  const view: View = out;
  view.rows = rows;
  view.cols = cols;
  view.data = a.data;
  view.offset = a.offset + row * a.rowStride + col * a.colStride;
  view.rowStride = a.rowStride;
  view.colStride = a.colStride;
  return OK;
}

function isRange(start: number, count: number, length: number): boolean {
  return isSize(start, 0, length) && isSize(count, 1, length - start);
}

/**
 * Points the matrix object `out` at the transpose of `a`. No entry is copied or changed, and `out`
 * may be `a`. Fails with `bad-size`.
 */
export function viewTranspose(out: Matrix, a: Matrix): Status {
  if (!isMatrix(a)) return BAD_SIZE;
  const { rows, cols, rowStride, colStride } = a;
  const view: View = out;
  view.rows = cols;
  view.cols = rows;
  view.data = a.data;
  view.offset = a.offset;
  view.rowStride = colStride;
  view.colStride = rowStride;
  return OK;
}

/**
 * Makes a view of the `rows` × `cols` block of `a` whose first entry is (`row`, `col`). It shares
 * the buffer of `a`. A block that is not inside `a` gives an empty matrix.
 *
 * @example const rotation = createBlock(pose, 0, 0, 3, 3);
 */
export function createBlock(
  a: Matrix,
  row: number,
  col: number,
  rows: number,
  cols: number,
): Matrix {
  const view = createMatrix(0, 0);
  viewBlock(view, a, row, col, rows, cols);
  return view;
}

/**
 * Makes a view of the transpose of `a`. It shares the buffer of `a`.
 *
 * @example multiply(gram, createTranspose(a), a)
 */
export function createTranspose(a: Matrix): Matrix {
  const view = createMatrix(0, 0);
  viewTranspose(view, a);
  return view;
}
