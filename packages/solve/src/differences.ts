// Central differences whose step tunes itself, since a variable's size says little about its
// scale: an offset may be 0, and a narrow peak may lie far from the origin.
import { EPSILON } from "@microcalc/core/internal";

/** About the cube root of `EPSILON`, which balances rounding against curvature. */
const RELATIVE_SPACING = 6e-6;

/** Later attempts only widen the step, so that noise cannot make it swing to and fro. */
const NARROWING_ATTEMPTS = 4;
const MAX_ATTEMPTS = 10;

/** Rounds a step so that `x` plus or minus it is exact. */
function exactSpacing(spacing: number, x: number): number {
  return Math.abs(x) + spacing - Math.abs(x);
}

/** The step to try first at `x`, given the one that served at the last point, or 0. */
export function firstSpacing(last: number, x: number): number {
  return (
    exactSpacing(last, x) || exactSpacing(RELATIVE_SPACING * Math.abs(x), x) || RELATIVE_SPACING
  );
}

/** The change over two steps, from the changes over each. At a domain's edge one side serves. */
export function changeOf(before: number, after: number): number {
  if (isFinite(before)) return before + (isFinite(after) ? after : before);
  return isFinite(after) ? 2 * after : 0;
}

/** How much the two sides disagree. A lost side counts as enough to try a narrower step. */
export function bendOf(before: number, after: number): number {
  if (isFinite(after - before)) return Math.abs(after - before);
  if (isFinite(before)) return Math.abs(before) / 2;
  return isFinite(after) ? Math.abs(after) / 2 : Infinity;
}

/**
 * Judges a step by the `change` and `bend` that it showed in values of magnitude `size`. Gives the
 * same step if it serves, 0 if no step shows a slope, or else a better one to try.
 *
 * @param miss - What a root finder has yet to remove, or 0. A step that changes the value by less
 *   gains it nothing, and near a multiple root would show only rounding.
 */
export function nextSpacing(
  spacing: number,
  x: number,
  change: number,
  bend: number,
  size: number,
  miss: number,
  attempt: number,
): number {
  const signal = Math.max(change, bend);
  let factor = signal === 0 ? 1e6 : 1e-4;
  if (isFinite(signal) && signal > 0) {
    // The slope's relative error from each cause. A bend within rounding tells nothing.
    const rounding = EPSILON * (size / signal + Math.abs(x) / spacing);
    const curvature = bend / signal > 4 * rounding ? bend / signal : 0;
    const truncation = curvature * curvature;
    if (rounding + truncation < 1e-9) return spacing;

    // Go toward the balance, but no further than it takes to make the larger error negligible.
    const imbalance = truncation > 0 ? Math.log(rounding / truncation) : Infinity;
    const enough = Math.min(miss / (2 * signal), bend < change ? 1 : 1e-3);
    factor = Math.exp(imbalance / 3);
    if (factor > 1) factor = Math.min(factor, rounding * 1e11, 1e3);
    else factor = Math.max(factor, 1e-5 / curvature, enough);
  }
  if (factor > 4 ? attempt < MAX_ATTEMPTS : factor < 0.25 && attempt < NARROWING_ATTEMPTS) {
    // As `exactSpacing`, for which XS has no stack left here.
    return Math.abs(x) + spacing * factor - Math.abs(x);
  }
  // Across a double root the bend outweighs the change, and yet the slope is right.
  return isFinite(change) && (bend < change || change < 1e8 * miss) ? spacing : 0;
}
