import type { Status } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { clobbers } from "./overlap";
import { hasShape } from "./shape";
import type { Matrix, ReadonlyMatrix } from "./types";

/** Writes `factor` × `b`, plus `a` if there is one. */
function combine(out: Matrix, a: ReadonlyMatrix | null, factor: number, b: ReadonlyMatrix): Status {
  const { data, rows, cols } = out;
  if (!hasShape(out, rows, cols) || !hasShape(b, rows, cols) || (a && !hasShape(a, rows, cols))) {
    return BAD_SIZE;
  }
  if (clobbers(out, b) || (a && clobbers(out, a))) return ALIASED;
  if (factor * 0 !== 0) return NOT_FINITE;
  let check = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      const term = factor * b.data[b.offset + i * b.rowStride + j * b.colStride];
      const at = out.offset + i * out.rowStride + j * out.colStride;
      data[at] = a ? a.data[a.offset + i * a.rowStride + j * a.colStride] + term : term;
      check += data[at] * 0;
    }
  }
  return check === 0 ? OK : NOT_FINITE;
}

/**
 * Writes `a` + `b` to `out`, which may be either. Fails with `bad-size`, `not-finite`, or `aliased`
 * if `out` overlaps an input in another way, as its transpose does.
 */
export function add(out: Matrix, a: ReadonlyMatrix, b: ReadonlyMatrix): Status {
  return combine(out, a, 1, b);
}

/** Writes `a` − `b` to `out`, which may be either. Fails as `add` does. */
export function subtract(out: Matrix, a: ReadonlyMatrix, b: ReadonlyMatrix): Status {
  return combine(out, a, -1, b);
}

/** Writes `factor` × `a` to `out`, which may be `a`. Fails as `add` does. */
export function scale(out: Matrix, a: ReadonlyMatrix, factor: number): Status {
  return combine(out, null, factor, a);
}

/**
 * Copies the entries of `a` to `out`, whatever the layout of each. Fails as `add` does.
 *
 * @example copy(b, createTranspose(a))
 */
export function copy(out: Matrix, a: ReadonlyMatrix): Status {
  return combine(out, null, 1, a);
}
