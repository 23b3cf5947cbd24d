import { createResult } from "microcalc/core";
import {
  createCustomDifferentiator,
  createDifferentiable,
  createDifferentiator,
  createFixedDifferentiator,
} from "microcalc/derivative";
import { createCurveIntegrator, createSurfaceIntegrator } from "microcalc/vectorcalc";
import type { Usage, Usages } from "./usage";

const product = (v) => v[0] * v[1];

function identity(out, v) {
  for (let i = 0; i < v.length; i++) out[i] = v[i];
}

function upward(out) {
  out[0] = out[1] = out[2] = 1;
}

function segment(out, t) {
  out[0] = out[1] = t;
}

function segmentTangent(out) {
  out[0] = out[1] = 1;
}

function sheet(out, v) {
  out[0] = v[0];
  out[1] = v[1];
  out[2] = 1;
}

function sheetTangents(out) {
  out[0] = out[3] = 1;
  out[1] = out[2] = 0;
  out[4] = out[5] = 0;
}

// The stack that a user's own method takes is the user's, so this one calls nothing.
const differentiate = () => 1;

const small = { maxSize: 3 };
const kinds = [
  () => createFixedDifferentiator(1 / 1024, small),
  () => createDifferentiator(small),
  () => createCustomDifferentiator(differentiate, small),
];

/** Each of `fields` with each kind of differentiator, which is the last argument. */
function atPoint(fields: unknown[], argumentsOf: (field) => unknown[]): Usage {
  const calls: Usage["calls"] = [];
  fields.forEach((field) =>
    kinds.forEach((kind) => calls.push(() => argumentsOf(field).concat(kind()))),
  );
  return { writes: [0], workspace: calls[0]().length - 1, calls };
}

// Few intervals, and known tangents in the first call, keep the run on Espruino short.
const brief = { maxIntervals: 2 };
const own = { maxIntervals: 2, differentiate };

function onCurve(fields: unknown[][]): Usage {
  const call = (field, curve, options) => () =>
    [createResult()].concat(field, [curve, 0, 1, createCurveIntegrator(2, options)] as never[]);
  const calls = [call(fields[0], createDifferentiable(segment, segmentTangent), brief)]
    .concat(fields.map((field) => call(field, segment, brief)))
    .concat(call(fields[0], segment, own));
  return { writes: [0], workspace: calls[0]().length - 1, calls };
}

const onSurface = (surface, options, upper) => () => [
  createResult(),
  upward,
  surface,
  [0, 0],
  upper.slice(),
  createSurfaceIntegrator(options),
];

const planeFields = [identity, [product, product]];

export const usages: Usages = {
  createCurveIntegrator: { writes: [], calls: [() => [2, { relTol: 1e-6, maxIntervals: 2 }]] },
  createSurfaceIntegrator: { writes: [], calls: [() => [{ relTol: 1e-6, maxIntervals: 2 }]] },

  gradient: atPoint([product], (f) => [[0, 0], f, [1, 2]]),
  directionalDerivative: atPoint([product], (f) => [createResult(), f, [1, 2], [3, 4]]),
  laplacian: atPoint([product, createDifferentiable(product, identity)], (f) => [
    createResult(),
    f,
    [1, 2],
  ]),
  divergence: atPoint(planeFields, (field) => [createResult(), field, [1, 2]]),
  curl2d: atPoint(planeFields, (field) => [createResult(), field, [1, 2]]),
  curl: atPoint([identity, [product, product, product]], (field) => [[0, 0, 0], field, [1, 2, 3]]),

  lineIntegral: onCurve(planeFields.map((field) => [field])),
  flux: onCurve(planeFields.map((field) => [field])),
  scalarLineIntegral: onCurve([[product]]),
  arcLength: onCurve([[]]),
  surfaceFlux: {
    writes: [0],
    workspace: 5,
    calls: [
      // An empty range, since a real one takes Espruino seconds.
      onSurface(createDifferentiable(sheet, sheetTangents), brief, [0, 1]),
      onSurface(sheet, brief, [1, 1]),
      onSurface(createDifferentiable(sheet, sheetTangents), brief, [1, (v) => v[0]]),
      onSurface(sheet, own, [1, 1]),
    ],
  },
};
