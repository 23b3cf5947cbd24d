import type { Status } from "@microcalc/core";
import { BAD_SIZE, isSize, NOT_FINITE, OK } from "@microcalc/core/internal";
import { isMatrix } from "./shape";
import type { Matrix, ReadonlyMatrix } from "./types";

/** Where an entry is in the buffer, or −1 if there is no such entry. */
function placeOf(a: ReadonlyMatrix, row: number, col: number): number {
  return isMatrix(a) && isSize(row, 0, a.rows - 1) && isSize(col, 0, a.cols - 1)
    ? a.offset + row * a.rowStride + col * a.colStride
    : -1;
}

/** The entry in `row` and `col`, which count from 0; NaN if there is none. */
export function getEntry(a: ReadonlyMatrix, row: number, col: number): number {
  const at = placeOf(a, row, col);
  return at < 0 ? NaN : a.data[at];
}

/** Writes the entry in `row` and `col`, which count from 0. Fails with `bad-size` or `not-finite`. */
export function setEntry(out: Matrix, row: number, col: number, value: number): Status {
  const at = placeOf(out, row, col);
  if (at < 0) return BAD_SIZE;
  if (value * 0 !== 0) return NOT_FINITE;
  out.data[at] = value;
  return out.data[at] * 0 === 0 ? OK : NOT_FINITE;
}

function fill(out: Matrix, diagonal: number): Status {
  if (!isMatrix(out)) return BAD_SIZE;
  const { data, cols, colStride } = out;
  for (let i = 0; i < out.rows; i++) {
    const start = out.offset + i * out.rowStride;
    for (let j = 0; j < cols; j++) data[start + j * colStride] = i === j ? diagonal : 0;
  }
  return OK;
}

/** Writes 1 on the diagonal of `out`, which need not be square, and 0 elsewhere. */
export function setIdentity(out: Matrix): Status {
  return fill(out, 1);
}

/** Writes 0 to every entry of `out`. */
export function setZero(out: Matrix): Status {
  return fill(out, 0);
}
