import type { ReadonlyVector, ScalarField, Status } from "@microcalc/core";
import { BAD_SIZE, isSize, NOT_FINITE, OK } from "@microcalc/core/internal";
import { hypot, sqrt } from "@microcalc/math";
import { type LinearModel, predict, type QuadraticModel } from "./model";

/** How well a model follows its function over some points. */
export interface Goodness {
  /** The root of the mean squared error. */
  rmse: number;
  /** The mean absolute error. */
  mae: number;
  /** The share of the function's variance that the model explains. NaN if there is no variance. */
  r2: number;
  /** `r2`, allowing for the number of coefficients. NaN unless the points outnumber them. */
  adjustedR2: number;
}

/** A list of points, or one array that holds them one after another. */
type Points = readonly ReadonlyVector[] | ReadonlyVector;

/** Makes the object that `goodnessOfFit` writes. */
export function createGoodness(): Goodness {
  return { rmse: NaN, mae: NaN, r2: NaN, adjustedR2: NaN };
}

function loadPoint(probe: Float64Array, points: Points, index: number): boolean {
  const size = probe.length;
  const isFlat = typeof points[0] === "number";
  const source = (isFlat ? points : points[index]) as ReadonlyVector;
  if (!isFlat && !(source && source.length === size)) return false;
  for (let i = 0; i < size; i++) probe[i] = source[isFlat ? index * size + i : i];
  return true;
}

/**
 * Compares a model with `f` over sample points.
 *
 * Fails with `bad-size` or `not-finite`, and then leaves `out` as it was.
 *
 * @param points - A list of points, or one array that holds them one after another.
 * @example goodnessOfFit(goodness, model, f, [[1, 2], [1.1, 2], [1, 2.1], [0.9, 1.9]])
 */
export function goodnessOfFit(
  out: Goodness,
  model: LinearModel | QuadraticModel,
  f: ScalarField,
  points: readonly ReadonlyVector[] | ReadonlyVector,
): Status {
  const size = model.probe.length;
  const count = typeof points[0] === "number" ? points.length / size : points.length;
  if (!size || !isSize(count, 1, points.length)) return BAD_SIZE;
  // Roots of sums of squares, since the squares may overflow or vanish.
  let residual = 0;
  let variation = 0;
  let mean = 0;
  let mae = 0;
  for (let k = 0; k < count; k++) {
    if (!loadPoint(model.probe, points, k)) return BAD_SIZE;
    const predicted = predict(model, model.probe);
    const value = f(model.probe);
    residual = hypot(residual, value - predicted);
    mae += Math.abs(value - predicted) / count;
    // Welford's update: an offset that all values share costs no digits.
    variation = hypot(variation, (value - mean) * sqrt(k / (k + 1)));
    mean += (value - mean) / (k + 1);
  }
  if (!isFinite(residual + variation)) return NOT_FINITE;
  const coefficients = 1 + size + ((model as QuadraticModel).hessian ? (size * (size + 1)) / 2 : 0);
  const unexplained = variation ? (residual / variation) * (residual / variation) : NaN;
  out.rmse = residual / sqrt(count);
  out.mae = mae;
  out.r2 = 1 - unexplained;
  out.adjustedR2 =
    count > coefficients ? 1 - (unexplained * (count - 1)) / (count - coefficients) : NaN;
  return OK;
}
