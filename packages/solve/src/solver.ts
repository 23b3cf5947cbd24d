import type { ScalarFunction, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, EPSILON, NOT_FINITE, OK } from "@microcalc/core/internal";
import { iterationsOf, toleranceOf } from "./options";

/** A root is found once it is known to within `absTol + relTol * |root|`. */
export interface SolverOptions {
  /** From 0 up to 1. The default is 1e-12. */
  relTol?: number;
  /** The default is 0, which suits roots of any size, 0 included. */
  absTol?: number;
  /** From 1 to 100,000. The default is 200. */
  maxIterations?: number;
}

/** The workspace of `brent` and `newton`. */
export interface Solver {
  readonly relTol: number;
  /** @internal */
  readonly absTol: number;
  /** @internal */
  readonly maxIterations: number;
  /** @internal Of the call that is running. A nested call puts it back. */
  evaluations: number;
  /** @internal The step of finite differences. A nested call puts it back. */
  spacing: number;
  /** @internal A helper's second result, which is read before the next callback. */
  value: number;
}

/**
 * Makes the workspace of `brent` and `newton`. Nested calls may share it. With a bad
 * `maxIterations` every call gives `bad-size`, and with a bad tolerance `bad-argument`.
 *
 * @example const solver = createSolver({ relTol: 1e-6 });
 */
export function createSolver(options?: SolverOptions): Solver {
  const given = options || {};
  return {
    relTol: toleranceOf(given.relTol, 1e-12, 1),
    absTol: toleranceOf(given.absTol, 0, Infinity),
    maxIterations: iterationsOf(given.maxIterations, 200),
    evaluations: 0,
    spacing: 0,
    value: 0,
  };
}

/** Whether a search can start. */
export function check(solver: Solver, hasFiniteStart: boolean): Status {
  if (!solver.maxIterations) return BAD_SIZE;
  if (solver.relTol < 0 || solver.absTol < 0) return BAD_ARGUMENT;
  return hasFiniteStart ? OK : NOT_FINITE;
}

/** `f(x)`, counted. */
export function sample(f: ScalarFunction, x: number, solver: Solver): number {
  solver.evaluations++;
  return f(x);
}

/** A few gaps between doubles at `x`, and never 0. */
export function resolutionAt(x: number): number {
  return 4 * EPSILON * Math.abs(x) + 1e-300;
}

export function toleranceAt(x: number, solver: Solver): number {
  return solver.absTol + solver.relTol * Math.abs(x) + resolutionAt(x);
}

/**
 * How far to look from an exact zero, to tell a root from a stretch where the function has
 * underflowed or saturated. Rounding flattens even a triple root over less than this.
 */
export function flatReach(x: number): number {
  return 1e-4 * Math.max(Math.abs(x), 1);
}

/** The widest blur, relative to `x`, that counts as rounding. It covers single precision. */
export const NOISE_REACH = 1e-6;
