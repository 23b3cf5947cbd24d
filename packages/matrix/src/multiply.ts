import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { overlaps, sharesMemory } from "./overlap";
import { hasShape } from "./shape";
import type { Matrix, ReadonlyMatrix } from "./types";

export function multiply(out: Matrix, a: ReadonlyMatrix, b: ReadonlyMatrix): Status {
  const { rows, cols } = out;
  const inner = a.cols;
  if (!hasShape(out, rows, cols) || !hasShape(a, rows, inner) || !hasShape(b, inner, cols)) {
    return BAD_SIZE;
  }
  if (overlaps(out, a) || overlaps(out, b)) return ALIASED;
  let check = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      let sum = 0;
      for (let k = 0; k < inner; k++) {
        sum +=
          a.data[a.offset + i * a.rowStride + k * a.colStride] *
          b.data[b.offset + k * b.rowStride + j * b.colStride];
      }
      const at = out.offset + i * out.rowStride + j * out.colStride;
      out.data[at] = sum;
      check += out.data[at] * 0;
    }
  }
  return check === 0 ? OK : NOT_FINITE;
}

/**
 * Writes `a`·`vector` to `out`. Fails with `bad-size`, `not-finite`, or `aliased` if `out` shares
 * memory with an input.
 */
export function multiplyVector(out: Vector, a: ReadonlyMatrix, vector: ReadonlyVector): Status {
  const { rows, data, colStride } = a;
  const cols = vector.length;
  if (out.length < rows || !hasShape(a, rows, cols)) return BAD_SIZE;
  if (sharesMemory(out, vector) || sharesMemory(out, data)) return ALIASED;
  let check = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0, at = a.offset + i * a.rowStride; j < cols; at += colStride) {
      sum += data[at] * vector[j++];
    }
    out[i] = sum;
    check += out[i] * 0;
  }
  return check === 0 ? OK : NOT_FINITE;
}
