// Evaluates a system of equations, and makes it linear at the current point.
import type { Vector, VectorFunction } from "@microcalc/core";
import { EPSILON } from "@microcalc/core/internal";
import { hypot } from "@microcalc/math";
import { bendOf, changeOf, firstSpacing, nextSpacing } from "./differences";
import type { SystemState } from "./system-solver";
import { addEquation, fill } from "./triangle";

/** Writes the equations' values at the trial point. One that `f` leaves out reads as NaN. */
export function evaluateTrial(out: Vector, state: SystemState): void {
  const f = state.f as VectorFunction;
  fill(out, NaN);
  f(out, state.region.trial);
}

/** The length of the values at the trial point, which stay in `ahead`. */
export function measureTrial(state: SystemState): number {
  evaluateTrial(state.ahead, state);
  let length = 0;
  for (let row = 0; row < state.size; row++) {
    length = hypot(length, state.ahead[row] / state.units[row]);
  }
  return length;
}

/** Writes a column of differences. The values to either side stay in `ahead` and `behind`. */
function differenceColumn(state: SystemState, column: number, spacing: number): void {
  const { size, values, ahead, behind, region } = state;
  const x = region.point[column];
  region.trial[column] = x + spacing;
  evaluateTrial(ahead, state);
  region.trial[column] = x - spacing;
  evaluateTrial(behind, state);
  region.trial[column] = x;
  for (let row = 0; row < size; row++) {
    const change = changeOf(values[row] - behind[row], ahead[row] - values[row]);
    state.slopes[row * size + column] = change / (2 * spacing);
  }
}

/** The step that suits the clearest entry of the column of differences just written. */
function retune(state: SystemState, column: number, spacing: number, attempt: number): number {
  let next = 0;
  let leastBlur = Infinity;
  for (let row = 0; row < state.size; row++) {
    const value = state.values[row];
    const change = Math.abs(2 * spacing * state.slopes[row * state.size + column]);
    const bend = bendOf(value - state.behind[row], state.ahead[row] - value);
    const magnitude = Math.abs(value) + roundingScale(state, row, column);
    // An equation with no slope still beats one in which this unknown does not show.
    let blur = bend > 0 ? 1e300 : 1e301;
    if (change !== 0) blur = (bend + 1e4 * EPSILON * magnitude) / change;
    if (blur < leastBlur) {
      leastBlur = blur;
      next = nextSpacing(
        spacing,
        state.region.point[column],
        change,
        bend,
        magnitude,
        Math.abs(value),
        attempt,
      );
    }
  }
  return next;
}

/** Writes the Jacobian by differences. A column is 0 if no step shows a slope. */
export function differenceJacobian(state: SystemState): void {
  const { size, region } = state;
  const spacings = region.spacings;
  for (let column = 0; column < size; column++) {
    let tried = 0;
    spacings[column] = firstSpacing(spacings[column], region.point[column]);
    for (let attempt = 0; spacings[column] > 0 && spacings[column] !== tried; attempt++) {
      tried = spacings[column];
      differenceColumn(state, column, tried);
      spacings[column] = retune(state, column, tried, attempt);
    }
    if (spacings[column] > 0) continue;
    for (let row = 0; row < size; row++) state.slopes[row * size + column] = 0;
  }
}

/** The size of an equation's terms, but for that of unknown `skipped`. Its rounding goes with it. */
export function roundingScale(state: SystemState, row: number, skipped: number): number {
  const { size, slopes } = state;
  const point = state.region.point;
  let sum = 0;
  for (let column = 0; column < size; column++) {
    if (column !== skipped) sum += Math.abs(slopes[row * size + column] * point[column]);
  }
  return sum;
}

/** Has the user's function write the Jacobian. A slope that it leaves out reads as NaN. */
export function evaluateJacobian(state: SystemState, jacobian: VectorFunction): void {
  fill(state.slopes, NaN);
  jacobian(state.slopes, state.region.trial);
}

/**
 * Updates what each equation is divided by, and says whether a unit has dropped. Units that
 * followed every change could lead the search in circles, so they drop only when far too large.
 */
function updateUnits(state: SystemState): boolean {
  const { size, slopes, units, peaks } = state;
  let hasDropped = false;
  for (let row = 0; row < size; row++) {
    let unit = Math.abs(state.values[row]);
    for (let column = 0; column < size; column++) {
      unit += Math.abs(slopes[row * size + column]) * (peaks[column] || 1);
    }
    const drops = unit > 0 && unit < 1e-3 * units[row];
    if (drops || unit > units[row]) units[row] = unit;
    if (units[row] === 0) units[row] = 1;
    if (drops) hasDropped = true;
  }
  return hasDropped;
}

/** Fills the region's triangle, with each equation brought to a size near 1. */
export function linearize(state: SystemState): void {
  const { size, region, slopes, values, peaks } = state;
  const { row: entries, scales, triangle } = region;
  for (let column = 0; column < size; column++) {
    peaks[column] = Math.max(peaks[column], Math.abs(region.point[column]));
  }
  if (updateUnits(state)) fill(scales, 0);
  fill(triangle, 0);
  region.residual = 0;
  for (let row = 0; row < size; row++) {
    const unit = state.units[row];
    for (let column = 0; column < size; column++) {
      entries[column] = slopes[row * size + column] / unit;
      scales[column] = Math.max(scales[column], Math.abs(entries[column]));
    }
    addEquation(triangle, entries, -values[row] / unit, size);
    region.residual = hypot(region.residual, values[row] / unit);
  }
}
