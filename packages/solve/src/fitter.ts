import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { isSize, NO_CONVERGENCE } from "@microcalc/core/internal";
import { iterationsOf, MAX_SIZE, toleranceOf } from "./options";
import { createRegion, type Region } from "./trust-region";

/** Predicts an observation from its predictor `x`. It must not write to `params`, or keep it. */
export type Model<X = number> = (params: Vector, x: X) => number;

/** Writes a model's slope in each parameter and returns its value, as `gradientOf(model)` does. */
export type ModelGradient<X = number> = (out: Vector, params: Vector, x: X) => number;

/** When a fit stops. */
export interface CurveFitterOptions {
  /**
   * A fit is done when the part of the residuals that the parameters could still remove is below
   * this share of them. From 0 up to 1; the default is 1e-9.
   */
  relTol?: number;
  /** From 1 to 100,000. The default is 1,000. */
  maxIterations?: number;
}

/** The workspace of `fitCurve`, which also keeps the statistics of the last fit. */
export interface CurveFitter {
  /** The number of parameters, or 0 if `createCurveFitter` was given a bad size. */
  readonly size: number;
}

export interface FitterState extends CurveFitter {
  readonly relTol: number;
  readonly maxIterations: number;
  readonly region: Region;
  /** What each parameter's finite differences showed, summed over the observations. */
  readonly changes: Vector;
  readonly bends: Vector;
  /** The problem being fitted. These are `null` between calls. */
  model: Model<unknown> | null;
  gradient: ModelGradient<unknown> | null;
  xs: ArrayLike<unknown> | null;
  ys: ReadonlyVector | null;
  count: number;
  iterations: number;
  /** The length of the observed values. */
  magnitude: number;
  /** The sum of the magnitudes of the predictions. */
  predictions: number;
  /** The length of the part of the residuals that the undamped step would remove. */
  removable: number;
  /** `removable` before the last polishing step, and the residuals' length at the last restart. */
  polishedAt: number;
  restartedAt: number;
  /** Of the last fit; `busy` while one runs. */
  status: Status;
}

/**
 * Makes the workspace of `fitCurve`: about `2 * size * size` numbers, for any number of
 * observations. With a bad size or `maxIterations` every call gives `bad-size`, and with a bad
 * tolerance `bad-argument`.
 *
 * @param size - The exact number of parameters, from 1 to 256.
 * @example const fitter = createCurveFitter(3);
 */
export function createCurveFitter(size: number, options?: CurveFitterOptions): CurveFitter {
  const given = options || {};
  const maxIterations = iterationsOf(given.maxIterations, 1000);
  if (!maxIterations || !isSize(size, 1, MAX_SIZE)) return { size: 0 };
  const state: FitterState = {
    size: size,
    relTol: toleranceOf(given.relTol, 1e-9, 1),
    maxIterations: maxIterations,
    region: createRegion(size),
    changes: new Float64Array(size),
    bends: new Float64Array(size),
    model: null,
    gradient: null,
    xs: null,
    ys: null,
    count: 0,
    iterations: 0,
    magnitude: 0,
    predictions: 0,
    removable: 0,
    polishedAt: 0,
    restartedAt: 0,
    status: NO_CONVERGENCE,
  };
  return state;
}
