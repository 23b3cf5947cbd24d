// Evaluates a system of equations, and makes it linear at the current point.
import type { Vector, VectorFunction } from "@microcalc/core";
import { EPSILON } from "@microcalc/core/internal";
import { hypot } from "@microcalc/math";
import { bendOf, changeOf, firstSpacing, nextSpacing } from "./differences";
import type { SystemState } from "./system-solver";
import { addEquation, allFinite, copy, fill } from "./triangle";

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

/** Writes a column of differences, and gives the step that suits its clearest entry. */
function tryColumn(state: SystemState, column: number, spacing: number, attempt: number): number {
  const { size, values, ahead, behind, region } = state;
  const x = region.point[column];
  region.trial[column] = x + spacing;
  evaluateTrial(ahead, state);
  region.trial[column] = x - spacing;
  evaluateTrial(behind, state);
  region.trial[column] = x;

  let next = 0;
  let leastBlur = Infinity;
  for (let row = 0; row < size; row++) {
    const before = values[row] - behind[row];
    const after = ahead[row] - values[row];
    const change = changeOf(before, after);
    const bend = bendOf(before, after);
    const magnitude = Math.abs(values[row]) + roundingScale(state, row, column);
    state.slopes[row * size + column] = change / (2 * spacing);
    // An equation with no slope still beats one in which this unknown does not show.
    let blur = bend > 0 ? 1e300 : 1e301;
    if (change !== 0) blur = (bend + 1e4 * EPSILON * magnitude) / Math.abs(change);
    if (blur < leastBlur) {
      leastBlur = blur;
      next = nextSpacing(spacing, x, Math.abs(change), bend, magnitude, attempt);
    }
  }
  return next;
}

function differenceColumn(state: SystemState, column: number): void {
  const { size, region } = state;
  let spacing = firstSpacing(region.spacings[column], region.point[column]);
  for (let attempt = 0; spacing > 0; attempt++) {
    region.spacings[column] = tryColumn(state, column, spacing, attempt);
    if (region.spacings[column] === spacing) return;
    spacing = region.spacings[column];
  }
  for (let row = 0; row < size; row++) state.slopes[row * size + column] = 0;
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

/** Writes the Jacobian at the current point, and says whether it is finite. */
export function findSlopes(state: SystemState, jacobian: VectorFunction | null): boolean {
  copy(state.region.trial, state.region.point);
  if (jacobian) {
    fill(state.slopes, NaN);
    jacobian(state.slopes, state.region.trial);
  } else {
    for (let column = 0; column < state.size; column++) differenceColumn(state, column);
  }
  return allFinite(state.slopes);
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
