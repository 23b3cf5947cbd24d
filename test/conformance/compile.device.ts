import * as ad from "microcalc/autodiff";
import {
  constant,
  derivativeOf,
  differentiable,
  gradientOf,
  hessianOf,
  jacobianOf,
  specialize,
} from "microcalc/compile";
import { cos, sin, sqrt, tanh } from "microcalc/math";
import { createMatrix, multiply } from "microcalc/matrix";
import { evaluate } from "microcalc/poly";

const NINTH_DEGREE = [1, -2, 3, -4, 5, -6, 7, -8, 9, -10];

function root(a: number): number {
  let x = a;
  for (let i = 0; i < 60; i++) {
    const next = (x + a / x) / 2;
    if (Math.abs(next - x) <= 1e-15 * x) return next;
    x = next;
  }
  return NaN;
}

function cost(p: number[], xs: number[], ys: number[]): number {
  let sum = 0;
  for (let i = 0; i < xs.length; i++) sum += (p[0] * xs[i] + p[1] - ys[i]) ** 2;
  return sum;
}

const gradient = gradientOf(([x, y, z]) => y * sin(x) + x * cos(y) + x * y * Math.exp(z));
const squaredLength = gradientOf(([x, y]) => sqrt(x * x + y * y) ** 2);
const costHessian = hessianOf(cost);
const polar = jacobianOf(([r, angle]) => [r * cos(angle), r * sin(angle)]);
const product = specialize((out: number[], a: number[], b: number[]) =>
  multiply(createMatrix(2, 2, out), createMatrix(2, 2, a), createMatrix(2, 2, b)),
);

export const polynomial = specialize((x: number) => evaluate(NINTH_DEGREE, x));
export const tanhSlope = derivativeOf(tanh);
export const rootCurvature = derivativeOf(root, 2);
export const clampedSlope = derivativeOf((x) => sqrt(Math.max(x, 0)));
export const guardedSlope = derivativeOf((x, table: Float64Array, i: number) => {
  const first = i >= 0 ? table[i] * x : x;
  return i > 0 ? first * table[i] : first;
});
export const longSumSlope = derivativeOf((x) => {
  let sum = 0;
  for (let k = 1; k <= 300; k++) sum += 1 / (x + k);
  return sum;
});

export const table = () => constant(() => new Float64Array([0.1, evaluate(NINTH_DEGREE, 2)]));
export const guardedAt = (i: number) => guardedSlope(1, new Float64Array([2, 3]), i);

export function gradientInPlace(point: number[]) {
  const v = new Float64Array(point);
  return [gradient(v, v), v];
}

export function squaredLengthGradient(v: number[]) {
  squaredLength(v, v);
  return v;
}

export function hessianOfCost(p: number[], xs: number[], ys: number[]) {
  const out = new Float64Array(4);
  return [costHessian(out, p, xs, ys), out];
}

export const polarJacobian = (v: number[]) => polar(new Float64Array(2 * v.length), v);

export const square = (a: number[]) => [product(a, a, a).code, a];

const productGradient = gradientOf((v) => v.reduce((a, b) => a * b));

/** The gradient into an array with the same contents as the point, then into the point. */
export function unsizedGradients(point: number[]) {
  const [out, v] = [new Float64Array(point), new Float64Array(point)];
  return [
    productGradient(out, v),
    out,
    productGradient(v, v),
    v,
    productGradient(point, point),
    point,
  ];
}

const optionalSlope = derivativeOf((x, n: number, weights?: Float64Array) => {
  let sum = x;
  for (let i = 0; i < n; i++) sum += weights![0] * x;
  return sum;
});
export const withoutData = () => [optionalSlope(1, 0), optionalSlope(1, 2, new Float64Array([3]))];

const manyTerms = gradientOf(([x, y]) => {
  let sum = 0;
  for (let k = 1; k <= 200; k++) sum += x > k ? (x * y) / k : y;
  return sum;
});
const manySteps = hessianOf(([x, y]) => {
  for (let i = 0; i < 50; i++) x = (x * x + 1) / (x + y);
  return x;
});
const manyVariables = gradientOf((v) => v.reduce((sum, x, i) => sum + i * x * x, 0), { size: 100 });

export function large() {
  const [gradient, hessian, v] = [[0, 0], [0, 0, 0, 0], new Float64Array(100).fill(1)];
  manyTerms(gradient, [2.5, 2]);
  manySteps(hessian, [1, 2]);
  manyVariables(v, v);
  return [gradient, hessian, v[99]];
}

const trackedFit = differentiable(([a, b], xs: Float64Array) => {
  let sum = 0;
  for (const x of xs) sum += x > a ? a * b * x : xs[Math.floor(b)] * b;
  return sum;
});

export function forwardOverData(count: number) {
  const out = [0, 0];
  const gradient = ad.createForwardGradient(trackedFit, 2, ad.createForward(16));
  return [gradient(out, [1, 3], new Float64Array(count).fill(2)), out];
}

/** What a tape that was recorded at (3, 0.5) says at each of the points. */
export function replays(points: number[][]) {
  const [tape, v] = [ad.createTape(), ad.createTrackedVector(2)];
  ad.variables(v, [3, 0.5], tape);
  const y = trackedFit(v, tape, new Float64Array([2, 4]));
  ad.lock(tape);
  return points.map((point) =>
    ad.replay(point, tape).ok ? ad.readValue(y, tape) : tape.status.code,
  );
}
