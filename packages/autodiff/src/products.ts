import type { Status } from "@microcalc/core";
import { ALIASED, BAD_SIZE, isSize } from "@microcalc/core/internal";
import { add, multiply } from "./arithmetic";
import { checkValues, overlaps } from "./checks";
import { constant, put, refuse } from "./tracker";
import type { ReadonlyTrackedVector, Tracked, TrackedVector, Tracker } from "./types";

/** A run of `a` times every `stride`-th number of `b`. */
function sumProducts(
  a: ReadonlyTrackedVector,
  aFrom: number,
  b: ReadonlyTrackedVector,
  bFrom: number,
  stride: number,
  length: number,
  tracker: Tracker,
): Tracked {
  let sum = multiply(a[aFrom], b[bFrom], tracker);
  for (let i = 1; i < length; i++) {
    const term = multiply(a[aFrom + i], b[bFrom + i * stride], tracker);
    sum = add(sum, term, tracker);
  }
  return sum;
}

/** The dot product. If the lengths differ it is NaN, and the tracker fails with `bad-size`. */
export function dot(a: ReadonlyTrackedVector, b: ReadonlyTrackedVector, tracker: Tracker): Tracked {
  const length = a.length;
  if (b.length !== length) {
    refuse(tracker, BAD_SIZE);
    return NaN as Tracked;
  }
  return length > 0 ? sumProducts(a, 0, b, 0, 1, length, tracker) : constant(0, tracker);
}

/**
 * The product of two flat, row-major matrices. A vector is a matrix of one column. Fails, and the
 * tracker with it, with `bad-size`, `not-finite` or `aliased`.
 *
 * @param inner - The number of columns of `a`, and of rows of `b`.
 * @example multiplyMatrices(y, weights, x, x.length, tracker);
 */
export function multiplyMatrices(
  out: TrackedVector,
  a: ReadonlyTrackedVector,
  b: ReadonlyTrackedVector,
  inner: number,
  tracker: Tracker,
): Status {
  if (!isSize(inner, 1, a.length) || a.length % inner !== 0 || b.length % inner !== 0) {
    return refuse(tracker, BAD_SIZE);
  }
  const rows = (a.length / inner) | 0;
  const cols = (b.length / inner) | 0;
  if (out.length !== rows * cols) return refuse(tracker, BAD_SIZE);
  if (overlaps(out, a) || overlaps(out, b)) return refuse(tracker, ALIASED);
  for (let row = 0; row < rows; row++) {
    for (let col = 0; col < cols; col++) {
      const sum = sumProducts(a, row * inner, b, col, cols, inner, tracker);
      put(out, row * cols + col, sum, tracker);
    }
  }
  return checkValues(out, tracker);
}
