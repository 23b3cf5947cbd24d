import {
  type ComplexFunction,
  type ComplexResult,
  copy,
  type ReadonlyComplex,
} from "@microcalc/complex";
import type { ReadonlyVector } from "@microcalc/core";
import { checkVariables } from "../multiple/multiple";
import { type ComplexField, type ComplexIntegrator, type Contour } from "./complex-integrator";
import { beginContour, failComplex, runContour, setPath } from "./contour";

/**
 * Integral of a complex function along the straight line from `a` to `b`. A line parallel to an
 * axis may be infinite. The tolerances apply to the magnitude. Fails as `integrate` does.
 *
 * @example integrateComplex(out, exp, createComplex(0, 0), createComplex(0, Math.PI), contour) // −2
 */
export function integrateComplex(
  out: ComplexResult,
  f: ComplexFunction,
  a: ReadonlyComplex,
  b: ReadonlyComplex,
  integrator: ComplexIntegrator,
): ComplexResult {
  const contour = integrator as unknown as Contour;
  const status = beginContour(contour, 1, 1, false);
  if (!status.ok) return failComplex(out, status, 0);
  setPath(contour, 0, a, b);
  return runContour(out, contour, f);
}

/**
 * `integrateMultiple` for a function of complex variables, each of which runs along a straight
 * line from its lower limit to its upper one.
 */
export function integrateMultipleComplex(
  out: ComplexResult,
  f: ComplexField,
  lower: readonly ReadonlyComplex[],
  upper: readonly ReadonlyComplex[],
  integrator: ComplexIntegrator,
): ComplexResult {
  const contour = integrator as unknown as Contour;
  const status = beginContour(contour, lower.length, upper.length, true);
  if (!status.ok) return failComplex(out, status, 0);
  for (let index = 0; index < lower.length; index++)
    setPath(contour, index, lower[index], upper[index]);
  return runContour(out, contour, f);
}

/** `integratePartial` for a function of complex variables, along straight lines. */
export function integratePartialComplex(
  out: ComplexResult,
  f: ComplexField,
  point: readonly ReadonlyComplex[],
  over: ReadonlyVector,
  lower: readonly ReadonlyComplex[],
  upper: readonly ReadonlyComplex[],
  integrator: ComplexIntegrator,
): ComplexResult {
  const contour = integrator as unknown as Contour;
  let status = beginContour(contour, lower.length, upper.length, true);
  if (status.ok) status = checkVariables(contour.nest, over, lower.length, point.length);
  if (!status.ok) return failComplex(out, status, 0);
  for (let index = 0; index < point.length; index++) {
    copy(contour.point[index], point[index]);
    if (index >= over.length) continue;
    contour.paths[index].variable = over[index];
    setPath(contour, index, lower[index], upper[index]);
  }
  return runContour(out, contour, f);
}
