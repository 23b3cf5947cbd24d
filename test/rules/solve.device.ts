import { createResult, type Vector } from "microcalc/core";
import { createCurveFitter, createSolver, createSystemSolver, fitCurve } from "microcalc/solve";
import type { Usages } from "./usage";

const parabola = (x: number) => x * x - 2;
const slope = (x: number) => 2 * x;
const jump = (x: number) => (x < 1 ? -1 : 1);
const nothing = () => NaN;

function pair(out: Vector, v: Vector) {
  out[0] = v[0] - 2;
  out[1] = v[0] + v[1] - 3;
}

function pairSlopes(out: Vector) {
  out[0] = out[2] = out[3] = 1;
  out[1] = 0;
}

function contradiction(out: Vector, v: Vector) {
  out[0] = v[0] + v[1];
  out[1] = v[0] + v[1] - 1;
}

const ray = (p: Vector, x: number) => p[0] * x;

function rayGradient(out: Vector, p: Vector, x: number) {
  out[0] = x;
  return p[0] * x;
}

const BRIEF = { maxIterations: 4 };

function fitted() {
  const fitter = createCurveFitter(1);
  fitCurve([0], ray, rayGradient, [1, 2], [2, 5], [2], fitter);
  return fitter;
}

export const usages: Usages = {
  createSolver: { writes: [], calls: [() => [{ relTol: 1e-6, absTol: 0, maxIterations: 20 }]] },
  createSystemSolver: {
    writes: [],
    calls: [() => [2, { relTol: 1e-6, absTol: 0, maxIterations: 20 }]],
  },
  createCurveFitter: { writes: [], calls: [() => [2, { relTol: 1e-6, maxIterations: 20 }]] },
  brent: {
    writes: [0],
    workspace: 4,
    calls: [
      () => [createResult(), parabola, 1, 2, createSolver({ maxIterations: 12 })],
      () => [createResult(), parabola, 2, 3, createSolver()],
      () => [createResult(), jump, 1 - 1e-14, 1 + 1e-14, createSolver()],
    ],
  },
  newton: {
    writes: [0],
    workspace: 4,
    calls: [
      () => [createResult(), parabola, slope, 1.4, createSolver({ maxIterations: 6 })],
      () => [createResult(), parabola, null, 1.4, createSolver({ maxIterations: 6 })],
      () => [createResult(), parabola, slope, 0, createSolver()],
      () => [createResult(), nothing, null, 1, createSolver()],
    ],
  },
  newtonSystem: {
    writes: [0],
    workspace: 4,
    calls: [
      () => [[0, 0], pair, pairSlopes, [2.1, 1.1], createSystemSolver(2, BRIEF)],
      () => [[0, 0], pair, null, [2.1, 1.1], createSystemSolver(2, BRIEF)],
      () => [[0, 0], pair, null, [1e-9, 1e-9], createSystemSolver(2, { maxIterations: 1 })],
      () => [[0, 0], contradiction, null, [1, 1], createSystemSolver(2, BRIEF)],
    ],
  },
  fitCurve: {
    writes: [0],
    workspace: 6,
    calls: [
      () => [[0], ray, rayGradient, [1, 2], [2, 5], [2], createCurveFitter(1, BRIEF)],
      () => [[0], ray, null, [1, 2], [2, 5], [0.5], createCurveFitter(1, BRIEF)],
      () => [[0], ray, null, [1, 2], [2, 5], [1e-9], createCurveFitter(1, { maxIterations: 1 })],
      () => [[0], ray, rayGradient, [0, 0], [2, 5], [2], createCurveFitter(1, BRIEF)],
      () => [[0], nothing, null, [1, 2], [2, 5], [2], createCurveFitter(1, BRIEF)],
    ],
  },
  standardErrors: {
    writes: [0],
    workspace: 1,
    calls: [() => [[0], fitted()], () => [[0], createCurveFitter(1)]],
  },
  residualSumOfSquares: { writes: [], workspace: 0, calls: [() => [fitted()]] },
};
