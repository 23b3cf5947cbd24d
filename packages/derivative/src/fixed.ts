import type { Result } from "@microcalc/core";
import { fail, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import type { Differentiator, DifferentiatorOptions } from "./types";
import { createWorkspace } from "./workspace";

/** Settles `out` with a derivative that comes with no estimate of its error. */
export function settleUnchecked(out: Result, value: number, evaluations: number): Result {
  return isFinite(value)
    ? settle(out, OK, value, Infinity, evaluations)
    : fail(out, NOT_FINITE, evaluations);
}

/** The nearest step with which x ± step is exact. */
export function exactStep(x: number, step: number): number {
  if (x < 0) x = -x;
  return x + step - x;
}

/**
 * Makes a differentiator with a fixed step, for control loops: a derivative of order n takes n + 1
 * calls. It cannot tell its error, and reports it as `Infinity`. A step that is lost in the
 * rounding of x gives `not-finite`.
 *
 * With a bad step or option, every call that is given the differentiator fails with `bad-size`.
 *
 * @param step - From the point to the nearest sample; above 0. Where x and f are near 1, the best
 * for a first derivative is about 1e-5 (central) or 1e-8 (one-sided); for a second, 1e-4 or 1e-5.
 * @example const diff = createFixedDifferentiator(1e-5);
 */
export function createFixedDifferentiator(
  step: number,
  options?: DifferentiatorOptions,
): Differentiator {
  if (!(step > 0 && step < Infinity)) return {} as Differentiator;
  const work = createWorkspace(options || {});
  const side = work.side;
  work.step = step = +step;
  // The plain difference quotient, from `order` + 1 evenly spaced samples.
  work.rule = function (out, sample, f, x, order): Result {
    const spacing = exactStep(x, step) * (side || 1 + (order % 2));
    const top = side ? order : order / 2;
    let sum = sample(f, x + top * spacing, work);
    let weight = 1;
    let k;
    for (k = 1; k <= order; k++) {
      weight = (weight * (k - 1 - order)) / k;
      sum += weight * sample(f, x + (top - k) * spacing, work);
    }
    while (--k) sum /= spacing;
    return settleUnchecked(out, sum, order + 1);
  };
  return work;
}
