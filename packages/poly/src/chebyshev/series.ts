import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, NOT_FINITE } from "@microcalc/core/internal";
import { degree } from "../degree";
import { checkOperands, finish } from "../vectors";

/** The sum of `series[k] · Tₖ(t)` for k up to `top`, by Clenshaw's recurrence. */
export function sumSeries(series: ReadonlyVector, top: number, t: number): number {
  const twice = 2 * t;
  let next = 0;
  let afterNext = 0;
  for (let k = top; k > 0; k--) {
    const current = series[k] + twice * next - afterNext;
    afterNext = next;
    next = current;
  }
  return top < 0 ? 0 : series[0] + t * next - afterNext;
}

/**
 * Value at `x` of a Chebyshev series on the range from `lower` to `upper`, as `approximate` writes
 * it. Outside that range it soon parts from the function that it stands for.
 */
export function evaluateChebyshev(
  series: ReadonlyVector,
  lower: number,
  upper: number,
  x: number,
): number {
  return sumSeries(series, degree(series), (x - lower - (upper - x)) / (upper - lower));
}

/** Whether the range from `lower` to `upper` can be mapped onto [−1, 1]. */
export function checkRange(lower: number, upper: number): Status | undefined {
  if (!isFinite(upper - lower)) return NOT_FINITE;
  return lower === upper ? BAD_ARGUMENT : undefined;
}

/**
 * Writes a Chebyshev series on the range from `lower` to `upper` to `out`, which may be `series`,
 * as an ordinary polynomial in x. That form loses digits at a high degree, or on a range that is
 * far from 0 for its width.
 *
 * Fails with `bad-size` if it does not fit, `bad-argument` if the range is empty, or `not-finite`.
 */
export function fromChebyshev(
  out: Vector,
  series: ReadonlyVector,
  lower: number,
  upper: number,
): Status {
  const status = checkRange(lower, upper) || checkOperands(out, series, series);
  if (!status.ok) return status;
  const top = degree(series);
  if (top >= out.length) return BAD_SIZE;
  for (let k = 0; k <= top; k++) out[k] = series[k];
  // Each round takes out one factor t, by Tₖ = 2t·Tₖ₋₁ − Tₖ₋₂.
  for (let done = 0; done < top - 1; done++) {
    for (let k = top; k > done + 1; k--) {
      out[k - 2] -= out[k];
      out[k] *= 2;
    }
  }
  // Then t becomes (x − middle) / radius, one bracket of Horner's form at a time.
  const radius = (upper - lower) / 2;
  const middle = lower + radius;
  for (let bracket = top; bracket > 0; bracket--) {
    for (let k = bracket; k <= top; k++) {
      out[k] /= radius;
      out[k - 1] -= middle * out[k];
    }
  }
  return finish(out, top + 1);
}
