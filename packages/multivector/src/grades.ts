import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, isSize } from "@microcalc/core/internal";
import { fits, isMultivector, probeOf, statusOf } from "./storage";
import type { Algebra, AlgebraState } from "./types";

/** Fills `width` places of `out`. Reversal negates the grades 2, 3, 6, 7: those with the bit 2. */
export function loadReverse(
  out: Vector,
  a: ReadonlyVector,
  width: number,
  algebra: AlgebraState,
): void {
  const grades = algebra.grades;
  const mask = algebra.size - 1;
  const length = a.length;
  for (let i = 0; i < width; i++) {
    // `0 - x` keeps a zero from printing as −0.
    out[i] = i >= length ? 0 : grades[i & mask] & 2 ? 0 - a[i] : a[i];
  }
}

/** `a` with the vectors of each blade in the opposite order. Fails with `bad-size` or `not-finite`. */
export function reverse(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  loadReverse(out, a, out.length, algebra as AlgebraState);
  return statusOf(probeOf(out));
}

/**
 * The highest grade at which `a` has a value or a derivative other than 0, or 0 if there is none.
 * NaN if `a` is no multivector of this algebra, or is not finite.
 */
export function grade(a: ReadonlyVector, algebra: Algebra): number {
  if (!isMultivector(a, algebra) || probeOf(a) !== 0) return NaN;
  const grades = (algebra as AlgebraState).grades;
  const mask = algebra.size - 1;
  let highest = 0;
  for (let i = a.length - 1; i > 0; i--) {
    if (a[i] !== 0 && grades[i & mask] > highest) highest = grades[i & mask];
  }
  return highest;
}

/**
 * The part of `a` that has the grade `kept`: zero if that is above the dimension. Fails with
 * `bad-size`, `not-finite`, or `bad-argument` if `kept` is negative or not whole.
 */
export function gradeProjection(
  out: Vector,
  a: ReadonlyVector,
  kept: number,
  algebra: Algebra,
): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  if (!isSize(kept, 0, Number.MAX_VALUE)) return BAD_ARGUMENT;
  const grades = (algebra as AlgebraState).grades;
  const mask = algebra.size - 1;
  const length = a.length;
  const probe = probeOf(a);
  for (let i = out.length - 1; i >= 0; i--) {
    out[i] = i < length && grades[i & mask] === kept ? a[i] : 0;
  }
  return statusOf(probe + probeOf(out));
}
