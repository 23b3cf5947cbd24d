import {
  createForward,
  createForwardGradient,
  createGradient,
  createTape,
} from "microcalc/autodiff";
import { differentiable, gradientOf, hessianOf, specialize } from "microcalc/compile";
import type { Vector } from "microcalc/core";
import { evaluate } from "microcalc/poly";

const f = (v: Vector): number =>
  v[1] * Math.sin(v[0]) + v[0] * Math.cos(v[1]) + v[0] * v[1] * Math.exp(v[2]);

/** The same, and cheaper by itself, since it reads each variable once. */
function withLocals(v: Vector): number {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  return y * Math.sin(x) + x * Math.cos(y) + x * y * Math.exp(z);
}

const cost = (p: number[], xs: number[]): number =>
  xs.reduce((sum, x) => sum + (x > p[1] ? Math.exp(p[0] * p[1]) * x : xs[p[0] | 0] * p[1] ** 2), 0);

const NINTH_DEGREE = [1.1, 2.2, -3.3, 4.4, 5.5, 6.6, 7.7, 8.8, 9.9, 10.1];
const TYPED_NINTH_DEGREE = new Float64Array(NINTH_DEGREE);

const gradient = gradientOf(f);
const sizedGradient = gradientOf(withLocals, { size: 3 });
const polynomial = specialize((x: number) => evaluate(NINTH_DEGREE, x));
const identity = (x: number): number => x;
const costHessian = hessianOf(cost);
const normGradient = gradientOf((v) => Math.hypot(...v));
const trackedCost = differentiable(cost);
const reverseGradient = createGradient(trackedCost, 3, createTape());
const forwardGradient = createForwardGradient(trackedCost, 3, createForward());

const point = [0.7, 1.3, 0.4];
const data = [1, 2];
const out = [0, 0, 0];
const matrix = [0, 0, 0, 0, 0, 0, 0, 0, 0];
const typedPoint = new Float64Array(point);
const typedOut = new Float64Array(3);
const inPlace = new Float64Array(point);

export const plain = () => f(point);
export const withGradient = () => gradient(out, point);
export const typedPlain = () => f(typedPoint);
export const typedWithGradient = () => gradient(typedOut, typedPoint);
export const plainWithLocals = () => withLocals(point);
export const sizedWithGradient = () => sizedGradient(out, point);

export const horner = () => evaluate(NINTH_DEGREE, 0.3);
export const typedHorner = () => evaluate(TYPED_NINTH_DEGREE, 0.3);
export const unrolled = () => polynomial(0.3);
export const callAlone = () => identity(0.3);

export const loopWithUnusedVariable = () => costHessian(matrix, point, data);
export const unsized = () => normGradient(out, point);
export const unsizedInPlace = () => normGradient(inPlace, inPlace);
export const reverse = () => reverseGradient(out, point, data);
export const forward = () => forwardGradient(out, point, data);
