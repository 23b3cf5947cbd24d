import type { ComplexFunction } from "@microcalc/complex";
import type { Result } from "@microcalc/core";
import { EPSILON, fail, NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import type { ComplexDifferentiator } from "./complex";
import { settleUnchecked } from "./fixed";
import { readiness } from "./call";

/** Im f(x + ih) / h, which subtracts nothing, so that h can be as small as one likes. */
function slopeAt(f: ComplexFunction, x: number, h: number, work: ComplexDifferentiator): number {
  const z = work.point[0];
  const value = work.value;
  z.re = x;
  z.im = h;
  value.re = value.im = NaN;
  f(value, z);
  return value.im / h + value.re * 0;
}

function isClearFall(from: number, to: number): boolean {
  return to / from > 1 / 4 && to / from < 31 / 32;
}

/**
 * The first derivative of a real function, from its value just off the real axis. It is right to
 * rounding, however large the function's value. `f` must be analytic, real on the real axis, and
 * written in complex arithmetic that keeps small imaginary parts.
 *
 * It takes three calls, two of them for the error estimate; one with a fixed-step differentiator,
 * whose step it does not use. Fails with `no-convergence` if `f` is not real at `x` or has a branch
 * point there, with `not-finite` and with `busy`.
 *
 * @example complexStep(out, exp, 1, complexDiff) // e
 */
export function complexStep(
  out: Result,
  f: ComplexFunction,
  x: number,
  diff: ComplexDifferentiator,
): Result {
  const real = diff.real;
  const status = isFinite(x) ? readiness(real, 1) : NOT_FINITE;
  if (!status.ok) return fail(out, status, 0);
  real.busy = true;
  try {
    // Far below the spacing of doubles near x, but not so far that f' × h underflows for tiny x.
    const h = Math.max((Math.abs(x) || EPSILON) * EPSILON * EPSILON, 1e-300);
    const slope = slopeAt(f, x, h, diff);
    if (real.step) return settleUnchecked(out, slope, 1);
    // Neighbours of x round differently, and other steps show an imaginary part that is no slope.
    const nudge = 2 * EPSILON * x;
    const above = slopeAt(f, x + nudge, 3 * h, diff);
    const below = slopeAt(f, x - nudge, 5 * h, diff);
    const scatter = Math.abs(above - slope) + Math.abs(below - slope);
    // Terms that cancel in the slope are taken to be of the size that the value suggests.
    const terms = Math.abs(slope) + Math.abs(diff.value.re) / (1 + Math.abs(x));
    const error = scatter + EPSILON * terms;
    if (!isFinite(error)) return fail(out, NOT_FINITE, 3);
    const fallsWithStep = isClearFall(slope, above) && isClearFall(above, below);
    return settle(out, fallsWithStep ? NO_CONVERGENCE : OK, slope, error, 3);
  } finally {
    real.busy = false;
  }
}
