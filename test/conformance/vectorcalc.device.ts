import { createResult } from "microcalc/core";
import { createDifferentiator } from "microcalc/derivative";
import * as v from "microcalc/vectorcalc";

const diff = createDifferentiator();

export const curl2d = (field, point) => v.curl2d(createResult(), field, point, diff);
export const divergence = (field, point) => v.divergence(createResult(), field, point, diff);
export const laplacian = (f, point) => v.laplacian(createResult(), f, point, diff);

export const directional = (f, point, direction) =>
  v.directionalDerivative(createResult(), f, point, direction, diff);

export function curlInPlace(field, point) {
  const numbers = new Float64Array(point);
  return { code: v.curl(numbers, field, numbers, diff).code, value: numbers };
}

export const lineIntegral = (field, curve, a, b, dimensions) =>
  v.lineIntegral(createResult(), field, curve, a, b, v.createCurveIntegrator(dimensions));

export const flux = (field, curve, a, b) =>
  v.flux(createResult(), field, curve, a, b, v.createCurveIntegrator(2));

export const arcLength = (curve, a, b) =>
  v.arcLength(createResult(), curve, a, b, v.createCurveIntegrator(2));

export const surfaceFlux = (field, surface, lower, upper) =>
  v.surfaceFlux(createResult(), field, surface, lower, upper, v.createSurfaceIntegrator());
