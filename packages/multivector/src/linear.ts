import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { fits, fitsScalar, probeOf, scalarDerivative, scalarValue, statusOf } from "./storage";
import type { Algebra, Scalar } from "./types";

function combine(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  sign: number,
  algebra: Algebra,
): Status {
  if (!fits(out, a, algebra) || !fits(out, b, algebra)) return BAD_SIZE;
  const aLength = a.length;
  const bLength = b.length;
  for (let i = out.length - 1; i >= 0; i--) {
    out[i] = (i < aLength ? a[i] : 0) + (i < bLength ? sign * b[i] : 0);
  }
  return statusOf(probeOf(out));
}

/** `a + b`. Fails with `bad-size` or `not-finite`. */
export function add(out: Vector, a: ReadonlyVector, b: ReadonlyVector, algebra: Algebra): Status {
  return combine(out, a, b, 1, algebra);
}

/** `a − b`. Fails with `bad-size` or `not-finite`. */
export function subtract(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  algebra: Algebra,
): Status {
  return combine(out, a, b, -1, algebra);
}

/**
 * `a` times a number or a dual number. Fails with `bad-size` or `not-finite`.
 *
 * @example scale(out, plane, [angle, 1], algebra); // to differentiate by the angle
 */
export function scale(out: Vector, a: ReadonlyVector, factor: Scalar, algebra: Algebra): Status {
  if (!fits(out, a, algebra) || !fitsScalar(out, factor, algebra)) return BAD_SIZE;
  const size = algebra.size;
  const value = scalarValue(factor);
  const derivative = scalarDerivative(factor);
  const isDual = out.length > size;
  const varies = a.length > size;
  for (let i = 0; i < size; i++) {
    const x = a[i];
    out[i] = x * value;
    if (isDual) out[size + i] = varies ? x * derivative + a[size + i] * value : x * derivative;
  }
  return statusOf(probeOf(out));
}
