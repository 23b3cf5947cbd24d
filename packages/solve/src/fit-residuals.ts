// Passes over the observations. Each is used at once and not kept.
import type { ReadonlyVector } from "@microcalc/core";
import { hypot, sqrt } from "@microcalc/math";
import { bendOf, changeOf, firstSpacing, nextSpacing } from "./differences";
import type { FitterState, Model } from "./fitter";
import { addEquation, allFinite, copy, fill } from "./triangle";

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

/** Fills the region's triangle and residual, and gives the sum of the predictions' magnitudes. */
function accumulate(state: FitterState): number {
  const { size, gradient, region } = state;
  const { triangle, row, trial } = region;
  const xs = state.xs as ArrayLike<unknown>;
  const ys = state.ys as ReadonlyVector;
  let residual = 0;
  let magnitude = 0;
  fill(triangle, 0);
  for (let index = state.count - 1; index >= 0; index--) {
    // A slope that the gradient leaves out must not pass for a number.
    if (gradient) fill(row, NaN);
    const value = gradient ? gradient(row, trial, xs[index]) : differenceGradient(state, xs[index]);
    const miss = ys[index] - value;
    addEquation(triangle, row, miss, size);
    residual = hypot(residual, miss);
    magnitude += Math.abs(value);
  }
  region.residual = residual;
  return magnitude;
}

/** Tunes the steps of the differences after a pass, and says whether they all served. */
function keepsSpacings(state: FitterState, magnitude: number, attempt: number): boolean {
  const { changes, bends } = state;
  const { point, spacings } = state.region;
  let isKept = true;
  for (let index = 0; index < state.size; index++) {
    const tried = spacings[index];
    if (tried === 0) continue;
    spacings[index] = nextSpacing(
      tried,
      point[index],
      changes[index],
      bends[index],
      magnitude,
      attempt,
    );
    if (spacings[index] !== tried) isKept = false;
  }
  return isKept;
}

/** Makes the problem linear at the current parameters, and says whether all was finite. */
export function linearize(state: FitterState): boolean {
  const region = state.region;
  copy(region.trial, region.point);
  for (let index = 0; index < state.size; index++) {
    region.spacings[index] = firstSpacing(region.spacings[index], region.point[index]);
  }
  for (let attempt = 0; ; attempt++) {
    fill(state.changes, 0);
    fill(state.bends, 0);
    const magnitude = accumulate(state);
    if (!isFinite(region.residual)) return false;
    if (state.gradient || keepsSpacings(state, magnitude, attempt)) {
      return allFinite(region.triangle);
    }
  }
}
