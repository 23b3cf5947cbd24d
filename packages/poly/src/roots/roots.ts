import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import {
  ALIASED,
  BAD_SIZE,
  EPSILON,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  SINGULAR,
  sharesMemory,
} from "@microcalc/core/internal";
import { degree } from "../degree";
import { allFinite, fillFrom } from "../vectors";
import { iterate, noise, spread } from "./aberth";
import { bringNearest, distanceTo, exchange, FINAL, LOCATED } from "./finder";
import type { RootFinder, State } from "./finder";
import { gatherCluster, mergeCluster } from "./repeated";
import { fineResidual, residual } from "./residual";

/** Copies the polynomial of degree `top` without its roots at 0, scaled clear of the range's ends. */
function load(state: State, p: ReadonlyVector, top: number): void {
  let zeros = 0;
  while (p[zeros] === 0) zeros++;
  let largest = 0;
  for (let power = zeros; power <= top; power++) largest = Math.max(largest, Math.abs(p[power]));
  // No sum of terms is smaller than the lesser end. The scale is a power of two, and so exact.
  const least = Math.min(Math.abs(p[zeros]), Math.abs(p[top]));
  const step = 4294967296 * 4294967296;
  const scale =
    largest > 1e290 && least > 1e-280
      ? 1 / step
      : least < 1e-250 && largest < 1e230
        ? step * step * step
        : 1;
  state.count = top - zeros;
  for (let power = zeros; power <= top; power++) {
    state.coefficients[power - zeros] = p[power] * scale;
  }
}

/** Whether rounding the coefficients could have moved the pair `re ± i·im` off the real axis. */
function isNearlyReal(state: State, re: number, im: number): boolean {
  return (
    residual(state, re, 0) <= noise(state) &&
    fineResidual(state, 0, re, 0) <= EPSILON / 2 &&
    // Or else another root lies below the pair.
    fineResidual(state, 0, re, 0.618 * im) <= EPSILON
  );
}

/** Makes each estimate exactly real, or the exact conjugate of another. */
function pair(state: State): void {
  for (let i = 0; i < state.count; i++) {
    const re = state.re[i];
    const im = state.im[i];
    state.im[i] = 0;
    if (i + 1 === state.count) break;
    bringNearest(state, i + 1, re, -im);
    // A real root is its own mirror image.
    if (distanceTo(state, i + 1, re, -im) >= Math.abs(im) || isNearlyReal(state, re, im)) continue;
    // A real part this small is what the last step has left of 0.
    state.re[i] = state.re[i + 1] = Math.abs(re) < 1e-29 * Math.abs(im) ? 0 : re;
    state.im[i] = im;
    state.im[++i] = -im;
  }
}

function verify(state: State): Status {
  // An end that is still subnormal after scaling costs the residuals their digits.
  const least = Math.min(
    Math.abs(state.coefficients[0]),
    Math.abs(state.coefficients[state.count]),
  );
  let status = least > 1e-307 ? OK : NO_CONVERGENCE;
  for (let i = 0; i < state.count; i++) {
    const size = residual(state, state.re[i], state.im[i]);
    if (!isFinite(size + state.re[i] + state.im[i])) return NOT_FINITE;
    if (size > 4 * noise(state)) status = NO_CONVERGENCE;
  }
  return status;
}

/** Sorts the first `count` roots by real part, then by imaginary part. */
function sort(re: Float64Array, im: Float64Array, count: number): void {
  for (let next = 1; next < count; next++) {
    for (let i = next; i > 0 && (re[i - 1] - re[i] || im[i - 1] - im[i]) > 0; i--) {
      exchange(re, i - 1, i);
      exchange(im, i - 1, i);
    }
  }
}

/** Writes the `count` roots, with those at 0. False if one is too large for the outputs. */
function store(re: Vector, im: Vector, count: number, state: State): boolean {
  fillFrom(state.re, state.count, 0);
  fillFrom(state.im, state.count, 0);
  sort(state.re, state.im, count);
  fillFrom(re, count, NaN);
  fillFrom(im, count, NaN);
  let fits = true;
  for (let i = 0; i < count; i++) {
    re[i] = state.re[i];
    im[i] = state.im[i];
    fits = fits && isFinite(re[i]) && isFinite(im[i]);
  }
  return fits;
}

/**
 * Writes all `degree(p)` roots of `p`, repeated ones as often as they count, sorted by real and
 * then imaginary part. A real root has an `im` of exactly 0, and the others come in exact conjugate
 * pairs. Entries beyond the last root become NaN. `re` or `im` may be `p`.
 *
 * Fails with `singular` for the zero polynomial, `bad-size` if the outputs or the finder are too
 * small, `aliased` if `re` is `im`, `not-finite` also for a root too large for a number, or
 * `no-convergence`, which writes the best estimates.
 *
 * @example roots(re, im, [2, -3, 1], createRootFinder(2)) // re is [1, 2], im is [0, 0]
 */
export function roots(re: Vector, im: Vector, p: ReadonlyVector, finder: RootFinder): Status {
  const state = finder as State;
  const top = degree(p);
  if (Math.max(top, 0) > state.maxDegree || top > re.length || top > im.length) return BAD_SIZE;
  if (top > 0 && sharesMemory(re, im)) return ALIASED;
  if (!allFinite(p)) return NOT_FINITE;
  if (top < 0) return SINGULAR;
  load(state, p, top);
  spread(state);
  iterate(state, LOCATED);
  for (let start = 0, end = 0; start < state.count; start = end) {
    end = gatherCluster(state, start);
    if (end - start > 1) mergeCluster(state, start, end);
  }
  iterate(state, FINAL);
  pair(state);
  const status = verify(state);
  if (status === NOT_FINITE) return status;
  return store(re, im, top, state) ? status : NOT_FINITE;
}
