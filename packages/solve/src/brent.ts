import type { Result, ScalarFunction } from "@microcalc/core";
import {
  fail,
  NO_CONVERGENCE,
  NOT_BRACKETED,
  NOT_FINITE,
  OK,
  settle,
  SINGULAR,
} from "@microcalc/core/internal";
import {
  check,
  flatReach,
  NOISE_REACH,
  resolutionAt,
  sample,
  type Solver,
  toleranceAt,
} from "./solver";

/** By then an ordinary root is closed in, so a bracket that still spans decades is split by them. */
const PLAIN_BISECTIONS = 12;

/** The middle of a bracket. `byDecades` halves its range of exponents instead, where that is wide. */
function middle(a: number, b: number, byDecades: boolean): number {
  const small = Math.max(Math.min(Math.abs(a), Math.abs(b)), 1e-305);
  const large = Math.max(Math.abs(a), Math.abs(b));
  if (byDecades && Math.min(a, b) < 0 && Math.max(a, b) > 0) return 0;
  if (!byDecades || large < 8 * small) return a / 2 + b / 2;
  return (a + b < 0 ? -1 : 1) * Math.exp((Math.log(small) + Math.log(large)) / 2);
}

/** The step from `x` by inverse quadratic interpolation, or by a secant if two values are equal. */
function interpolate(
  x: number,
  fx: number,
  last: number,
  fLast: number,
  far: number,
  fFar: number,
): number {
  const towardLast = (last - x) * (fx / (fx - fLast));
  if (fLast === fFar) return towardLast;
  const towardFar = (far - x) * (fx / (fx - fFar));
  return towardLast + (towardFar - towardLast) * (fLast / (fLast - fFar));
}

/**
 * Whether `f` grows on the way from a closed bracket at `x` toward `end`, as it does beside a
 * root. Beside a pole it shrinks, and beside a jump it stays.
 */
function growsAway(
  f: ScalarFunction,
  x: number,
  height: number,
  width: number,
  end: number,
  solver: Solver,
): boolean {
  const room = Math.abs(end - x);
  const reach = NOISE_REACH * Math.max(Math.abs(x), Math.min(room, 1));
  let distance = 16 * Math.max(width, resolutionAt(x));
  // A bracket given only a few doubles wide leaves nothing to compare with.
  if (room < 16 * resolutionAt(x)) return isFinite(height);
  for (;;) {
    const probe = distance < room ? x + (end > x ? distance : -distance) : end;
    if (Math.abs(sample(f, probe, solver)) > 2 * height) return true;
    if (distance >= reach) return false;
    distance = Math.min(Math.max(64 * distance, 1e-12 * reach), reach);
  }
}

/** Whether `f`, which is 0 at `x`, is still 0 a little way toward `far`. */
function staysZero(f: ScalarFunction, x: number, far: number, solver: Solver): boolean {
  const reach = flatReach(x);
  return reach < Math.abs(far - x) && sample(f, far > x ? x + reach : x - reach, solver) === 0;
}

function search(out: Result, f: ScalarFunction, a: number, b: number, solver: Solver): Result {
  // The root lies between `x`, the best point, and `far`. `last` is the point before `x`.
  let far = a;
  let fFar = sample(f, a, solver);
  let x = b;
  let fx = sample(f, b, solver);
  let last = far;
  let fLast = fFar;
  let step = Infinity;
  let olderStep = Infinity;
  let isSuspect = false;
  if (isNaN(fFar) || isNaN(fx)) return fail(out, NOT_FINITE, 2);
  if (fx !== 0 && fFar !== 0 && fx < 0 === fFar < 0) return fail(out, NOT_BRACKETED, 2);

  for (let iteration = 0; ; iteration++) {
    if (Math.abs(fFar) < Math.abs(fx)) {
      last = x;
      fLast = fx;
      x = far;
      fx = fFar;
      far = last;
      fFar = fLast;
    }
    const width = Math.abs(far - x);
    if (fx === 0) {
      if (!staysZero(f, x, far, solver)) {
        return settle(out, OK, x, resolutionAt(x), solver.evaluations);
      }
      if (iteration === 0) return fail(out, SINGULAR, solver.evaluations);
      return settle(out, NO_CONVERGENCE, x, Math.abs(b - a), solver.evaluations);
    }
    if (width <= (isSuspect ? resolutionAt(x) : toleranceAt(x, solver))) {
      const end = Math.abs(x - a) > Math.abs(x - b) ? a : b;
      if (growsAway(f, x, Math.abs(fx - fFar), width, end, solver)) {
        return settle(out, OK, x, width, solver.evaluations);
      }
      if (width <= resolutionAt(x)) return fail(out, SINGULAR, solver.evaluations);
      // A steep root looks like a jump until the bracket is narrower than its slope.
      isSuspect = true;
    }
    if (iteration >= solver.maxIterations) {
      return settle(out, NO_CONVERGENCE, x, width, solver.evaluations);
    }

    const least = (isSuspect ? resolutionAt(x) : toleranceAt(x, solver)) / 2;
    const proposal = interpolate(x, fx, last, fLast, far, fFar);
    const share = proposal / (far - x);
    const byDecades = iteration >= PLAIN_BISECTIONS;
    last = x;
    // Brent's conditions: the step stays well inside the bracket, and halves every second time.
    if (
      isFinite(share) &&
      share >= 0 &&
      share < 0.75 &&
      olderStep > least &&
      Math.abs(proposal) < olderStep / (byDecades ? 8 : 2) &&
      Math.abs(fx) < Math.abs(fLast)
    ) {
      olderStep = step;
      step = Math.abs(proposal);
      x += step > least ? proposal : far > x ? least : -least;
    } else {
      x = middle(x, far, byDecades);
      olderStep = step = Math.abs(x - last);
    }
    fLast = fx;
    fx = sample(f, x, solver);
    if (isNaN(fx)) return fail(out, NOT_FINITE, solver.evaluations);
    if (fx < 0 === fFar < 0) {
      far = last;
      fFar = fLast;
      olderStep = step = Math.abs(x - last);
    }
  }
}

/**
 * A root of `f` between `a` and `b`, where it has opposite signs, by Brent's method. `f` is never
 * called outside that range, and may be infinite. `error` is the width of the last bracket.
 *
 * Fails with `not-bracketed`; `singular` if the sign changes at a pole or a jump, or if `f` is 0
 * along a stretch at one end; `not-finite` if an end is not finite or `f` gives NaN; and
 * `no-convergence` if the iterations run out or `f` is 0 along a stretch inside the range.
 *
 * @example brent(out, Math.cos, 0, 3, solver) // value: π/2
 */
export function brent(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  solver: Solver,
): Result {
  const status = check(solver, isFinite(a) && isFinite(b));
  if (!status.ok) return fail(out, status, 0);
  const outerEvaluations = solver.evaluations;
  solver.evaluations = 0;
  search(out, f, a, b, solver);
  solver.evaluations = outerEvaluations;
  return out;
}
