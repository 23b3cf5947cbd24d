import type { Result, ScalarFunction } from "@microcalc/core";
import { fail, NO_CONVERGENCE, NOT_FINITE, OK, settle, SINGULAR } from "@microcalc/core/internal";
import { bendOf, changeOf, firstSpacing, nextSpacing } from "./differences";
import {
  check,
  flatReach,
  NOISE_REACH,
  resolutionAt,
  sample,
  type Solver,
  toleranceAt,
} from "./solver";

const MAX_HALVINGS = 80;

function differenceSlope(f: ScalarFunction, x: number, fx: number, solver: Solver): number {
  let spacing = firstSpacing(solver.spacing, x);
  for (let attempt = 0; spacing > 0; attempt++) {
    const before = fx - sample(f, x - spacing, solver);
    const after = sample(f, x + spacing, solver) - fx;
    const change = changeOf(before, after);
    const bend = bendOf(before, after);
    solver.spacing = nextSpacing(
      spacing,
      x,
      Math.abs(change),
      bend,
      Math.abs(fx),
      Math.abs(fx),
      attempt,
    );
    if (solver.spacing === spacing) return change / (2 * spacing);
    spacing = solver.spacing;
  }
  return 0;
}

/**
 * Whether the values at `radius` to either side show a root near `x`: both dwarf `fx`. A small
 * Newton step is no proof, since it is small beside a pole too, or with a wrong derivative.
 */
function isEnclosed(
  f: ScalarFunction,
  x: number,
  fx: number,
  radius: number,
  mustCross: boolean,
  solver: Solver,
): boolean {
  const left = sample(f, x - radius, solver) / fx;
  const right = sample(f, x + radius, solver) / fx;
  // A root may lie at the edge of the domain.
  if (isNaN(left) || isNaN(right)) return !mustCross && (left > 4 || right > 4);
  return Math.abs(left) > 4 && Math.abs(right) > 4 && (!mustCross || left < 0 !== right < 0);
}

/** Halves a step until it lowers `|f|`, and leaves that value in the solver. 0 means that none does. */
function shorten(
  f: ScalarFunction,
  x: number,
  fx: number,
  fullStep: number,
  solver: Solver,
): number {
  // A leap from a nearly flat spot must all but hit the root: elsewhere a lower value is luck.
  const leap = 100 * Math.max(Math.abs(x), 1);
  let step = fullStep;
  for (let halvings = 0; halvings < MAX_HALVINGS; halvings++) {
    if (!isFinite(x + step) || x + step === x) break;
    const value = sample(f, x + step, solver);
    const needed = Math.abs(step) > leap ? 1e-6 : 1 - (0.1 * step) / fullStep;
    if (isFinite(value) && Math.abs(value) < needed * Math.abs(fx)) {
      solver.value = value;
      return step;
    }
    step = Math.max(-leap, Math.min(step / 2, leap));
  }
  return 0;
}

/** Ends a search in which no step lowers `f`: at a root that rounding blurs, or at none. */
function finishStalled(
  out: Result,
  f: ScalarFunction,
  x: number,
  fx: number,
  step: number,
  solver: Solver,
): Result {
  const tolerance = toleranceAt(x, solver);
  const reach = NOISE_REACH * Math.max(Math.abs(x), 1e-6);
  for (let radius = Math.max(tolerance, 1e-12 * reach); radius <= reach; radius *= 8) {
    if (isEnclosed(f, x, fx, radius, true, solver)) {
      return settle(out, OK, x, radius, solver.evaluations);
    }
  }
  // A multiple root is blurred further, and cannot be told from a minimum just short of 0.
  for (let radius = Math.max(tolerance, 1e-4 * reach); radius <= 1e3 * reach; radius *= 8) {
    if (isEnclosed(f, x, fx, radius, false, solver)) {
      return settle(out, NO_CONVERGENCE, x, radius, solver.evaluations);
    }
  }
  if (!isFinite(step)) return fail(out, SINGULAR, solver.evaluations);
  return settle(out, NO_CONVERGENCE, x, Infinity, solver.evaluations);
}

/** Ends a search at an exact zero. It is no root if `f` stays 0 beyond it. */
function finishAtZero(
  out: Result,
  f: ScalarFunction,
  x: number,
  lastStep: number,
  solver: Solver,
): Result {
  const beyond = x + (lastStep < 0 ? -1 : 1) * flatReach(x);
  if (sample(f, beyond, solver) === 0 && sample(f, x + lastStep, solver) === 0) {
    return fail(out, SINGULAR, solver.evaluations);
  }
  return settle(out, OK, x, resolutionAt(x), solver.evaluations);
}

function search(
  out: Result,
  f: ScalarFunction,
  derivative: ScalarFunction | null,
  x: number,
  solver: Solver,
): Result {
  let fx = sample(f, x, solver);
  let step = 0;
  let nearZero = 0;
  if (!isFinite(fx)) return fail(out, NOT_FINITE, 1);

  for (let iteration = 0; fx !== 0; iteration++) {
    if (iteration >= solver.maxIterations) {
      return settle(out, NO_CONVERGENCE, x, Infinity, solver.evaluations);
    }
    // No relative tolerance is ever met on the way to a multiple root at 0, so 0 is tried, once.
    if (nearZero >= 0) nearZero = Math.max(nearZero, 1e-6 * Math.abs(x));
    if (Math.abs(x) < nearZero) {
      if (sample(f, 0, solver) === 0) return finishAtZero(out, f, 0, x, solver);
      nearZero = -1;
    }

    const slope = derivative ? derivative(x) : differenceSlope(f, x, fx, solver);
    if (!isFinite(slope)) return fail(out, NOT_FINITE, solver.evaluations);
    const fullStep = slope === 0 ? Infinity : -fx / slope;
    if (slope === 0 || Math.abs(fullStep) <= toleranceAt(x, solver) / 4) {
      const tolerance = toleranceAt(x, solver);
      if (isEnclosed(f, x, fx, tolerance, false, solver)) {
        return settle(out, OK, x, tolerance, solver.evaluations);
      }
    }

    step = shorten(f, x, fx, fullStep, solver);
    if (step === 0) return finishStalled(out, f, x, fx, fullStep, solver);
    x += step;
    fx = solver.value;
  }
  return finishAtZero(out, f, x, step, solver);
}

/**
 * A root of `f` near `guess`, by Newton's method. A step is halved until it lowers `|f|`, so the
 * search backs out of regions where `f` is NaN. `evaluations` counts the calls of `f` alone.
 *
 * Fails with `singular` at a point with no slope, or where `f` is 0 along a stretch;
 * `no-convergence` at a minimum of `|f|` that is no root, or when the iterations run out; and
 * `not-finite` if `guess`, the value there or a slope is not finite.
 *
 * @param derivative - Such as `derivativeOf(f)`, or `null` for finite differences.
 * @example newton(out, Math.sin, Math.cos, 3, solver) // value: π
 */
export function newton(
  out: Result,
  f: ScalarFunction,
  derivative: ScalarFunction | null,
  guess: number,
  solver: Solver,
): Result {
  const status = check(solver, isFinite(guess));
  if (!status.ok) return fail(out, status, 0);
  const outerEvaluations = solver.evaluations;
  const outerSpacing = solver.spacing;
  solver.evaluations = solver.spacing = 0;
  search(out, f, derivative, guess, solver);
  solver.evaluations = outerEvaluations;
  solver.spacing = outerSpacing;
  return out;
}
