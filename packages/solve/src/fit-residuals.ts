// Passes over the observations. Each is used at once and not kept.
import type { ReadonlyVector } from "@microcalc/core";
import { hypot, sqrt } from "@microcalc/math";
import { bendOf, changeOf, firstSpacing, nextSpacing } from "./differences";
import type { FitterState, Model } from "./fitter";
import { addEquation, copy, fill } from "./triangle";

/** The length of the residuals at the trial parameters. */
export function measureTrial(state: FitterState): number {
  const model = state.model as Model<unknown>;
  const xs = state.xs as ArrayLike<unknown>;
  const ys = state.ys as ReadonlyVector;
  const { trial, residual } = state.region;
  // Measured against the current length, the squares neither overflow nor underflow to any effect.
  let sum = 0;
  for (let index = state.count - 1; index >= 0; index--) {
    const share = (ys[index] - model(trial, xs[index])) / residual;
    sum += share * share;
  }
  return residual * sqrt(sum);
}

/** Writes the model's slopes at `x` to the region's row, and gives its value. */
function differenceGradient(state: FitterState, x: unknown): number {
  const model = state.model as Model<unknown>;
  const { trial, spacings, row } = state.region;
  const value = model(trial, x);
  for (let index = 0; index < state.size; index++) {
    const spacing = spacings[index];
    row[index] = 0;
    if (spacing === 0) continue;
    const parameter = trial[index];
    trial[index] = parameter - spacing;
    const before = value - model(trial, x);
    trial[index] = parameter + spacing;
    const after = model(trial, x) - value;
    trial[index] = parameter;
    const change = changeOf(before, after);
    row[index] = change / (2 * spacing);
    state.changes[index] += Math.abs(change);
    state.bends[index] += bendOf(before, after);
  }
  return value;
}

/** Readies the first pass at the current parameters. */
export function startPasses(state: FitterState): void {
  const { point, trial, spacings } = state.region;
  copy(trial, point);
  for (let index = 0; index < state.size; index++) {
    spacings[index] = firstSpacing(spacings[index], point[index]);
  }
}

/** Makes the problem linear at the current parameters: fills the region's triangle and residual. */
export function linearize(state: FitterState): void {
  const { gradient, region } = state;
  const xs = state.xs as ArrayLike<unknown>;
  const ys = state.ys as ReadonlyVector;
  region.residual = state.predictions = 0;
  fill(region.triangle, 0);
  fill(state.changes, 0);
  fill(state.bends, 0);
  for (let index = state.count - 1; index >= 0; index--) {
    // A slope that the gradient leaves out must not pass for a number.
    if (gradient) fill(region.row, NaN);
    const value = gradient
      ? gradient(region.row, region.trial, xs[index])
      : differenceGradient(state, xs[index]);
    const miss = ys[index] - value;
    addEquation(region.triangle, region.row, miss, state.size);
    region.residual = hypot(region.residual, miss);
    state.predictions += Math.abs(value);
  }
}

/** Tunes the steps of the differences after a pass, and says whether it must be made again. */
export function retune(state: FitterState, attempt: number): boolean {
  if (state.gradient || !isFinite(state.region.residual)) return false;
  const { changes, bends, predictions } = state;
  const { point, spacings } = state.region;
  let hasChanged = false;
  for (let index = 0; index < state.size; index++) {
    const tried = spacings[index];
    if (tried === 0) continue;
    spacings[index] = nextSpacing(
      tried,
      point[index],
      changes[index],
      bends[index],
      predictions,
      0,
      attempt,
    );
    if (spacings[index] !== tried) hasChanged = true;
  }
  return hasChanged;
}
