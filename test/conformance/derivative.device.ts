import * as complex from "microcalc/complex";
import { createResult } from "microcalc/core";
import * as d from "microcalc/derivative";

const adaptive = d.createDifferentiator();
const zeros = (length) => new Float64Array(length);

/** The default differentiator, or one made from options, which may hold a `step`. */
function differentiator(options?) {
  if (!options) return adaptive;
  return options.step
    ? d.createFixedDifferentiator(options.step, options)
    : d.createDifferentiator(options);
}

function filled(fill, length, f, point, options?) {
  const out = zeros(length);
  const diff = differentiator(options);
  return { code: fill(out, f, point, diff).code, out, error: diff.error };
}

const asVectorFunction = (list) => (out, v) => list.forEach((f, i) => (out[i] = f(v)));

export function derivative(f, x, order, options?) {
  return d.derivative(createResult(), f, x, order, differentiator(options));
}

export function mixed(f, point, variables, options?) {
  return d.mixedDerivative(createResult(), f, point, variables, differentiator(options));
}

export function gradient(f, point, options?) {
  return filled(d.gradient, point.length, f, point, options);
}

export function hessian(f, point, options?) {
  return filled(d.hessian, point.length * point.length, f, point, options);
}

export function jacobian(list, point, options?) {
  return filled(d.jacobian, list.length * point.length, asVectorFunction(list), point, options);
}

export function columnMajorOfList(list, point) {
  return filled(d.columnMajorJacobian, list.length * point.length, list, point);
}

export function model(isQuadratic, f, point, probe) {
  const made = (isQuadratic ? d.createQuadraticModel : d.createLinearModel)(point.length);
  const status = (isQuadratic ? d.approximateQuadratic : d.approximateLinear)(
    made as never,
    f,
    point,
    adaptive,
  );
  const goodness = d.createGoodness();
  d.goodnessOfFit(goodness, made, f, [point, probe]);
  return {
    code: status.code,
    made,
    prediction: d.predict(made, probe),
    goodness,
    actual: f(probe),
  };
}

/** y sin x + x cos y + x y exp z, in complex arithmetic. */
function trigonometric(out, [x, y, z]) {
  const term = complex.createComplex();
  complex.multiply(out, y, complex.sin(term, x));
  complex.add(out, out, complex.multiply(term, x, complex.cos(term, y)));
  complex.add(out, out, complex.multiply(term, x, complex.multiply(term, y, complex.exp(term, z))));
}

export function complexMixed(point, variables) {
  const numbers = point.map((z) => complex.createComplex(z[0], z[1]));
  const diff = d.createComplexDifferentiator(adaptive, 3);
  return d.complexMixedDerivative(
    complex.createComplexResult(),
    trigonometric as never,
    numbers,
    variables,
    diff,
  );
}

export function complexLog(re, im) {
  const diff = d.createComplexDifferentiator(adaptive);
  return [
    d.complexDerivative(complex.createComplexResult(), complex.log, { re, im }, 2, diff),
    d.complexStep(createResult(), complex.log, re, diff),
  ];
}

export function afterException() {
  let caught = "";
  try {
    d.hessian(
      zeros(1),
      () => {
        throw "stop";
      },
      [1],
      adaptive,
    );
  } catch (error) {
    caught = error as string;
  }
  return [caught, derivative((x) => 3 * x, 1, 1).code];
}
