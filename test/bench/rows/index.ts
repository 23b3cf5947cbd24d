import { integrals, integralsAsAsked, integralsByGauss, ode, polynomial } from "./calculus";
import { gradient, jacobian, replay, replayWithGradient } from "./derivatives";
import { fit, kalman } from "./estimation";
import { motor } from "./geometry";
import { kernelProduct, kernelSolve, product, solution } from "./matrices";
import type { Row } from "./types";

export const ROWS: Row[] = [
  gradient,
  jacobian,
  polynomial,
  ...[3, 4].flatMap((size) => [kernelProduct(size, "Float32Array"), kernelProduct(size, "Array")]),
  kernelSolve,
  product(8),
  product(16),
  solution(8),
  solution(16),
  integrals,
  integralsAsAsked,
  integralsByGauss,
  ode,
  kalman,
  motor,
  replay,
  replayWithGradient,
  fit,
];
