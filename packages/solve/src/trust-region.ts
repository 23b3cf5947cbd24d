// The step that fits and systems share: Newton's where the linear model holds, and where it does
// not, Levenberg and Marquardt's, damped to the radius within which the model is trusted.
import type { Status, Vector } from "@microcalc/core";
import { EPSILON, NOT_FINITE } from "@microcalc/core/internal";
import { hypot, sqrt } from "@microcalc/math";
import {
  addEquation,
  allFinite,
  copy,
  fill,
  hasFullRank,
  solveTransposed,
  solveTriangle,
} from "./triangle";

export interface Region {
  readonly size: number;
  readonly point: Vector;
  readonly trial: Vector;
  readonly step: Vector;
  /** What each unknown is multiplied by when the length of a step is measured. */
  readonly scales: Vector;
  /** Each unknown's step for finite differences. */
  readonly spacings: Vector;
  readonly row: Vector;
  /** The problem, made linear at `point`. */
  readonly triangle: Vector;
  readonly damped: Vector;
  /** The length of the residuals at `point`. */
  residual: number;
  /** How much of `residual` may be rounding. */
  noise: number;
  radius: number;
  damping: number;
}

/** Columns closer to dependent than this give a step that is all rounding. */
const RANK_THRESHOLD = 1e-14;

const MAX_TRIALS = 60;
const MAX_DAMPING_UPDATES = 20;

export function createRegion(size: number): Region {
  return {
    size: size,
    point: new Float64Array(size),
    trial: new Float64Array(size),
    step: new Float64Array(size),
    scales: new Float64Array(size),
    spacings: new Float64Array(size),
    row: new Float64Array(size),
    triangle: new Float64Array(size * (size + 1)),
    damped: new Float64Array(size * (size + 1)),
    residual: 0,
    noise: 0,
    radius: 0,
    damping: 0,
  };
}

export function scaledLength(values: Vector, region: Region): number {
  let length = 0;
  for (let index = 0; index < region.size; index++) {
    length = hypot(length, region.scales[index] * values[index]);
  }
  return length;
}

/** The equation that holds back one unknown. */
function dampingRow(region: Region, index: number): Vector {
  fill(region.row, 0);
  // An unknown with no scale has never had an effect: any damping keeps it where it is.
  region.row[index] = region.damping * region.scales[index] || 1;
  return region.row;
}

/**
 * Sets the step from the damped triangle. If it is well beyond the radius, raises the damping and
 * says so.
 */
function needsMoreDamping(region: Region, updates: number): boolean {
  const { size, row, scales, step } = region;
  solveTriangle(step, region.damped, size);
  const length = scaledLength(step, region);
  const excess = length / region.radius - 1;
  if (updates === MAX_DAMPING_UPDATES || (isFinite(excess) && excess < 0.1)) return false;
  // Newton's method on 1 / length, which is nearly linear in the square of the damping.
  for (let index = 0; index < size; index++) {
    row[index] = scales[index] * ((scales[index] * step[index]) / length);
  }
  const rise = sqrt(excess) / solveTransposed(row, region.damped, size);
  region.damping = hypot(region.damping, isFinite(rise) && rise > 0 ? rise : 1e-7);
  return true;
}

/** The share of the sum of squares that the linear model expects the step to remove. */
function predictedGain(region: Region): number {
  const { size, triangle, step, residual } = region;
  const penalty = (region.damping * scaledLength(step, region)) / residual;
  let gain = 2 * penalty * penalty;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let column = row; column < size; column++) {
      sum += triangle[row * (size + 1) + column] * step[column];
    }
    gain += (sum / residual) * (sum / residual);
  }
  return gain;
}

/** Sets `trial` to `point` plus a multiple of `step`, and says whether that is a finite point. */
export function placeTrial(region: Region, multiple: number): boolean {
  for (let index = 0; index < region.size; index++) {
    region.trial[index] = region.point[index] + multiple * region.step[index];
  }
  return allFinite(region.trial);
}

/** The least share of the sum of squares whose removal would show through the rounding. */
function leastGainOf(region: Region): number {
  return EPSILON + region.noise / region.residual;
}

/** Fits the radius to how well a trial's residual was predicted, and moves there if it gains. */
function judgeTrial(
  region: Region,
  residual: number,
  predicted: number,
  isHeldBack: boolean,
): boolean {
  const length = scaledLength(region.step, region);
  const left = residual / region.residual;
  const agreement = isFinite(left) ? (1 - left * left) / predicted : -1;
  if (agreement < 0.25) region.radius = length * (isFinite(left) && left < 2 ? 0.5 : 0.25);
  else if (agreement > 0.75 || !isHeldBack) {
    region.radius = length * (Math.abs(agreement - 1) < 1e-3 ? 10 : 2);
  }
  if (agreement <= 1e-4) return false;
  copy(region.point, region.trial);
  return true;
}

/**
 * Moves `point` to where the residuals are shorter, and says whether there was such a place.
 *
 * @param measure - Gives the length of the residuals at the region's trial point.
 */
export function advance<Problem extends { readonly region: Region }>(
  problem: Problem,
  measure: (problem: Problem) => number,
): boolean {
  const region = problem.region;
  const leastDamping = hasFullRank(region.triangle, region.size, RANK_THRESHOLD) ? 0 : 1e-8;
  let hasFailed = false;
  for (let attempt = 0; attempt < MAX_TRIALS; attempt++) {
    region.damping = leastDamping;
    let updates = 0;
    do {
      copy(region.damped, region.triangle);
      for (let index = 0; region.damping > 0 && index < region.size; index++) {
        addEquation(region.damped, dampingRow(region, index), 0, region.size);
      }
    } while (needsMoreDamping(region, updates++));

    const predicted = predictedGain(region);
    const isHeldBack = region.damping > leastDamping;
    if (isHeldBack && !hasFailed && predicted < 1e3 * leastGainOf(region)) {
      // The radius is too small for a trial to tell anything.
      region.radius *= 100;
      continue;
    }
    if (!isFinite(predicted) || predicted <= leastGainOf(region)) return false;
    const residual = placeTrial(region, 1) ? measure(problem) : Infinity;
    if (judgeTrial(region, residual, predicted, isHeldBack)) return true;
    hasFailed = true;
  }
  return false;
}

/** Copies the point to `out`, unless the search failed without one. */
export function deliver(out: Vector, status: Status, region: Region): Status {
  if (status === NOT_FINITE) return status;
  copy(out, region.point);
  // A `Float32Array` may overflow.
  return allFinite(out) ? status : NOT_FINITE;
}
