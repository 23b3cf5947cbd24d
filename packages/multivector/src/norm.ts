import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, EPSILON, NOT_FINITE, SINGULAR } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { fitsCoefficient, storeScalar } from "./parts";
import { fits, isMultivector, probeOf, statusOf } from "./storage";
import type { Algebra, AlgebraState } from "./types";

// Between these, squares of coefficients neither overflow nor underflow.
const TINY = 1e-100;
const HUGE = 1e100;

/** A blade times its own reverse: 1, −1, or 0 if it holds a null vector. */
export function metric(blade: number, algebra: AlgebraState): number {
  const square = algebra.signs[blade * algebra.size + blade];
  return algebra.grades[blade] & 2 ? -square : square;
}

/** What to divide the coefficients by before squaring them. Ordinary ones stay exact. */
function unitOf(a: ReadonlyVector, algebra: AlgebraState): number {
  let largest = 0;
  for (let i = 0; i < algebra.regular; i++) largest = Math.max(largest, Math.abs(a[i]));
  return largest > HUGE || (largest < TINY && largest > 0) ? largest : 1;
}

/** The scalar part of `a reverse(a) / unit²`. */
function scaledSquare(a: ReadonlyVector, unit: number, algebra: AlgebraState): number {
  let sum = 0;
  for (let i = 0; i < algebra.regular; i++) {
    const x = a[i] / unit;
    sum += metric(i, algebra) * x * x;
  }
  return sum;
}

/** The derivative of the scalar part of `a reverse(a)`, divided by `2 unit`. */
function scaledSlope(a: ReadonlyVector, unit: number, algebra: AlgebraState): number {
  const size = algebra.size;
  let sum = 0;
  if (a.length === size) return sum;
  for (let i = 0; i < algebra.regular; i++) sum += metric(i, algebra) * (a[i] / unit) * a[size + i];
  return sum;
}

/**
 * The scalar part of `a reverse(a)`, which may be negative, as the dual number
 * `[value, derivative]`. For a plain `a`, `[value]` will do. Fails with `bad-size` or `not-finite`.
 */
export function squaredNorm(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fitsCoefficient(out, a, algebra)) return BAD_SIZE;
  const state = algebra as AlgebraState;
  const probe = probeOf(a);
  const status = storeScalar(out, scaledSquare(a, 1, state), 2 * scaledSlope(a, 1, state));
  return probe === 0 ? status : NOT_FINITE;
}

/**
 * The norm of the value of `a`: the root of the absolute squared norm. NaN if `a` is no multivector
 * of this algebra, or is not finite.
 *
 * @example magnitude([0, 3, 4, 0], plane) // 5
 */
export function magnitude(a: ReadonlyVector, algebra: Algebra): number {
  if (!isMultivector(a, algebra) || probeOf(a) !== 0) return NaN;
  const unit = unitOf(a, algebra as AlgebraState);
  return unit * sqrt(Math.abs(scaledSquare(a, unit, algebra as AlgebraState)));
}

/**
 * The root of the absolute squared norm, as the dual number `[value, derivative]`. For a plain `a`,
 * `[value]` will do. At `a` = 0 the derivative is taken as 0. Fails with `bad-size` or `not-finite`.
 */
export function norm(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fitsCoefficient(out, a, algebra)) return BAD_SIZE;
  const state = algebra as AlgebraState;
  const probe = probeOf(a);
  const unit = unitOf(a, state);
  const square = scaledSquare(a, unit, state);
  const slope = scaledSlope(a, unit, state);
  const root = sqrt(Math.abs(square));
  const derivative = slope === 0 ? 0 : (square < 0 ? -slope : slope) / root;
  const status = storeScalar(out, unit * root, derivative);
  return probe === 0 ? status : NOT_FINITE;
}

/**
 * `a` divided by its norm. Fails with `bad-size`, `not-finite`, or `singular` if the norm is 0 at
 * working precision, as that of a null vector is.
 */
export function normalize(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  if (probeOf(a) !== 0) return NOT_FINITE;
  const state = algebra as AlgebraState;
  const size = state.size;
  const unit = unitOf(a, state);
  const square = scaledSquare(a, unit, state);
  let noise = 0;
  for (let i = 0; i < state.regular; i++) noise += (a[i] / unit) * (a[i] / unit);
  if (Math.abs(square) <= 2 * EPSILON * noise) return SINGULAR;

  const root = sqrt(Math.abs(square));
  const growth = scaledSlope(a, unit, state) / square;
  for (let i = 0; i < size; i++) {
    const x = a[i] / unit;
    out[i] = x / root;
    if (out.length > size) {
      out[size + i] = a.length > size ? (a[size + i] - x * growth) / unit / root : 0;
    }
  }
  return statusOf(probeOf(out));
}
