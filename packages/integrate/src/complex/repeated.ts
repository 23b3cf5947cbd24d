import {
  type ComplexFunction,
  type ComplexResult,
  copy,
  type ReadonlyComplex,
  set,
  subtract,
} from "@microcalc/complex";
import { type ComplexIntegrator, type Contour, scaleByTaylorTerm } from "./complex-integrator";
import { beginContour, failComplex, runContour, setPath } from "./contour";

/** Sets up one term of Cauchy's formula, as `integrateRepeated` does for real numbers. */
function setCauchyTerm(contour: Contour, term: number): void {
  const { lower, factor, value } = contour;
  const last = lower.length - 1;
  set(factor, term === last ? 1 : term === 0 ? -1 : 0, 0);
  for (let outer = 0; outer < term && term < last; outer++) {
    copy(value, contour.factors[outer]);
    scaleByTaylorTerm(value, contour.top, lower[outer], term - outer);
    subtract(factor, factor, value);
  }
  copy(contour.factors[term], factor);
  const end = term < last ? lower[term] : contour.top;
  copy(contour.end, end);
  contour.power = term < last ? last - term : last;
  setPath(contour, 0, lower[last], end);
}

/**
 * `integrateRepeated` for a complex function, which must be analytic between the limits: every
 * path starts at the innermost lower limit.
 */
export function integrateRepeatedComplex(
  out: ComplexResult,
  f: ComplexFunction,
  lower: readonly ReadonlyComplex[],
  upper: ReadonlyComplex,
  integrator: ComplexIntegrator,
): ComplexResult {
  const contour = integrator as unknown as Contour;
  const status = beginContour(contour, lower.length, lower.length, false);
  if (!status.ok) return failComplex(out, status, 0);
  contour.lower = lower;
  copy(contour.top, upper);
  contour.nest.parts = 2 * lower.length;
  contour.setUpTerm = setCauchyTerm;
  return runContour(out, contour, f);
}

/** `integrateRepeatedBox` for a complex function, along straight lines. */
export function integrateRepeatedBoxComplex(
  out: ComplexResult,
  f: ComplexFunction,
  lower: readonly ReadonlyComplex[],
  upper: readonly ReadonlyComplex[],
  integrator: ComplexIntegrator,
): ComplexResult {
  const contour = integrator as unknown as Contour;
  const status = beginContour(contour, lower.length, upper.length, false);
  if (!status.ok) return failComplex(out, status, 0);
  const last = lower.length - 1;
  for (let outer = 0; outer < last; outer++)
    scaleByTaylorTerm(contour.factor, lower[outer], upper[outer], 1);
  setPath(contour, 0, lower[last], upper[last]);
  return runContour(out, contour, f);
}
