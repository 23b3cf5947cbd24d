// As a magnetometer turns, its readings should lie on a sphere. Magnets nearby shift that sphere and
// iron stretches it, so this fits an ellipsoid, one reading at a time, and maps it back.
import type { ReadonlyVector, Vector } from "microcalc/core";
import { sqrt } from "microcalc/math";
import {
  addRow,
  createMatrix,
  createRowFit,
  createWorkspace,
  mat3Solve,
  mat3Transform,
  resetRowFit,
  type RowFit,
  solveRowFit,
  symmetricEigen,
  vec3Dot,
  vec3Subtract,
} from "microcalc/matrix";
import { cover, type Coverage, createCoverage, isCovered, resetCoverage } from "./coverage";
import { createOutlierFilter, isPlausible, type OutlierFilter } from "./outliers";

const UNKNOWNS = 9;

/** With fewer readings, too few are left over to judge the fit by. */
const FEWEST_READINGS = 2 * UNKNOWNS;

/** Iron stretches far less than this. Readings from one plane seem to need more. */
const LARGEST_STRETCH = 2;

/** How far from the ellipsoid a typical reading may lie, in radii. */
const LARGEST_SCATTER = 0.05;

export interface Calibration {
  /** The ellipsoid's centre: the hard-iron offset. */
  readonly offset: Vector;
  /** The row-major 3×3 soft-iron correction. */
  readonly correction: Vector;
  /** The length of a corrected reading. It is 0 until a fit has succeeded. */
  radius: number;
  readonly fit: RowFit;
  readonly outliers: OutlierFilter;
  readonly coverage: Coverage;
}

// Scratch. All memory is taken here and in `createCalibration`.
const terms = new Float64Array(UNKNOWNS);
const shape = createMatrix(3, 3);
const centre = new Float64Array(3);
const squaredGains = new Float64Array(3);
const axes = createMatrix(3, 3);
const workspace = createWorkspace(3, 3);

/** Starts a calibration that leaves readings as they are. */
export function createCalibration(): Calibration {
  return {
    offset: new Float64Array(3),
    correction: new Float64Array([1, 0, 0, 0, 1, 0, 0, 0, 1]),
    radius: 0,
    fit: createRowFit(UNKNOWNS),
    outliers: createOutlierFilter(),
    coverage: createCoverage(),
  };
}

/** Takes in a reading, in any unit, unless it looks like a glitch. Says whether it was used. */
export function addReading(calibration: Calibration, reading: ReadonlyVector): boolean {
  if (!isPlausible(calibration.outliers, reading)) return false;
  // The ellipsoid is pᵀ·S·p = 2·v·p + k. Fixing the trace of S at 3 makes that linear in nine
  // unknowns, and unlike fixing k, it works wherever the origin lies.
  for (let axis = 0; axis < 3; axis++) {
    const value = reading[axis];
    terms[axis] = 2 * value;
    terms[3 + axis] = -2 * value * reading[(axis + 1) % 3];
    if (axis < 2) terms[6 + axis] = reading[2] * reading[2] - value * value;
  }
  terms[8] = 1;
  if (!addRow(calibration.fit, terms, vec3Dot(reading, reading)).ok) return false;
  cover(calibration.coverage, reading);
  return true;
}

/** Forgets the readings so far. The last calibration stays. */
export function forgetReadings(calibration: Calibration): void {
  resetRowFit(calibration.fit);
  resetCoverage(calibration.coverage);
}

/** Writes S, from the unknowns in the order of `addReading`. */
function readShape(out: Vector, unknowns: ReadonlyVector): void {
  out[1] = out[3] = unknowns[3];
  out[5] = out[7] = unknowns[4];
  out[2] = out[6] = unknowns[5];
  out[0] = 1 + unknowns[6];
  out[4] = 1 + unknowns[7];
  out[8] = 1 - unknowns[6] - unknowns[7];
}

function isBelievable(calibration: Calibration, radius: number): boolean {
  const { fit, coverage } = calibration;
  const scatter = fit.residual / sqrt(fit.count - UNKNOWNS) / (2 * radius * radius);
  return (
    isFinite(scatter) &&
    scatter < LARGEST_SCATTER &&
    squaredGains[2] < LARGEST_STRETCH * LARGEST_STRETCH * squaredGains[0] &&
    isCovered(coverage, shape.data, radius)
  );
}

/** Writes the symmetric root of S. Any other root would also turn the readings. */
function writeCorrection(out: Vector): void {
  for (let entry = 0; entry < 9; entry++) out[entry] = 0;
  for (let axis = 0; axis < 3; axis++) {
    const gain = sqrt(squaredGains[axis]);
    for (let entry = 0; entry < 9; entry++) {
      const column = entry % 3;
      out[entry] += gain * axes.data[entry - column + axis] * axes.data[3 * column + axis];
    }
  }
}

/**
 * Fits the readings so far; more may follow. If they are too few, too noisy or not from all sides,
 * it returns false and the last calibration stays.
 */
export function calibrate(calibration: Calibration): boolean {
  const { fit } = calibration;
  if (fit.count < FEWEST_READINGS || !solveRowFit(terms, fit).ok) return false;
  readShape(shape.data, terms);
  if (!mat3Solve(centre, shape.data, terms).ok) return false;
  if (!symmetricEigen(squaredGains, axes, shape, workspace).ok) return false;
  const radius = sqrt(terms[8] + vec3Dot(centre, terms));
  if (!isBelievable(calibration, radius)) return false;
  for (let axis = 0; axis < 3; axis++) calibration.offset[axis] = centre[axis];
  writeCorrection(calibration.correction);
  calibration.radius = radius;
  return true;
}

/** Writes the field that a reading stands for to `out`, which may be `reading`. */
export function correct(out: Vector, reading: ReadonlyVector, calibration: Calibration): Vector {
  return mat3Transform(out, calibration.correction, vec3Subtract(out, reading, calibration.offset));
}
