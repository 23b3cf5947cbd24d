// Whether readings came from enough sides. A part of a sphere fits many ellipsoids equally well.
import type { ReadonlyVector, Vector } from "microcalc/core";
import { createMatrix, createWorkspace, symmetricEigenvalues } from "microcalc/matrix";

/** In radii. Turning the board flat, face up and then face down, sweeps some axis by √2 at most. */
const SMALLEST_SWEEP = 1.5;

/** In squared radii, in any direction. A whole sphere has 1/3, and half of one 1/12. */
const SMALLEST_VARIANCE = 0.1;

export interface Coverage {
  count: number;
  readonly lowest: Vector;
  readonly highest: Vector;
  readonly sums: Vector;
  /** The sums of the products of each two axes. */
  readonly products: Vector;
}

const covariance = createMatrix(3, 3);
const variances = new Float64Array(3);
const workspace = createWorkspace(3, 3);

export function resetCoverage(coverage: Coverage): Coverage {
  coverage.count = 0;
  for (let axis = 0; axis < 3; axis++) {
    coverage.lowest[axis] = Infinity;
    coverage.highest[axis] = -Infinity;
    coverage.sums[axis] = 0;
  }
  for (let entry = 0; entry < 9; entry++) coverage.products[entry] = 0;
  return coverage;
}

export function createCoverage(): Coverage {
  const line = (length = 3): Vector => new Float64Array(length);
  return resetCoverage({
    count: 0,
    lowest: line(),
    highest: line(),
    sums: line(),
    products: line(9),
  });
}

export function cover(coverage: Coverage, reading: ReadonlyVector): void {
  const { lowest, highest, sums, products } = coverage;
  coverage.count++;
  for (let axis = 0; axis < 3; axis++) {
    const value = reading[axis];
    lowest[axis] = Math.min(lowest[axis], value);
    highest[axis] = Math.max(highest[axis], value);
    sums[axis] += value;
    for (let other = 0; other < 3; other++) products[3 * axis + other] += value * reading[other];
  }
}

/** @param shape - The fitted ellipsoid's matrix, whose diagonal scales each axis's square. */
export function isCovered(coverage: Coverage, shape: ReadonlyVector, radius: number): boolean {
  const { count, lowest, highest, sums, products } = coverage;
  for (let axis = 0; axis < 3; axis++) {
    const sweep = (highest[axis] - lowest[axis]) / radius;
    if (sweep * sweep * shape[4 * axis] < SMALLEST_SWEEP * SMALLEST_SWEEP) return false;
    for (let other = 0; other < 3; other++) {
      const entry = 3 * axis + other;
      covariance.data[entry] = (products[entry] - (sums[axis] * sums[other]) / count) / count;
    }
  }
  if (!symmetricEigenvalues(variances, covariance, workspace).ok) return false;
  return variances[0] > SMALLEST_VARIANCE * radius * radius;
}
