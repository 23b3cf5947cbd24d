import { createComplex, createComplexResult } from "microcalc/complex";
import { createResult } from "microcalc/core";
import {
  accumulate,
  createAccumulator,
  createComplexIntegrator,
  createHermiteRule,
  createIntegrator,
  createLaguerreRule,
  createLegendreRule,
  createMultiIntegrator,
} from "microcalc/integrate";
import type { Usage, Usages } from "./usage";

const square = (x) => x * x;
const bell = (x) => 1 / (1 + x * x);
const step = (x) => (x < 0.3 ? 0 : 1);
const reciprocal = (x) => 1 / x;
const logarithm = (x) => Math.log(x);
const first = (v) => v[0];
const sum = (v) => v[0] + v[1];
const identity = (out, z) => {
  out.re = z.re;
  out.im = z.im;
};
const firstComplex = (out, z) => {
  out.re = z[0].re;
  out.im = z[0].im;
};

const logarithmOfReal = (out, z) => {
  out.re = out.im = Math.log(z.re);
};

const quad = () => createIntegrator({ maxIntervals: 8 });
// Spoilt limits make hard integrals, and Espruino is slow.
const SMALL = { maxIntervals: 2, maxEvaluations: 1 };
const multi = () => createMultiIntegrator(2, SMALL);
const roomy = () => createMultiIntegrator(2, { maxIntervals: 6 });
const contour = () => createComplexIntegrator(2, SMALL);
const zero = () => createComplex(0, 0);
const corner = () => createComplex(1, 2);

/** A function that writes a result first, and takes a workspace last. */
function adaptive(createOut, ...calls: (() => unknown[])[]): Usage {
  return {
    writes: [0],
    workspace: calls[0]().length,
    calls: calls.map((rest) => () => [createOut()].concat(rest())),
  };
}

function fixed(...calls: (() => unknown[])[]): Usage {
  return {
    writes: [0],
    calls: calls.map((rest) => () => ([createResult()] as unknown[]).concat(rest())),
  };
}

const creator = (call: () => unknown[]): Usage => ({ writes: [], calls: [call] });
const newtonCotes = () => fixed(() => [square, 0, 1, 8]);
const samples = () =>
  fixed(
    () => [
      [0, 1, 4, 9],
      [0, 1, 2, 4],
    ],
    () => [[0, 1, 4], 0.5],
  );

function started() {
  const accumulator = createAccumulator();
  accumulate(accumulator, 0, 1);
  return accumulator;
}

export const usages: Usages = {
  createIntegrator: creator(() => [{ relTol: 1e-8, absTol: 0, maxIntervals: 4 }]),
  createMultiIntegrator: creator(() => [2, { relTol: 1e-8, maxIntervals: 4, maxEvaluations: 100 }]),
  createComplexIntegrator: creator(() => [2, { absTol: 1e-8, maxIntervals: 4 }]),
  createLegendreRule: creator(() => [5]),
  createHermiteRule: creator(() => [5]),
  createLaguerreRule: creator(() => [5]),
  createAccumulator: creator(() => []),

  integrate: adaptive(
    createResult,
    () => [bell, 0, 1, quad()],
    () => [bell, -Infinity, Infinity, quad()],
    () => [logarithm, 0, 1, quad()],
    () => [step, 0, 1, quad()],
    () => [reciprocal, 0, 1, quad()],
    () => [square, 0, 1, createIntegrator({ maxIntervals: -1 })],
  ),
  integratePiecewise: adaptive(
    createResult,
    () => [square, [0, 0.3, 1], createIntegrator({ maxIntervals: 2 })],
    () => [logarithm, [0, 1, Infinity], quad()],
  ),
  integrateMultiple: adaptive(
    createResult,
    () => [first, [0], [1], multi()],
    () => [sum, [0, 0], [1, first], multi()],
    () => [(v) => step(v[1]), [0, 0], [1, 1], multi()],
    () => [(v) => Math.log(v[0]), [0], [1], roomy()],
    () => [(v) => bell(v[0]), [0, 0], [Infinity, 1], multi()],
  ),
  integratePartial: adaptive(createResult, () => [sum, [1, 2], [1], [0], [1], multi()]),
  integrateRepeated: adaptive(createResult, () => [square, [1, 0], 2, multi()]),
  integrateRepeatedBox: adaptive(createResult, () => [square, [0, 0], [2, 1], multi()]),

  integrateComplex: adaptive(
    createComplexResult,
    () => [identity, zero(), corner(), contour()],
    () => [logarithmOfReal, zero(), corner(), createComplexIntegrator(1, { maxIntervals: 6 })],
    () => [identity, zero(), createComplex(Infinity, 0), contour()],
  ),
  integrateMultipleComplex: adaptive(
    createComplexResult,
    () => [firstComplex, [zero()], [corner()], contour()],
    () => [firstComplex, [zero(), zero()], [corner(), corner()], contour()],
  ),
  integratePartialComplex: adaptive(createComplexResult, () => [
    firstComplex,
    [zero(), corner()],
    [0],
    [zero()],
    [corner()],
    contour(),
  ]),
  integrateRepeatedComplex: adaptive(
    createComplexResult,
    () => [identity, [zero(), zero()], corner(), contour()],
    () => [identity, [corner(), zero()], zero(), contour()],
  ),
  integrateRepeatedBoxComplex: adaptive(createComplexResult, () => [
    identity,
    [zero(), zero()],
    [corner(), corner()],
    contour(),
  ]),

  trapezoid: newtonCotes(),
  simpson: newtonCotes(),
  boole: newtonCotes(),
  integrateGauss: fixed(
    () => [square, 0, 1, createLegendreRule(3)],
    () => [square, 0, 1, createHermiteRule(3)],
    () => [bell, 0, Infinity, createLaguerreRule(3)],
  ),
  integrateWeighted: fixed(() => [square, 1, 2, createHermiteRule(3)]),
  integrateGaussBox: adaptive(createResult, () => [
    sum,
    [0, 0],
    [1, 2],
    createLegendreRule(2),
    multi(),
  ]),

  trapezoidSamples: samples(),
  simpsonSamples: samples(),
  accumulate: { writes: [], workspace: 0, calls: [() => [started(), 0.5, 2]] },
  accumulated: { writes: [], workspace: 0, calls: [() => [started()]] },
  resetAccumulator: { writes: [], workspace: 0, calls: [() => [started()]] },
};
