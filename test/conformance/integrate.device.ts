import { createComplex, createComplexResult } from "microcalc/complex";
import { createResult } from "microcalc/core";
import * as library from "microcalc/integrate";

const STRICT = { relTol: 1e-10, absTol: 0, maxIntervals: 200 };
const quad = library.createIntegrator(STRICT);
const multi = library.createMultiIntegrator(3);
const contour = library.createComplexIntegrator(3);

const complex = (pair) => createComplex(pair[0], pair[1]);

function createRule(kind, order) {
  if (kind === "legendre") return library.createLegendreRule(order);
  return kind === "hermite" ? library.createHermiteRule(order) : library.createLaguerreRule(order);
}

export function single(f, a, b) {
  return library.integrate(createResult(), f, a, b, quad);
}

export function piecewise(f, points) {
  return library.integratePiecewise(createResult(), f, points, quad);
}

export function multiple(f, lower, upper) {
  return library.integrateMultiple(createResult(), f, lower, upper, multi);
}

export function partial(f, point, over, lower, upper) {
  return library.integratePartial(createResult(), f, point, over, lower, upper, multi);
}

export function repeated(f, lower, upper) {
  return [
    library.integrateRepeatedBox(createResult(), f, lower, upper, multi),
    library.integrateRepeated(createResult(), f, lower, upper[0], multi),
  ];
}

export function singleComplex(f, a, b) {
  return library.integrateComplex(createComplexResult(), f, complex(a), complex(b), contour);
}

export function repeatedComplex(f, lowerPairs, upperPairs) {
  const lower = lowerPairs.map(complex);
  const upper = upperPairs.map(complex);
  return [
    library.integrateRepeatedBoxComplex(createComplexResult(), f, lower, upper, contour),
    library.integrateRepeatedComplex(createComplexResult(), f, lower, upper[0], contour),
  ];
}

export function rule(kind, order) {
  return createRule(kind, order);
}

export function gauss(f, a, b, kind, order) {
  return library.integrateGauss(createResult(), f, a, b, createRule(kind, order));
}

export function newtonCotes(f, a, b, steps) {
  return [library.trapezoid, library.simpson, library.boole].map((method) =>
    method(createResult(), f, a, b, steps),
  );
}

export function sampled(values, times) {
  const accumulator = library.createAccumulator();
  times.forEach((time, index) => library.accumulate(accumulator, time, values[index]));
  return {
    streamed: library.accumulated(accumulator),
    trapezoid: library.trapezoidSamples(createResult(), values, times),
    simpson: library.simpsonSamples(createResult(), values, times),
  };
}

function failing(): number {
  throw new Error("sensor lost");
}

export function afterException() {
  let caught = 0;
  try {
    single(failing, 0, 1);
  } catch {
    caught++;
  }
  try {
    multiple(failing, [0, 0], [1, 1]);
  } catch {
    caught++;
  }
  return [caught, single((x) => x, 0, 2), multiple((v) => v[0], [0], [2])];
}
