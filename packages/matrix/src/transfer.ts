// Calls copy their inputs to the workspace and store their results last, so outputs may be inputs.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, NOT_FINITE, OK } from "@microcalc/core/internal";
import { SYMMETRY_TOLERANCE } from "./thresholds";
import type { Matrix, ReadonlyMatrix } from "./types";

/** Copies `count` numbers, and reads them back because a `Float32Array` can overflow. */
export function storeVector(out: Vector, values: ReadonlyVector, count: number): Status {
  let check = 0;
  while (count--) {
    out[count] = values[count];
    check += out[count] * 0;
  }
  return check === 0 ? OK : NOT_FINITE;
}

/** Copies the rows or the columns of `a` to `lines`. Returns the largest magnitude, or NaN. */
export function loadLines(lines: Vector[], a: ReadonlyMatrix, byColumn: boolean): number {
  const { data } = a;
  const length = byColumn ? a.rows : a.cols;
  const step = byColumn ? a.rowStride : a.colStride;
  let largest = 0;
  for (let i = byColumn ? a.cols : a.rows; i--;) {
    const line = lines[i];
    let at = a.offset + i * (byColumn ? a.colStride : a.rowStride);
    for (let j = 0; j < length; at += step) {
      const size = Math.abs((line[j++] = data[at]));
      if (!(size <= largest)) {
        if (size * 0 !== 0) return NaN;
        largest = size;
      }
    }
  }
  return largest;
}

/** Copies the square matrix `a` to `lines`, and evens out rounding between mirrored entries. */
export function loadSymmetric(lines: Vector[], a: ReadonlyMatrix): Status {
  const tolerance = SYMMETRY_TOLERANCE * loadLines(lines, a, false);
  if (!(tolerance >= 0)) return NOT_FINITE;
  for (let i = a.rows; i--;) {
    const line = lines[i];
    for (let j = 0; j < i; j++) {
      const gap = lines[j][i] - line[j];
      if (Math.abs(gap) > tolerance) return BAD_ARGUMENT;
      if (gap) lines[j][i] = line[j] += gap / 2;
    }
  }
  return OK;
}

/** Writes one column of `out`. False if what it then holds is not finite. */
export function storeColumn(out: Matrix, col: number, values: ReadonlyVector): boolean {
  const { data, rows, rowStride } = out;
  let check = 0;
  for (let i = 0, at = out.offset + col * out.colStride; i < rows; at += rowStride) {
    data[at] = values[i++];
    check += data[at] * 0;
  }
  return check === 0;
}

/** Writes `lines` as the columns of `out`, unless one of their numbers is not finite. */
export function storeColumns(out: Matrix, lines: Vector[]): Status {
  const { rows, cols } = out;
  for (let j = 0; j < cols; j++) if (!isFiniteVector(lines[j], rows)) return NOT_FINITE;
  for (let j = 0; j < cols; j++) if (!storeColumn(out, j, lines[j])) return NOT_FINITE;
  return OK;
}

/** `storeVector`, unless one of the numbers is not finite. */
export function storeFinite(out: Vector, values: ReadonlyVector, count: number): Status {
  return isFiniteVector(values, count) ? storeVector(out, values, count) : NOT_FINITE;
}

function isFiniteVector(values: ReadonlyVector, count: number): boolean {
  let check = 0;
  while (count) check += values[--count] * 0;
  return check === 0;
}
