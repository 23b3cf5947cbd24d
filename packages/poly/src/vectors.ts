// Checks and finishing steps that the functions on coefficient arrays share.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, NOT_FINITE, OK, sharesMemory } from "@microcalc/core/internal";

/** Whether `a` and `b` share memory in such a way that `a[i]` is not `b[i]`. */
function isShifted(a: ReadonlyVector, b: ReadonlyVector): boolean {
  const first = a as Float64Array;
  const second = b as Float64Array;
  return (
    sharesMemory(a, b) &&
    !Array.isArray(a) &&
    (first.byteOffset !== second.byteOffset ||
      first.byteLength * b.length !== second.byteLength * a.length)
  );
}

/** Whether no entry is NaN or infinite. */
export function allFinite(values: ReadonlyVector): boolean {
  let check = 0;
  for (let i = values.length - 1; i >= 0; i--) check += values[i] * 0;
  return check === 0;
}

/** Whether `p` and `q` are fit to be read while `out`, which may be one of them, is written. */
export function checkOperands(out: Vector, p: ReadonlyVector, q: ReadonlyVector): Status {
  if (isShifted(out, p) || isShifted(out, q)) return ALIASED;
  return allFinite(p) && allFinite(q) ? OK : NOT_FINITE;
}

/** Sets the entries from `start` on to `value`. */
export function fillFrom(out: Vector, start: number, value: number): void {
  for (let i = out.length - 1; i >= start; i--) out[i] = value;
}

/** Zeroes all but the first `count` entries, and reports an overflow in those. */
export function finish(out: Vector, count: number): Status {
  fillFrom(out, count, 0);
  return allFinite(out) ? OK : NOT_FINITE;
}
