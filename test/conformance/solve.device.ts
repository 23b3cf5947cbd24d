import { createResult, type ScalarFunction, type VectorFunction } from "microcalc/core";
import {
  brent,
  createFitter,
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
  const fitter = createFitter(params.length);
  const errors = new Float64Array(params.length);
  const status = fitCurve(params, model, gradient, xs, new Float64Array(ys), params, fitter);
  standardErrors(errors, fitter);
  return { code: status.code, params, errors, sum: residualSumOfSquares(fitter) };
}

/** What a fit and a system say from inside their own callback, and after it has thrown. */
export function codesAroundException() {
  const fitter = createFitter(1);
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
