import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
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
import { hypot } from "@microcalc/math";
import { linearize, measureTrial, retune, startPasses } from "./fit-residuals";
import { sensitivityOf } from "./fit-statistics";
import type { CurveFitter, FitterState, Model, ModelGradient } from "./fitter";
import { allFinite, columnLength, copy, fill, solveTriangle } from "./triangle";
import { advance, deliver, placeTrial, scaledLength } from "./trust-region";

/**
 * Where no step lowers the residuals, at most this share of them may look removable. That puts the
 * parameters within a tiny part of a standard error of the minimum.
 */
const STALLED_SHARE = 1e-5;

/** Widens each scale to the parameter's present effect, and estimates the residuals' rounding. */
function updateScales(state: FitterState): void {
  const { size, point, scales, triangle } = state.region;
  let terms = state.magnitude;
  for (let index = 0; index < size; index++) {
    const effect = columnLength(triangle, index, size);
    scales[index] = Math.max(scales[index], effect);
    terms += effect * Math.abs(point[index]);
  }
  state.region.noise = EPSILON * terms;
}

/** Forgets the scales of earlier points, and allows a step as large as the parameters. */
function restart(state: FitterState): void {
  const region = state.region;
  fill(region.scales, 0);
  updateScales(state);
  region.radius = scaledLength(region.point, region) || 100 * region.residual;
}

/** Whether the data pins down every parameter, as far as the slopes' accuracy can show. */
function isDetermined(state: FitterState): boolean {
  const region = state.region;
  for (let index = 0; index < state.size; index++) {
    const effect = columnLength(region.triangle, index, state.size);
    const inflation = effect * sensitivityOf(region, index);
    if (!isFinite(inflation) || inflation > (state.gradient ? 1e12 : 1e8)) return false;
    // It has run off to where it no longer matters, as a decay's rate does on constant data.
    const hasFaded = effect < 1e-10 * region.scales[index];
    if (hasFaded && effect * Math.abs(region.point[index]) < 1e3 * region.noise) return false;
  }
  return true;
}

/**
 * Takes the undamped step unless it does visible harm. Near the minimum the residuals' length
 * stops changing when only half the digits are right, while the slopes still show the way.
 */
function polish(state: FitterState): boolean {
  const region = state.region;
  solveTriangle(region.step, region.triangle, state.size);
  if (!placeTrial(region, 1)) return false;
  const residual = measureTrial(state);
  const slack = region.noise + EPSILON * state.count * region.residual;
  if (!isFinite(residual) || residual > region.residual + slack) return false;
  copy(region.point, region.trial);
  region.residual = residual;
  return true;
}

/** The outcome at the current parameters, or `null` if the search goes on. */
function judgePoint(state: FitterState, iteration: number): Status | null {
  const region = state.region;
  if (!isFinite(region.residual) || !allFinite(region.triangle)) return NOT_FINITE;
  if (iteration === 0) restart(state);
  else updateScales(state);

  state.removable = columnLength(region.triangle, state.size, state.size);
  const excess = state.removable - state.relTol * region.residual;
  if (excess > region.noise) return iteration < state.maxIterations ? null : NO_CONVERGENCE;
  if (!isDetermined(state)) return SINGULAR;
  // The estimate of the noise is on the safe side, so one more step may gain digits.
  if (excess > 0) polish(state);
  return OK;
}

/** The outcome where no step visibly lowers the residuals, or `null` if there is more to try. */
function judgeStall(state: FitterState): Status | null {
  const { residual, noise } = state.region;
  const share = state.removable / residual;
  if (share <= STALLED_SHARE || share * share <= (16 * noise) / residual) {
    if (!isDetermined(state)) return SINGULAR;
    if (state.removable >= state.polishedAt || !polish(state)) return OK;
    state.polishedAt = state.removable;
    return null;
  }
  if (residual >= 0.999 * state.restartedAt) return isDetermined(state) ? NO_CONVERGENCE : SINGULAR;
  // Scales left over from a distant start may be what holds the steps back.
  state.restartedAt = residual;
  restart(state);
  return null;
}

/** Makes the problem linear at the current parameters, and judges them. */
function examine(state: FitterState): Status | null {
  startPasses(state);
  let attempt = 0;
  do linearize(state);
  while (retune(state, attempt++));
  return judgePoint(state, state.iterations++);
}

function lengthOf(values: ReadonlyVector): number {
  let length = 0;
  for (let index = values.length - 1; index >= 0; index--) length = hypot(length, values[index]);
  return length;
}

function check(
  out: Vector,
  xs: ArrayLike<unknown>,
  ys: ReadonlyVector,
  guess: ReadonlyVector,
  state: FitterState,
): Status {
  if (out.length !== state.size || guess.length !== state.size) return BAD_SIZE;
  if (xs.length !== ys.length || ys.length < state.size) return BAD_SIZE;
  if (state.relTol < 0) return BAD_ARGUMENT;
  return allFinite(guess) && allFinite(ys) ? OK : NOT_FINITE;
}

/** Takes in a problem, or says why not. */
function begin(
  out: Vector,
  xs: ArrayLike<unknown>,
  ys: ReadonlyVector,
  guess: ReadonlyVector,
  state: FitterState,
): Status {
  if (!state.size) return BAD_SIZE;
  if (state.model) return BUSY;
  state.count = 0;
  state.status = check(out, xs, ys, guess, state);
  if (!state.status.ok) return state.status;
  copy(state.region.point, guess);
  fill(state.region.spacings, 0);
  state.xs = xs;
  state.ys = ys;
  state.count = ys.length;
  state.iterations = 0;
  state.magnitude = lengthOf(ys);
  state.polishedAt = state.restartedAt = Infinity;
  state.status = BUSY;
  return OK;
}

/** Lets go of the problem. A fit that a callback's exception ended is still marked busy. */
function release(state: FitterState): void {
  state.model = state.gradient = state.xs = state.ys = null;
  if (state.status === BUSY) state.status = NOT_FINITE;
  if (state.status === NOT_FINITE) state.count = 0;
}

/**
 * Finds the parameters with which `model(params, xs[i])` is closest to `ys[i]` in least squares,
 * by Levenberg and Marquardt's method from `guess`. `out` may be `guess`. It gets the minimum, or
 * the best parameters so far on `singular` and `no-convergence`.
 *
 * Fails with `singular` if the data does not determine every parameter where the search ends;
 * `no-convergence` if it stalls short of a minimum, or the iterations run out; `not-finite` if the
 * data, the model at `guess` or a gradient is not finite; `bad-size`, also for fewer observations
 * than parameters; and `busy`.
 *
 * @param gradient - Such as `gradientOf(model)`, or `null` for finite differences.
 * @param xs - A predictor for each observation: a number, or anything else that the model takes,
 *   such as an array of several.
 * @example fitCurve(params, (p, t) => p[0] * Math.exp(-p[1] * t), null, times, volts, [1, 1], fitter)
 */
export function fitCurve<X = number>(
  out: Vector,
  model: Model<X>,
  gradient: ModelGradient<X> | null,
  xs: ArrayLike<X>,
  ys: ReadonlyVector,
  guess: ReadonlyVector,
  fitter: CurveFitter,
): Status {
  const state = fitter as FitterState;
  let status: Status | null = begin(out, xs, ys, guess, state);
  if (!status.ok) return status;
  state.model = model as Model<unknown>;
  state.gradient = gradient as ModelGradient<unknown> | null;
  try {
    // The loop is here, and not a call deeper, to spare XS's small stack.
    do status = examine(state) || (advance(state, measureTrial) ? null : judgeStall(state));
    while (!status);
    state.status = deliver(out, status, state.region);
  } finally {
    release(state);
  }
  return state.status;
}
