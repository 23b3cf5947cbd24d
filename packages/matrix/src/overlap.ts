import type { ReadonlyVector } from "@microcalc/core";
import { sharesMemory } from "@microcalc/core/internal";
import type { ReadonlyMatrix } from "./types";

/** Of two arrays that share memory: whether an index means the same place in both. */
function indexedAlike(a: ReadonlyVector, b: ReadonlyVector): boolean {
  const first = a as Float64Array;
  const second = b as Float64Array;
  return (
    !first.buffer ||
    (first.byteOffset === second.byteOffset &&
      first.byteLength / first.length === second.byteLength / second.length)
  );
}

/** Whether two matrices may have an entry in the same place. Exact for views of one array. */
export function overlaps(a: ReadonlyMatrix, b: ReadonlyMatrix): boolean {
  return sharesMemory(a.data, b.data) && (!indexedAlike(a.data, b.data) || runsMeet(a, b));
}

function runsMeet(a: ReadonlyMatrix, b: ReadonlyMatrix): boolean {
  // Each matrix is a series of evenly spaced runs of adjacent entries: walk both in step.
  const aRun = runLength(a);
  const bRun = runLength(b);
  let aLeft = a.rows * a.cols;
  let bLeft = b.rows * b.cols;
  let aStart = a.offset;
  let bStart = b.offset;
  while (aLeft > 0 && bLeft > 0) {
    if (aStart + aRun <= bStart) {
      aStart += a.rowStride * a.colStride;
      aLeft -= aRun;
    } else if (bStart + bRun <= aStart) {
      bStart += b.rowStride * b.colStride;
      bLeft -= bRun;
    } else {
      return true;
    }
  }
  return false;
}

function runLength(a: ReadonlyMatrix): number {
  return a.colStride === 1 && a.rowStride >= a.cols ? a.cols : a.rows;
}

/** Whether writing an entry of `out` may change another entry of `a` than the matching one. */
export function clobbers(out: ReadonlyMatrix, a: ReadonlyMatrix): boolean {
  return (
    overlaps(out, a) &&
    !(
      indexedAlike(out.data, a.data) &&
      out.offset === a.offset &&
      out.rowStride === a.rowStride &&
      out.colStride === a.colStride
    )
  );
}

/** Whether any two of the outputs of a decomposition overlap. */
export function outputsOverlap(
  a: ReadonlyMatrix,
  b: ReadonlyMatrix,
  vector: ReadonlyVector,
): boolean {
  return overlaps(a, b) || sharesMemory(vector, a.data) || sharesMemory(vector, b.data);
}
