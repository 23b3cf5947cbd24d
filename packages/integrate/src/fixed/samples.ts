import type { ReadonlyVector, Result, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, fail, NOT_FINITE, OK } from "@microcalc/core/internal";
import { reportFixed } from "./estimate";

/** The step between evenly spaced samples, or where each was taken, strictly rising or falling. */
export type Spacing = number | ReadonlyVector;

function stepAfter(spacing: Spacing, index: number): number {
  return typeof spacing === "number" ? spacing : spacing[index + 1] - spacing[index];
}

function checkSpacing(count: number, spacing: Spacing): Status {
  const isEven = typeof spacing === "number";
  if (!(count > 1) || (!isEven && spacing.length !== count)) return BAD_SIZE;
  const isRising = stepAfter(spacing, 0) > 0;
  for (let index = isEven ? 0 : count - 2; index >= 0; index--) {
    const step = stepAfter(spacing, index);
    if (!isFinite(step)) return NOT_FINITE;
    if (isRising ? step <= 0 : step >= 0)
      return isFinite(stepAfter(spacing, 0)) ? BAD_ARGUMENT : NOT_FINITE;
  }
  return OK;
}

function trapezoidSum(values: ReadonlyVector, spacing: Spacing): number {
  let sum = 0;
  let right = values[values.length - 1];
  for (let index = values.length - 2; index >= 0; index--) {
    const left = values[index];
    sum += stepAfter(spacing, index) * (left + right);
    right = left;
  }
  return sum / 2;
}

/**
 * Integral of sampled `values` by the trapezoid rule: the better choice for noisy readings. There
 * is no error estimate: `error` is NaN.
 *
 * Fails with `bad-size` (fewer than two values, or not as many positions), `bad-argument` (a step
 * of zero, or positions that turn back) or `not-finite`.
 *
 * @example trapezoidSamples(out, [0, 1, 4], 0.5); trapezoidSamples(out, [0, 1, 4], [0, 0.4, 1])
 */
export function trapezoidSamples(out: Result, values: ReadonlyVector, spacing: Spacing): Result {
  const status = checkSpacing(values.length, spacing);
  return status.ok ? reportFixed(out, trapezoidSum(values, spacing), 0) : fail(out, status, 0);
}

/**
 * Like `trapezoidSamples`, with a parabola through each three values, for smooth data. An odd step
 * that is left over takes the parabola of the last three; two values give the trapezoid.
 */
export function simpsonSamples(out: Result, values: ReadonlyVector, spacing: Spacing): Result {
  const count = values.length;
  const status = checkSpacing(count, spacing);
  if (!status.ok) return fail(out, status, 0);
  let sum = trapezoidSum(values, spacing);
  // A parabola's integral over a step h is the trapezoid's, less h³ / 12 of its second derivative.
  for (let next = 1; count > 2 && next < count; next += 2) {
    const middle = Math.min(next, count - 2);
    const before = stepAfter(spacing, middle - 1);
    const after = stepAfter(spacing, middle);
    const turn =
      (values[middle + 1] - values[middle]) / after -
      (values[middle] - values[middle - 1]) / before;
    const share = after / (before + after);
    sum -= (turn * after * after * share) / 6;
    if (middle === next) sum -= (turn * before * before * (1 - share)) / 6;
  }
  return reportFixed(out, sum, 0);
}
