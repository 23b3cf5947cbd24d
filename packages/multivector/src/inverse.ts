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

/** Turns `a x` into `1 − a x`, and returns the size of its part without null vectors. */
function toResidual(out: Vector, algebra: AlgebraState): number {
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

/** Writes a first X to register 0 and its residual to register 1, and returns the size of that. */
function guess(a: ReadonlyVector, unit: number, algebra: AlgebraState): number {
  const x = algebra.registers[0];
  const residual = algebra.registers[1];
  if (guessVersor(x, a, unit, algebra)) {
    multiply(residual, a, x, GEOMETRIC, algebra.size, algebra);
    const bound = toResidual(residual, algebra);
    if (bound < 0.5) return bound;
  }
  guessSafely(x, a, unit, algebra);
  multiply(residual, a, x, GEOMETRIC, algebra.size, algebra);
  return toResidual(residual, algebra);
}

/** Improves the guess, whose residual is at most `bound`. Returns false if there is no inverse. */
function iterate(a: ReadonlyVector, unit: number, bound: number, algebra: AlgebraState): boolean {
  const { size, registers } = algebra;
  // Rounding errors double at each step too. A change no larger than they are is no progress.
  let noise = (4 * EPSILON) / unit;
  // The residual's part with null vectors vanishes once its power exceeds their number.
  let power = 1;
  for (let step = 0; step < MAX_STEPS; step++, noise *= 2) {
    multiply(registers[2], registers[0], registers[1], GEOMETRIC, size, algebra);
    if (bound >= 0.5 && absoluteSum(registers[2], algebra.regular) <= noise) return false;
    for (let i = 0; i < size; i++) registers[0][i] += registers[2][i];
    if (bound <= NEARLY_DONE) power *= 2;
    if (power > algebra.nulls + 1) return true;
    multiply(registers[1], a, registers[0], GEOMETRIC, size, algebra);
    const measured = toResidual(registers[1], algebra);
    bound = bound < 0.5 && bound * bound < measured ? bound * bound : measured;
  }
  return false;
}

/** Stores the inverse X from register 0, with its derivative −X dA X. */
function finish(out: Vector, a: ReadonlyVector, algebra: AlgebraState): Status {
  const size = algebra.size;
  const x = algebra.registers[0];
  const slope = algebra.registers[1];
  const half = algebra.registers[2];
  clear(x, size, out.length);
  if (a.length > size) {
    for (let i = 0; i < size; i++) slope[i] = -a[size + i];
    multiply(half, x, slope, GEOMETRIC, size, algebra);
    multiply(slope, half, x, GEOMETRIC, size, algebra);
    for (let i = 0; i < size; i++) x[size + i] = slope[i];
  }
  return store(out, x, 0);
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
  const unit = absoluteSum(a, state.regular);
  if (unit <= 0) return SINGULAR;
  const bound = guess(a, unit, state);
  if (!(bound < Infinity && unit < Infinity)) return NOT_FINITE;
  return iterate(a, unit, bound, state) ? finish(out, a, state) : SINGULAR;
}
