import { LN2 } from "./exact";
import { expm1, log1p } from "./exponential";
import { sqrt } from "./roots";
import { sineSeries } from "./series";

/** (e^x + sign · e^−x) / 2 for x ≥ 0. */
function meanOfExponentials(x: number, sign: number): number {
  const power = Math.exp(x);
  if (power < Infinity) return (power + sign / power) / 2;
  // Half of it may still be finite.
  const root = Math.exp(x / 2);
  return (root / 2) * root;
}

/** Hyperbolic sine. */
export function sinh(x: number): number {
  if (Math.abs(x) < 1) return sineSeries(x, -x * x);
  return x < 0 ? -meanOfExponentials(-x, -1) : meanOfExponentials(x, -1);
}

/** Hyperbolic cosine. */
export function cosh(x: number): number {
  return meanOfExponentials(Math.abs(x), 1);
}

/** Hyperbolic tangent. It reaches ±1, never NaN, for large `x`. */
export function tanh(x: number): number {
  const growth = expm1(2 * Math.abs(x));
  const value = growth > 2 ? 1 - 2 / (growth + 2) : growth / (growth + 2);
  return x < 0 ? -value : x && value;
}

/** Inverse of `sinh`. */
export function asinh(x: number): number {
  const size = Math.abs(x);
  // Above 1e8, x² + 1 is x², which may overflow.
  const value = size > 1e8 ? Math.log(size) + LN2 : log1p(size + (x * x) / (1 + sqrt(1 + x * x)));
  return x < 0 ? -value : x && value;
}

/** Inverse of `cosh`. NaN below 1. */
export function acosh(x: number): number {
  if (x > 1e8) return Math.log(x) + LN2;
  const excess = x - 1;
  return x < 1 ? NaN : log1p(excess + sqrt(2 * excess + excess * excess));
}

/** Inverse of `tanh`. NaN outside [−1, 1]. */
export function atanh(x: number): number {
  return (log1p(x) - log1p(-x)) / 2;
}
