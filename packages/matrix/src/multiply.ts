import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, OK, sharesMemory } from "@microcalc/core/internal";
import { multiplyPacked } from "./multiply-packed";
import { clobbers, overlaps } from "./overlap";
import { hasShape } from "./shape";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/**
 * Writes `a`·`b` to `out`. Fails with `bad-size`, `not-finite` or `aliased`.
 *
 * @param workspace - Optional, and at least the size of `b`. It makes the product faster, and lets
 * `out` be `a` or `b`. Without it, `out` must share no entry with them.
 * @example multiply(c, a, b)
 * @example multiply(a, a, a, work) // squares a
 */
export function multiply(
  out: Matrix,
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  workspace?: Workspace,
): Status {
  const { rows, cols } = out;
  const inner = a.cols;
  if (!hasShape(out, rows, cols) || !hasShape(a, rows, inner) || !hasShape(b, inner, cols)) {
    return BAD_SIZE;
  }
  if (!workspace) return overlaps(out, a) || overlaps(out, b) ? ALIASED : multiplyDirect(out, a, b);
  if (inner > workspace.rows || cols > workspace.cols) return BAD_SIZE;
  return clobbers(out, a) ? ALIASED : multiplyPacked(out, a, b, workspace);
}

/** The textbook loops, which the compiler can unroll. */
function multiplyDirect(out: Matrix, a: ReadonlyMatrix, b: ReadonlyMatrix): Status {
  const { data: left, colStride: leftStep, cols: inner } = a;
  const { data: right, rowStride: rightStep } = b;
  const { data, rows, cols } = out;
  let check = 0;
  for (let i = 0; i < rows; i++) {
    const leftStart = a.offset + i * a.rowStride;
    for (let j = 0; j < cols; j++) {
      const rightStart = b.offset + j * b.colStride;
      let sum = left[leftStart] * right[rightStart];
      for (let k = 1; k < inner; k++) {
        sum += left[leftStart + k * leftStep] * right[rightStart + k * rightStep];
      }
      const at = out.offset + i * out.rowStride + j * out.colStride;
      data[at] = sum;
      check += data[at] * 0;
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
