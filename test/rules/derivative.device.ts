import { createComplex, createComplexResult } from "microcalc/complex";
import { createResult } from "microcalc/core";
import {
  createComplexDifferentiator,
  createCustomDifferentiator,
  createDifferentiable,
  createDifferentiator,
  createFixedDifferentiator,
  createGoodness,
  createLinearModel,
  createQuadraticModel,
} from "microcalc/derivative";
import type { Usage, Usages } from "./usage";

// Low powers end a search within a few steps, which keeps the run on Espruino short.
const square = (x) => x * x;
const field = (v) => v[0] * v[1];
const kinked = (v) => (v[0] < 1 ? 1 : v[0]) * v[1];

function fieldGradient(out, v) {
  out[0] = v[1];
  out[1] = v[0];
}

function symmetric(out) {
  out[0] = out[3] = 0;
  out[1] = out[2] = 1;
}

function complexSquare(out, z) {
  out.re = z.re * z.re - z.im * z.im;
  out.im = 2 * z.re * z.im;
}

function complexProduct(out, z) {
  out.re = z[0].re * z[1].re - z[0].im * z[1].im;
  out.im = z[0].re * z[1].im + z[0].im * z[1].re;
}

// The frame of a user's own method is the user's stack. XS drops this one's at the call.
const ownMethod = (f, x) => f(x + 1);

const small = { maxSize: 4 };
const adaptive = () => createDifferentiator(small);
const fixed = () => createFixedDifferentiator(1 / 1024, small);
const kinds = [
  fixed,
  adaptive,
  () => createFixedDifferentiator(1 / 1024, { method: "backward", maxSize: 4 }),
  () => createDifferentiator({ method: "forward", maxSize: 4 }),
  () => createCustomDifferentiator(ownMethod, small),
  () => createDifferentiator({ maxSize: -1 }),
];

const fields = () => [
  field,
  createDifferentiable(field, fieldGradient),
  createDifferentiable(field, fieldGradient, symmetric),
];
const vectorFields = () => [
  fieldGradient,
  [field, field],
  createDifferentiable(fieldGradient, symmetric),
];

/** The first of `functions` with every kind of differentiator, and the others with two kinds. */
function usage(functions: unknown[], argumentsOf: (f, diff) => unknown[]): Usage {
  const calls: Usage["calls"] = [];
  functions.forEach((f, index) =>
    (index ? [fixed, adaptive] : kinds).forEach((kind) => calls.push(() => argumentsOf(f, kind()))),
  );
  return { writes: [0], workspace: calls[0]().length - 1, calls };
}

function model(create) {
  const made = create(2);
  made.value = 1;
  return made;
}

export const usages: Usages = {
  createDifferentiator: {
    writes: [],
    calls: [() => [{ method: "forward", maxSize: 2 }], () => []],
  },
  createFixedDifferentiator: { writes: [], calls: [() => [0.5, { maxSize: 2 }]] },
  createCustomDifferentiator: { writes: [], calls: [() => [ownMethod, { maxSize: 2 }]] },
  createComplexDifferentiator: { writes: [], workspace: 0, calls: [() => [adaptive(), 2]] },
  createDifferentiable: { writes: [], calls: [() => [field, fieldGradient, symmetric]] },
  createLinearModel: { writes: [], calls: [() => [2]] },
  createQuadraticModel: { writes: [], calls: [() => [2]] },
  createGoodness: { writes: [], calls: [() => []] },

  derivative: {
    writes: [0],
    workspace: 4,
    calls: [adaptive].concat(kinds).map((kind) => () => [createResult(), square, 1, 2, kind()]),
  },
  partialDerivative: usage(fields(), (f, diff) => [createResult(), f, [1, 2], 1, 2, diff]),
  mixedDerivative: usage(fields().concat(kinked), (f, diff) => [
    createResult(),
    f,
    [1, 2],
    [0, 1, 1],
    diff,
  ]),
  componentDerivative: usage(vectorFields(), (f, diff) => [createResult(), f, [1, 2], 1, 0, diff]),
  gradient: usage(fields().concat(kinked), (f, diff) => [[0, 0], f, [1, 2], diff]),
  hessian: usage(fields(), (f, diff) => [[0, 0, 0, 0], f, [1, 2], diff]),
  jacobian: usage(vectorFields(), (f, diff) => [[0, 0, 0, 0], f, [1, 2], diff]),
  columnMajorJacobian: usage(vectorFields(), (f, diff) => [[0, 0, 0, 0], f, [1, 2], diff]),
  jacobianColumn: usage(vectorFields(), (f, diff) => [[0, 0], f, [1, 2], 1, diff]),

  complexDerivative: usage([complexSquare], (f, diff) => [
    createComplexResult(),
    f,
    createComplex(1, 2),
    1,
    createComplexDifferentiator(diff),
  ]),
  complexMixedDerivative: usage([complexProduct], (f, diff) => [
    createComplexResult(),
    f,
    [createComplex(1, 2), createComplex(3, 4)],
    [0, 1],
    createComplexDifferentiator(diff, 2),
  ]),
  complexStep: usage([complexSquare], (f, diff) => [
    createResult(),
    f,
    3,
    createComplexDifferentiator(diff),
  ]),

  approximateLinear: usage(fields(), (f, diff) => [createLinearModel(2), f, [1, 2], diff]),
  approximateQuadratic: usage(fields(), (f, diff) => [createQuadraticModel(2), f, [1, 2], diff]),
  predict: {
    writes: [],
    calls: [createQuadraticModel, createLinearModel].map((create) => () => [model(create), [1, 2]]),
  },
  goodnessOfFit: {
    writes: [0],
    workspace: 1,
    calls: [
      () => [
        createGoodness(),
        model(createLinearModel),
        field,
        [
          [1, 2],
          [3, 4],
        ],
      ],
      () => [createGoodness(), model(createQuadraticModel), field, [1, 2, 3, 4]],
    ],
  },
};
