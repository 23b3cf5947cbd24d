import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  BUSY,
  isSize,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  SINGULAR,
} from "@microcalc/core/internal";
import { interpolate, tryStep } from "./dormand-prince";
import { copyFinite, load, type OdeFunction, type OdeSolver, type Solver } from "./solver";
import { firstStep, leastStep, MOST_FACTOR, stepFactor } from "./step-size";

/** Turns the end of the last step into the start of the next, or back. */
function exchange(solver: Solver): void {
  const { y, k7 } = solver;
  solver.y = solver.before;
  solver.before = y;
  solver.k7 = solver.k1;
  solver.k1 = k7;
}

/** Tries steps until one passes `target`. However that ends, `y` is the state at `solver.t`. */
function stepPast(solver: Solver, target: number, maxSteps: number): Status {
  const { direction, end, maxStepSize } = solver;
  let t = solver.t;
  let isTrying = false;
  solver.busy = true;
  try {
    while (direction > 0 ? t < target : t > target) {
      if (maxSteps-- === 0) return NO_CONVERGENCE;
      let next = t + direction * (solver.stepSize < maxStepSize ? solver.stepSize : maxStepSize);
      if (direction > 0 ? next > end : next < end) next = end;
      if (!isTrying) exchange(solver);
      isTrying = true;
      solver.start = t;
      solver.evaluations += 6;
      const error = tryStep(solver, solver.f as OdeFunction, t, next);
      const length = direction * (next - t);
      const stepSize = length * stepFactor(error, solver.growth);
      if (error <= 1 && length > 0) {
        isTrying = false;
        t = solver.t = next;
        solver.growth = MOST_FACTOR;
      } else if (stepSize > leastStep(t) && stepSize < Infinity) solver.growth = 1;
      else return error >= 0 ? SINGULAR : NOT_FINITE;
      solver.stepSize = stepSize;
    }
    return OK;
  } finally {
    if (isTrying) exchange(solver);
    solver.busy = false;
  }
}

/**
 * Begins y′ = f(y, t) with `y0` at `t0`, for `advanceOde` to carry on. `f` is never run beyond
 * `end`, which may be before `t0`, or infinite. It takes two evaluations, and keeps no hold on `y0`.
 *
 * Fails with `bad-size`, `not-finite` or `busy`.
 *
 * @example startOde(pendulum, [1, 0], 0, Infinity, solver)
 */
export function startOde(
  f: OdeFunction,
  y0: ReadonlyVector,
  t0: number,
  end: number,
  odeSolver: OdeSolver,
): Status {
  const solver = odeSolver as unknown as Solver;
  const status = load(solver, y0, t0);
  if (!status.ok) return status;
  if (isNaN(end)) return NOT_FINITE;
  solver.end = end;
  solver.direction = end < t0 ? -1 : 1;
  solver.growth = MOST_FACTOR;
  solver.busy = true;
  try {
    if (end !== t0) {
      f(solver.k7, solver.y, t0);
      solver.evaluations = 1;
      if (!copyFinite(solver.k1, solver.k7, solver.size).ok) return NOT_FINITE;
      solver.stepSize = firstStep(solver, f);
      solver.evaluations = 2;
    }
  } finally {
    solver.busy = false;
  }
  solver.f = f;
  return OK;
}

/**
 * Writes to `out` the state at `t` of the problem that `startOde` began, trying at most `maxSteps`
 * Dormand-Prince steps of six evaluations each. Steps do not stop at `t`: the state is interpolated
 * within the step that covers it, so output at many times costs no more evaluations.
 *
 * Where `t` is not reached, `out` holds the state at `odeTime(solver)`, and the code says why:
 * - `no-convergence`: the steps ran out. Call again to carry on.
 * - `singular`: the step size fell to rounding, as where the solution has a pole.
 * - `not-finite`: `f` or the state is not finite just ahead.
 *
 * Also fails with `bad-argument` (no problem is started, or `t` is before the last step or beyond
 * the end), `bad-size` or `busy`.
 *
 * @example advanceOde(state, getTime(), 5, solver)
 */
export function advanceOde(out: Vector, t: number, maxSteps: number, odeSolver: OdeSolver): Status {
  const solver = odeSolver as unknown as Solver;
  const { size, direction } = solver;
  if (!size || out.length < size || !isSize(maxSteps, 0, 1e8)) return BAD_SIZE;
  if (solver.busy) return BUSY;
  if (isNaN(t)) return NOT_FINITE;
  if (
    !solver.f ||
    direction * t < direction * solver.start ||
    direction * t > direction * solver.end
  )
    return BAD_ARGUMENT;
  const status = stepPast(solver, t, maxSteps);
  const isWithin = status.ok && t !== solver.t;
  // The second slope is no part of the interpolant, so its room is free.
  if (isWithin) interpolate(solver.k2, solver, t);
  return copyFinite(out, isWithin ? solver.k2 : solver.y, size).ok ? status : NOT_FINITE;
}

/**
 * Writes to `out` the state at `t1` of y′ = f(y, t) with `y0` at `t0`, by the adaptive
 * Dormand-Prince method. It is `startOde` and then `advanceOde` with the solver's `maxSteps`, and
 * fails as they do. `out` may be `y0`. The method is not for stiff problems: they run out of steps.
 *
 * @example solveOde(state, (out, y) => { out[0] = -y[0]; }, [1], 0, 2, solver)
 */
export function solveOde(
  out: Vector,
  f: OdeFunction,
  y0: ReadonlyVector,
  t0: number,
  t1: number,
  odeSolver: OdeSolver,
): Status {
  if (out.length < y0.length) return BAD_SIZE;
  const status = startOde(f, y0, t0, t1, odeSolver);
  if (!status.ok) return status;
  return isFinite(t1)
    ? advanceOde(out, t1, (odeSolver as unknown as Solver).maxSteps, odeSolver)
    : NOT_FINITE;
}
