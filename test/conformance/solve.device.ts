import { createGradient, createTape, constant, multiply } from "microcalc/autodiff";
import { derivativeOf, gradientOf, jacobianOf } from "microcalc/compile";
import {
  createResult,
  type ScalarFunction,
  type Vector,
  type VectorFunction,
} from "microcalc/core";
import {
  brent,
  createCurveFitter,
  createSolver,
  createSystemSolver,
  fitCurve,
  type Model,
  type ModelGradient,
  newton,
  newtonSystem,
  residualSumOfSquares,
  standardErrors,
} from "microcalc/solve";

export function bracketed(f: ScalarFunction, a: number, b: number) {
  return brent(createResult(), f, a, b, createSolver());
}

export function guessed(f: ScalarFunction, derivative: ScalarFunction | null, guess: number) {
  return newton(createResult(), f, derivative, guess, createSolver());
}

export function system(f: VectorFunction, jacobian: VectorFunction | null, point: number[]) {
  const status = newtonSystem(point, f, jacobian, point, createSystemSolver(point.length));
  return { code: status.code, point };
}

export function fit<X>(
  model: Model<X>,
  gradient: ModelGradient<X> | null,
  xs: X[],
  ys: number[],
  params: number[],
) {
  const fitter = createCurveFitter(params.length);
  const errors = new Float64Array(params.length);
  const status = fitCurve(params, model, gradient, xs, new Float64Array(ys), params, fitter);
  standardErrors(errors, fitter);
  return { code: status.code, params, errors, sum: residualSumOfSquares(fitter) };
}

const square = (x: number) => x * x - 2;
const crossing = (v: Vector) => [v[0] * v[0] + v[1] * v[1] - 25, v[0] * v[1] - 12];
const ray = (p: Vector, x: number) => p[0] * p[0] * x;

export function withGeneratedSlopes() {
  const taped = createGradient(
    (p, tape, x: number) => multiply(multiply(p[0], p[0], tape), constant(x, tape), tape),
    1,
    createTape(8),
  );
  const miss = (out: Vector, v: Vector) => crossing(v).forEach((value, row) => (out[row] = value));
  return {
    root: guessed(square, derivativeOf(square), 1),
    system: system(miss, jacobianOf(crossing), [5, 1]),
    fits: [gradientOf(ray), taped].map((gradient) => fit(ray, gradient, [1, 2], [9, 18], [2])),
  };
}

/** What a fit and a system say from inside their own callback, and after it has thrown. */
export function codesAroundException() {
  const fitter = createCurveFitter(1);
  const solver = createSystemSolver(1);
  const codes: string[] = [];
  const runFit = (model: Model) => fitCurve([0], model, null, [1, 2], [2, 4], [1], fitter).code;
  const runSystem = (f: VectorFunction) => newtonSystem([0], f, null, [1], solver).code;
  const goodFit = () => runFit((p, x) => p[0] * x);
  const goodSystem = () => runSystem((out, v) => (out[0] = v[0] - 2));
  try {
    runFit(() => {
      throw goodFit();
    });
  } catch (code) {
    codes.push(code as string, goodFit());
  }
  try {
    runSystem(() => {
      throw goodSystem();
    });
  } catch (code) {
    codes.push(code as string, goodSystem());
  }
  return codes;
}
