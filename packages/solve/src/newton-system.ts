import type { ReadonlyVector, Status, Vector, VectorFunction } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  BUSY,
  EPSILON,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  SINGULAR,
} from "@microcalc/core/internal";
import { flatReach } from "./solver";
import {
  differenceJacobian,
  evaluateJacobian,
  evaluateTrial,
  linearize,
  measureTrial,
  roundingScale,
} from "./system-equations";
import type { SystemSolver, SystemState } from "./system-solver";
import { allFinite, copy, fill, hasFullRank, solveTriangle } from "./triangle";
import { advance, deliver, placeTrial, type Region, scaledLength } from "./trust-region";

/** Whether each of `values` is within what rounding the unknowns would change it by. */
function isWithinRounding(values: ReadonlyVector, state: SystemState): boolean {
  for (let row = 0; row < state.size; row++) {
    const value = Math.abs(values[row]);
    if (!isFinite(value) || value > 2 * EPSILON * roundingScale(state, row, -1)) return false;
  }
  return true;
}

/** Whether an equation is 0 all around the point, as where it has underflowed or saturated. */
function hasFlatZero(state: SystemState): boolean {
  const { size, region, values, ahead } = state;
  for (let index = 0; index < size; index++) {
    const x = region.point[index];
    // The moves are in no simple ratio, so that no equation keeps its value by chance.
    region.trial[index] = x + (x < 0 ? -1 : 1) * flatReach(x) * Math.exp(index / size);
  }
  evaluateTrial(ahead, state);
  for (let row = 0; row < size; row++) {
    if (values[row] === 0 && ahead[row] === 0) return true;
  }
  return false;
}

/**
 * Tries 0 for the unknowns that have dwindled, and moves there if that is a root. No relative
 * tolerance is ever met on the way to a multiple root at 0.
 */
function snapToZero(state: SystemState): boolean {
  const { point, trial } = state.region;
  let hasDwindled = false;
  for (let index = 0; index < state.size; index++) {
    trial[index] = Math.abs(point[index]) < 1e-6 * state.peaks[index] ? 0 : point[index];
    if (trial[index] !== point[index]) hasDwindled = true;
  }
  if (!hasDwindled) return false;
  evaluateTrial(state.ahead, state);
  if (!isWithinRounding(state.ahead, state)) return false;
  copy(point, trial);
  return true;
}

/**
 * Sets Newton's step, and says whether it is within tolerance.
 *
 * @param floor - Unknowns smaller than this, which have been larger, are held to its tolerance.
 */
function isStepSmall(state: SystemState, floor: number): boolean {
  const { size, point, step, triangle } = state.region;
  solveTriangle(step, triangle, size);
  for (let index = 0; index < size; index++) {
    const magnitude = Math.max(Math.abs(point[index]), Math.min(state.peaks[index], floor));
    const tolerance = state.absTol + (state.relTol + 4 * EPSILON) * magnitude;
    if (!isFinite(step[index]) || Math.abs(step[index]) > tolerance) return false;
  }
  return true;
}

/** Whether going far along Newton's step overshoots. It does not from beside a pole. */
function isOvershot(state: SystemState): boolean {
  return placeTrial(state.region, 64) && measureTrial(state) > 8 * state.region.residual;
}

function isSolved(state: SystemState): boolean {
  if (isWithinRounding(state.values, state)) return true;
  if (!isStepSmall(state, 0)) return false;
  if (!isOvershot(state)) return false;
  // The last step gains digits for one more call.
  if (placeTrial(state.region, 1) && measureTrial(state) < state.region.residual) {
    copy(state.region.point, state.region.trial);
  }
  return true;
}

/** Ends a search in which no step helps: at a root that rounding blurs, or at none. */
function judgeStall(state: SystemState): Status {
  if (isStepSmall(state, 1) && isOvershot(state)) return OK;
  return hasFullRank(state.region.triangle, state.size, 1e-9) ? NO_CONVERGENCE : SINGULAR;
}

/** About enough to remove the residuals, but no blind leap from a nearly flat spot. */
function firstRadius(region: Region): number {
  for (let index = 0; index < region.size; index++) {
    region.step[index] = 100 * Math.max(Math.abs(region.point[index]), 1);
  }
  return Math.min(scaledLength(region.step, region), 1) || 1;
}

/** The outcome at the current point, or `null` if the search goes on. */
function judgePoint(state: SystemState): Status | null {
  if (!allFinite(state.slopes)) return NOT_FINITE;
  linearize(state);
  if (state.iterations === 0) state.region.radius = firstRadius(state.region);
  if (isSolved(state)) return hasFlatZero(state) ? SINGULAR : OK;
  return state.iterations++ < state.maxIterations ? null : NO_CONVERGENCE;
}

/** Takes in a problem, or says why not. */
function begin(out: Vector, guess: ReadonlyVector, state: SystemState): Status {
  if (!state.size || out.length !== state.size || guess.length !== state.size) return BAD_SIZE;
  if (state.relTol < 0 || state.absTol < 0) return BAD_ARGUMENT;
  if (state.f) return BUSY;
  if (!allFinite(guess)) return NOT_FINITE;
  state.iterations = 0;
  copy(state.region.point, guess);
  copy(state.region.trial, guess);
  fill(state.region.spacings, 0);
  fill(state.region.scales, 0);
  fill(state.units, 0);
  fill(state.peaks, 0);
  fill(state.slopes, 0);
  return OK;
}

/**
 * Solves `f(x) = 0` for as many unknowns as equations, by Newton's method from `guess`. Where a
 * full step would not help, or the Jacobian is singular, it takes a damped one. `out` may be
 * `guess`. It gets the root, or the last point on `singular` and `no-convergence`.
 *
 * Fails with `singular` if it ends at no root where the Jacobian is singular, or where an equation
 * is 0 all around; `no-convergence` if it ends at no root elsewhere, or the iterations run out;
 * `not-finite` if `guess`, the values there or a Jacobian are not finite; `bad-size`; and `busy`.
 *
 * @param f - Writes the value of each equation.
 * @param jacobian - Writes the slopes, flat and row-major, as the result of `jacobianOf` does.
 *   `null` asks for finite differences.
 * @example newtonSystem(angles, handError, null, angles, solver)
 */
export function newtonSystem(
  out: Vector,
  f: VectorFunction,
  jacobian: VectorFunction | null,
  guess: ReadonlyVector,
  solver: SystemSolver,
): Status {
  const state = solver as SystemState;
  let status: Status | null = begin(out, guess, state);
  if (!status.ok) return status;
  state.f = f;
  try {
    evaluateTrial(state.ahead, state);
    status = allFinite(state.ahead) ? null : NOT_FINITE;
    // The loop is here, and not a call deeper, to spare XS's small stack.
    while (!status) {
      // Each way of moving leaves the new point in `trial`, and its values in `ahead`.
      copy(state.values, state.ahead);
      if (jacobian) evaluateJacobian(state, jacobian);
      else differenceJacobian(state);
      status = judgePoint(state);
      if (!status && !snapToZero(state) && !advance(state, measureTrial)) {
        status = judgeStall(state);
      }
    }
  } finally {
    state.f = null;
  }
  return deliver(out, status, state.region);
}
