import { cos, createApproximator, createFitter, createRootFinder } from "microcalc/poly";
import { createTerms, pow, sin } from "microcalc/poly";
import type { Usage, Usages } from "./usage";

const room = (length: number) => new Float64Array(length);
const square = (x: number) => x * x;
const kink = (x: number) => Math.abs(x);
const terms = () => [
  [2.5, pow(2), sin],
  [-1, [pow(-1), cos], pow(0)],
];

const binary: Usage = {
  writes: [0],
  calls: [() => [room(4), [2, -3, 1], [1, 2]], () => [room(1), [2, -3, 1], [1, 2]]],
};
const withNumber: Usage = { writes: [0], calls: [() => [room(4), [2, -3, 1], 0.5]] };
const onTerms: Usage = {
  writes: [0],
  calls: [
    () => [createTerms(3, 2), terms(), [[3, pow(1), sin]]],
    () => [createTerms(1, 2), terms(), terms()],
  ],
};

export const usages: Usages = {
  evaluate: { writes: [], calls: [() => [[2, -3, 1], 0.5]] },
  degree: { writes: [], calls: [() => [[2, -3, 1, 0]]] },
  evaluateDerivatives: withNumber,
  scale: withNumber,
  integrate: withNumber,
  differentiate: { writes: [0], calls: [() => [room(2), [2, -3, 1]]] },
  add: binary,
  subtract: binary,
  multiply: binary,
  compose: binary,
  divide: {
    writes: [0, 1],
    calls: [() => [room(2), room(1), [2, -3, 1], [1, 2]], () => [room(2), room(1), [1], [0]]],
  },
  format: { writes: [], allocates: true, calls: [() => [[2, -3, 1]]] },

  createRootFinder: { writes: [], calls: [() => [2]] },
  roots: {
    writes: [0, 1],
    workspace: 3,
    calls: [
      () => [room(2), room(2), [5, 2, 1], createRootFinder(2)],
      () => [room(2), room(2), [9, -6, 1], createRootFinder(2)],
      () => [room(2), room(2), [9 + 2e-15, -6, 1], createRootFinder(2)],
      () => [room(2), room(2), [0], createRootFinder(2)],
    ],
  },

  createFitter: { writes: [], calls: [() => [2]] },
  fit: {
    writes: [0],
    workspace: 3,
    calls: [
      () => [room(2), [0, 1, 2], [1, 3, 4], createFitter(1)],
      () => [room(2), [1, 1, 1], [1, 3, 4], createFitter(1)],
    ],
  },

  createApproximator: { writes: [], calls: [() => [{ maxDegree: 4, relTol: 1e-6, absTol: 0 }]] },
  approximate: {
    writes: [0],
    workspace: 4,
    calls: [
      () => [room(3), square, 0, 2, createApproximator({ maxDegree: 4 })],
      () => [room(3), kink, -1, 2, createApproximator({ maxDegree: 4 })],
    ],
  },
  evaluateChebyshev: { writes: [], calls: [() => [[1.5, 2, 0.5], 0, 2, 0.5]] },
  fromChebyshev: { writes: [0], calls: [() => [room(3), [1.5, 2, 0.5], 0, 2]] },

  pow: { writes: [], calls: [() => [2]] },
  createTerms: { writes: [], calls: [() => [2, 2, 2]] },
  evaluateTerms: { writes: [], calls: [() => [terms(), [2, 0.5]]] },
  gradientOfTerms: { writes: [0], calls: [() => [room(2), terms(), [2, 0.5]]] },
  addTerms: onTerms,
  subtractTerms: onTerms,
  multiplyTerms: onTerms,
  formatTerms: { writes: [], allocates: true, calls: [() => [terms()]] },
};
