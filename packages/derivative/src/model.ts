import type { ReadonlyVector, ScalarField, Status } from "@microcalc/core";
import { BAD_SIZE, isSize, NO_CONVERGENCE, NOT_FINITE } from "@microcalc/core/internal";
import { gradient } from "./gradient";
import { hessian } from "./hessian";
import { readiness } from "./call";
import type { Differentiator } from "./types";

/** A Taylor model about `centre`: at centre + d, it is value + gradient · d. */
export interface LinearModel {
  readonly centre: Float64Array;
  /** NaN until the model is made, and after an attempt that gave `not-finite`. */
  value: number;
  readonly gradient: Float64Array;
  /** @internal The point that `goodnessOfFit` hands to the function. */
  readonly probe: Float64Array;
}

/**
 * A Taylor model about `centre`: at centre + d, it is value + gradient · d + d · hessian · d / 2.
 */
export interface QuadraticModel extends LinearModel {
  /** Row by row. */
  readonly hessian: Float64Array;
}

/** Makes room for a linear model in 1 to 4,096 variables. */
export function createLinearModel(variables: number): LinearModel {
  const size = isSize(variables, 1, 4096) ? variables : 0;
  return {
    centre: new Float64Array(size),
    value: NaN,
    gradient: new Float64Array(size),
    probe: new Float64Array(size),
  };
}

/** Makes room for a quadratic model in 1 to 256 variables. */
export function createQuadraticModel(variables: number): QuadraticModel {
  const size = isSize(variables, 1, 256) ? variables : 0;
  const model: LinearModel & { hessian?: Float64Array } = createLinearModel(size);
  model.hessian = new Float64Array(size * size);
  return model as QuadraticModel;
}

function hasEstimate(status: Status): boolean {
  return status.ok || status === NO_CONVERGENCE;
}

/** Moves the model to `point`, if all sizes fit: a call that cannot start leaves it as it was. */
function recentre(
  model: LinearModel,
  isQuadratic: boolean,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  const size = point.length;
  const fits = model.centre.length === size && !(model as QuadraticModel).hessian !== isQuadratic;
  const status = fits ? readiness(diff, size) : BAD_SIZE;
  if (!status.ok) return status;
  model.value = NaN;
  for (let i = 0; i < size; i++) model.centre[i] = point[i];
  return status;
}

/**
 * Adds the gradient and the value. The value comes last, so that a model with anything missing
 * predicts NaN.
 */
function expand(
  model: LinearModel,
  f: ScalarField,
  curvature: Status,
  diff: Differentiator,
): Status {
  const slopes = gradient(model.gradient, f, model.centre, diff);
  if (!hasEstimate(slopes)) return slopes;
  const value = f(model.centre);
  if (!isFinite(value)) return NOT_FINITE;
  model.value = value;
  return slopes.ok ? curvature : slopes;
}

/**
 * Makes `model` the tangent plane of `f` at `point`.
 *
 * Fails as `gradient` does, and with `bad-size` unless the model is linear and of the point's size.
 *
 * @example approximateLinear(model, (v) => v[0] * v[1], [1, 2], diff)
 */
export function approximateLinear(
  model: LinearModel,
  f: ScalarField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  const status = recentre(model, false, point, diff);
  return status.ok ? expand(model, f, status, diff) : status;
}

function expandTwice(model: QuadraticModel, f: ScalarField, diff: Differentiator): Status {
  const curvature = hessian(model.hessian, f, model.centre, diff);
  return hasEstimate(curvature) ? expand(model, f, curvature, diff) : curvature;
}

/** `approximateLinear` with the second derivatives too, for a quadratic model. */
export function approximateQuadratic(
  model: QuadraticModel,
  f: ScalarField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  const status = recentre(model, true, point, diff);
  return status.ok ? expandTwice(model, f, diff) : status;
}

/** The model's value at `point`. NaN if the point's length is not the model's. */
export function predict(model: LinearModel | QuadraticModel, point: ReadonlyVector): number {
  const centre = model.centre;
  const size = centre.length;
  if (point.length !== size) return NaN;
  const curvature = (model as QuadraticModel).hessian;
  let change = 0;
  for (let i = 0; i < size; i++) {
    const offset = point[i] - centre[i];
    let slope = model.gradient[i];
    if (curvature) {
      // Each mixed term stands for two, which cancels the half.
      slope += (curvature[i * size + i] * offset) / 2;
      for (let j = 0; j < i; j++) slope += curvature[i * size + j] * (point[j] - centre[j]);
    }
    change += slope * offset;
  }
  return model.value + change;
}
