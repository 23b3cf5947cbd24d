import type { Vector, VectorFunction } from "@microcalc/core";
import { isSize } from "@microcalc/core/internal";
import { iterationsOf, MAX_SIZE, toleranceOf } from "./options";
import type { SolverOptions } from "./solver";
import { createRegion, type Region } from "./trust-region";

/** The workspace of `newtonSystem`. */
export interface SystemSolver {
  /** The number of unknowns, or 0 if `createSystemSolver` was given a bad size. */
  readonly size: number;
}

export interface SystemState extends SystemSolver {
  readonly relTol: number;
  readonly absTol: number;
  readonly maxIterations: number;
  readonly region: Region;
  /** The equations' values at the region's point. */
  readonly values: Vector;
  /** Their values at the last trial, and at each side of a finite difference. */
  readonly ahead: Vector;
  readonly behind: Vector;
  /** What each equation is divided by, so that its unit does not matter. */
  readonly units: Vector;
  /** The largest magnitude that each unknown has had. */
  readonly peaks: Vector;
  readonly slopes: Vector;
  iterations: number;
  /** The function being solved. It is `null` between calls. */
  f: VectorFunction | null;
}

/**
 * Makes the workspace of `newtonSystem`: about `3 * size * size` numbers. With a bad size or
 * `maxIterations` every call gives `bad-size`, and with a bad tolerance `bad-argument`.
 *
 * @param size - The exact number of unknowns and of equations, from 1 to 256.
 * @example const solver = createSystemSolver(2, { maxIterations: 20 });
 */
export function createSystemSolver(size: number, options?: SolverOptions): SystemSolver {
  const given = options || {};
  const maxIterations = iterationsOf(given.maxIterations, 200);
  if (!maxIterations || !isSize(size, 1, MAX_SIZE)) return { size: 0 };
  const state: SystemState = {
    size: size,
    relTol: toleranceOf(given.relTol, 1e-12, 1),
    absTol: toleranceOf(given.absTol, 0, Infinity),
    maxIterations: maxIterations,
    region: createRegion(size),
    values: new Float64Array(size),
    ahead: new Float64Array(size),
    behind: new Float64Array(size),
    units: new Float64Array(size),
    peaks: new Float64Array(size),
    slopes: new Float64Array(size * size),
    iterations: 0,
    f: null,
  };
  return state;
}
