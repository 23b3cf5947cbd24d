import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, OK, isSize } from "@microcalc/core/internal";
import {
  clear,
  fits,
  fitsScalar,
  isMultivector,
  load,
  probeOf,
  scalarDerivative,
  scalarValue,
  statusOf,
} from "./storage";
import type { Algebra, Scalar } from "./types";

/**
 * Makes a plain multivector: `algebra.size` coefficients. Any array of that length serves as well.
 *
 * @param values - The first coefficients; the rest are 0. Too many give an empty array.
 * @example const rotor = createMultivector(plane, [0.6, 0, 0, 0.8]);
 */
export function createMultivector(algebra: Algebra, values: ReadonlyVector = []): Float64Array {
  const out = new Float64Array(values.length > algebra.size ? 0 : algebra.size);
  load(out, values, out.length);
  return out;
}

/**
 * Makes a dual multivector: `algebra.size` values, then as many derivatives. Any array of that
 * length serves as well.
 *
 * @param values - The first values; the rest are 0. Too many give an empty array.
 * @param derivatives - The same for the derivatives.
 * @example const two = createDualMultivector(plane, [2], [1]);
 */
export function createDualMultivector(
  algebra: Algebra,
  values: ReadonlyVector = [],
  derivatives: ReadonlyVector = [],
): Float64Array {
  const size = algebra.size;
  if (values.length > size || derivatives.length > size) return new Float64Array(0);
  const out = new Float64Array(2 * size);
  load(out, values, size);
  for (let i = 0; i < derivatives.length; i++) out[size + i] = derivatives[i];
  return out;
}

/** Sets `out` to zero. Fails with `bad-size`. */
export function setZero(out: Vector, algebra: Algebra): Status {
  if (!isMultivector(out, algebra)) return BAD_SIZE;
  clear(out, 0, out.length);
  return OK;
}

/**
 * Sets `out` to a number or a dual number. Fails with `bad-size` or `not-finite`.
 *
 * @example setScalar(x, [2, 1], algebra); // 2, changing at the rate 1
 */
export function setScalar(out: Vector, x: Scalar, algebra: Algebra): Status {
  if (!fitsScalar(out, x, algebra)) return BAD_SIZE;
  const value = scalarValue(x);
  const derivative = scalarDerivative(x);
  clear(out, 0, out.length);
  out[0] = value;
  if (out.length > algebra.size) out[algebra.size] = derivative;
  return statusOf(probeOf(out));
}

/**
 * Sets `out` to a basis vector. Fails with `bad-size`, or `bad-argument` if there is no such vector.
 *
 * @param index - 0 for e1, up to `algebra.dimension - 1`.
 */
export function setBasisVector(out: Vector, index: number, algebra: Algebra): Status {
  if (!isMultivector(out, algebra)) return BAD_SIZE;
  if (!isSize(index, 0, algebra.dimension - 1)) return BAD_ARGUMENT;
  clear(out, 0, out.length);
  out[1 << index] = 1;
  return OK;
}

/**
 * Sets `out` to the given coefficients, with derivatives of 0. Fails with `bad-size` or `not-finite`.
 *
 * @param values - A plain multivector, or its first coefficients.
 */
export function setConstant(out: Vector, values: ReadonlyVector, algebra: Algebra): Status {
  if (!isMultivector(out, algebra) || values.length > algebra.size) return BAD_SIZE;
  load(out, values, out.length);
  return statusOf(probeOf(out));
}

/**
 * Sets the dual multivector `out` to the given coefficients, each with a derivative of 1. The rest
 * are constant zeros. Fails with `bad-size` or `not-finite`.
 */
export function setVariables(out: Vector, values: ReadonlyVector, algebra: Algebra): Status {
  if (out.length !== 2 * algebra.size) return BAD_SIZE;
  const status = setConstant(out, values, algebra);
  if (!status.ok) return status;
  for (let i = values.length - 1; i >= 0; i--) out[algebra.size + i] = 1;
  return OK;
}

/**
 * Sets the dual multivector `out` from its first values and derivatives; the rest are 0. Fails with
 * `bad-size` or `not-finite`.
 */
export function setDual(
  out: Vector,
  values: ReadonlyVector,
  derivatives: ReadonlyVector,
  algebra: Algebra,
): Status {
  const size = algebra.size;
  if (out.length !== 2 * size || derivatives.length > size) return BAD_SIZE;
  if (setConstant(out, values, algebra) === BAD_SIZE) return BAD_SIZE;
  for (let i = derivatives.length - 1; i >= 0; i--) out[size + i] = derivatives[i];
  return statusOf(probeOf(out));
}

/** Copies `a`, with its derivatives if it has any. Fails with `bad-size` or `not-finite`. */
export function copy(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  load(out, a, out.length);
  return statusOf(probeOf(out));
}
