import type { ReadonlyVector, Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, fail, isSize, NOT_FINITE } from "@microcalc/core/internal";
import { reportFixed } from "./estimate";

const MOST_STEPS = 1e7;

// The weights of one panel, without its last point. The first counts for both panels that it joins.
const TRAPEZOID = [1];
const SIMPSON = [2, 4];
const BOOLE = [14, 32, 12, 32];

function composite(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  steps: number,
  weights: ReadonlyVector,
): Result {
  const period = weights.length;
  if (!isSize(steps / period, 1, MOST_STEPS / period)) return fail(out, BAD_SIZE, 0);
  const step = (b - a) / steps;
  if (!isFinite(step)) return fail(out, NOT_FINITE, 0);
  let sum = (weights[0] * (f(a) + f(b))) / 2;
  let total = weights[0];
  for (let index = 1; index < steps; index++) {
    const weight = weights[index % period];
    sum += weight * f(a + index * step);
    total += weight;
  }
  return reportFixed(out, (sum / total) * (b - a), steps + 1);
}

/**
 * Integral of `f` from `a` to `b` by the trapezoid rule in `steps` equal steps, 1 to 10 million.
 * There is no error estimate: `error` is NaN. Fails with `bad-size` or `not-finite`.
 *
 * @example trapezoid(out, Math.exp, 0, 1, 100)
 */
export function trapezoid(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  steps: number,
): Result {
  return composite(out, f, a, b, steps, TRAPEZOID);
}

/** Like `trapezoid`, by Simpson's rule, which is exact for cubics. `steps` must be even. */
export function simpson(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  steps: number,
): Result {
  return composite(out, f, a, b, steps, SIMPSON);
}

/** Like `trapezoid`, by Boole's rule, which is exact for quintics. `steps` must be a multiple of 4. */
export function boole(out: Result, f: ScalarFunction, a: number, b: number, steps: number): Result {
  return composite(out, f, a, b, steps, BOOLE);
}
