import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, isSize } from "@microcalc/core/internal";
import {
  fitsScalar,
  isMultivector,
  probeOf,
  scalarDerivative,
  scalarValue,
  statusOf,
} from "./storage";
import type { Algebra, Scalar } from "./types";

/** Whether `a` is a multivector and `out` has room for one of its coefficients. */
export function fitsCoefficient(out: ReadonlyVector, a: ReadonlyVector, algebra: Algebra): boolean {
  const parts = out.length;
  return isMultivector(a, algebra) && (parts === 2 || (parts === 1 && a.length === algebra.size));
}

export function storeScalar(out: Vector, value: number, derivative: number): Status {
  out[0] = value;
  if (out.length > 1) out[1] = derivative;
  return statusOf(probeOf(out));
}

/**
 * Reads one coefficient into the dual number `out`, as `[value, derivative]`. For a plain `a`,
 * `[value]` will do. Fails with `bad-size`, `not-finite`, or `bad-argument` if there is no such blade.
 */
export function getCoefficient(
  out: Vector,
  a: ReadonlyVector,
  blade: number,
  algebra: Algebra,
): Status {
  const size = algebra.size;
  if (!fitsCoefficient(out, a, algebra)) return BAD_SIZE;
  if (!isSize(blade, 0, size - 1)) return BAD_ARGUMENT;
  return storeScalar(out, a[blade], a.length > size ? a[size + blade] : 0);
}

/**
 * Sets one coefficient of `out` to a number or a dual number, and leaves the others. Fails with
 * `bad-size`, `not-finite`, or `bad-argument` if there is no such blade.
 */
export function setCoefficient(out: Vector, blade: number, x: Scalar, algebra: Algebra): Status {
  const size = algebra.size;
  if (!fitsScalar(out, x, algebra)) return BAD_SIZE;
  if (!isSize(blade, 0, size - 1)) return BAD_ARGUMENT;
  const derivative = scalarDerivative(x);
  out[blade] = scalarValue(x);
  if (out.length === size) return statusOf(out[blade] * 0);
  out[size + blade] = derivative;
  return statusOf(out[blade] * 0 + out[size + blade] * 0);
}

function takePart(out: Vector, a: ReadonlyVector, from: number, algebra: Algebra): Status {
  if (!isMultivector(out, algebra) || !isMultivector(a, algebra)) return BAD_SIZE;
  const count = from < a.length ? algebra.size : 0;
  const width = out.length;
  for (let i = 0; i < width; i++) out[i] = i < count ? a[from + i] : 0;
  return statusOf(probeOf(out));
}

/** Writes the values of `a` to `out`, as a constant. Fails with `bad-size` or `not-finite`. */
export function valuePart(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  return takePart(out, a, 0, algebra);
}

/**
 * Writes the derivatives of `a` to `out`, as a constant: zero if `a` is plain. Fails with `bad-size`
 * or `not-finite`.
 */
export function derivativePart(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  return takePart(out, a, algebra.size, algebra);
}
