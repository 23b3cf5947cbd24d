// The Newton–Schulz iteration X ← X + X (1 − A X) works in every signature and needs no matrix.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, EPSILON, NOT_FINITE, SINGULAR } from "@microcalc/core/internal";
import { GEOMETRIC, multiply } from "./multiply";
import { metric } from "./norm";
import { absoluteSum, clear, fits, probeOf, store } from "./storage";
import type { Algebra, AlgebraState } from "./types";

// The weakest direction doubles at each step from 1/cond², and cond is below 2^52.
const MAX_STEPS = 120;
// Each step squares the residual: one more from here leaves only rounding.
const NEARLY_DONE = 1e-8;

/** Writes `1 − a x`, and returns the size of its part without null vectors. */
function findResidual(
  out: Vector,
  a: ReadonlyVector,
  x: ReadonlyVector,
  algebra: AlgebraState,
): number {
  multiply(out, a, x, GEOMETRIC, algebra.size, algebra);
  for (let i = algebra.size - 1; i >= 0; i--) out[i] = -out[i];
  out[0] += 1;
  return absoluteSum(out, algebra.regular);
}

/** `reverse(a)` over the squared norm: the answer for vectors, blades, rotors and motors. */
function guessVersor(x: Vector, a: ReadonlyVector, unit: number, algebra: AlgebraState): boolean {
  let square = 0;
  for (let i = 0; i < algebra.regular; i++) {
    square += metric(i, algebra) * (a[i] / unit) * (a[i] / unit);
  }
  if (Math.abs(square) <= 4 * EPSILON) return false;
  for (let i = 0; i < algebra.size; i++) {
    x[i] = (algebra.grades[i] & 2 ? -a[i] : a[i]) / unit / square / unit;
  }
  return true;
}

/** The scaled transpose of multiplication by `a`, from which the iteration always converges. */
function guessSafely(x: Vector, a: ReadonlyVector, unit: number, algebra: AlgebraState): void {
  const size = algebra.size;
  for (let i = 0; i < size; i++) x[i] = (algebra.signs[i * size + i] * a[i]) / unit / unit;
}

/** Writes the inverse of the value of `a` to `x`, or returns false if it has none. */
function invertValue(x: Vector, a: ReadonlyVector, algebra: AlgebraState): boolean {
  const { size, regular } = algebra;
  const residual = algebra.registers[1];
  const change = algebra.registers[2];
  const unit = absoluteSum(a, regular);
  clear(x, 0, size);
  if (unit === 0) return false;
  let bound = guessVersor(x, a, unit, algebra) ? findResidual(residual, a, x, algebra) : 1;
  if (!(bound < 0.5)) {
    guessSafely(x, a, unit, algebra);
    bound = findResidual(residual, a, x, algebra);
  }

  // Rounding errors double at each step too. A change no larger than they are is no progress.
  let noise = (4 * EPSILON) / unit;
  // The residual's part with null vectors vanishes once its power exceeds their number.
  let power = 1;
  for (let step = 0; step < MAX_STEPS; step++) {
    multiply(change, x, residual, GEOMETRIC, size, algebra);
    if (bound >= 0.5 && absoluteSum(change, regular) <= noise) return false;
    for (let i = 0; i < size; i++) x[i] += change[i];
    if (bound <= NEARLY_DONE) power *= 2;
    if (power > algebra.nulls + 1) return true;
    const measured = findResidual(residual, a, x, algebra);
    bound = bound < 0.5 ? bound * bound : measured;
    if (measured < bound) bound = measured;
    noise *= 2;
  }
  return false;
}

/**
 * The inverse of any multivector under the geometric product. Fails with `bad-size`, `not-finite`,
 * or `singular` if it has none at working precision, whatever its scale.
 *
 * @example inverse(out, [0, 2, 0, 0], plane); // [0, 0.5, 0, 0]
 */
export function inverse(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  if (probeOf(a) !== 0) return NOT_FINITE;
  const state = algebra as AlgebraState;
  const size = state.size;
  const x = state.registers[0];
  if (!invertValue(x, a, state)) return absoluteSum(x, size) < Infinity ? SINGULAR : NOT_FINITE;

  clear(x, size, out.length);
  if (a.length > size) {
    // The derivative is −X dA X.
    const slope = state.registers[1];
    const half = state.registers[2];
    for (let i = 0; i < size; i++) slope[i] = -a[size + i];
    multiply(half, x, slope, GEOMETRIC, size, state);
    multiply(slope, half, x, GEOMETRIC, size, state);
    for (let i = 0; i < size; i++) x[size + i] = slope[i];
  }
  return store(out, x, 0);
}
