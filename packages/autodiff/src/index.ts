export { add, divide, multiply, negate, subtract } from "./arithmetic";
export { createForwardGradient, createGradient, createHessian, createJacobian } from "./callbacks";
export { equal, greater, greaterOrEqual, less, lessOrEqual, notEqual } from "./compare";
export { derivative, differentiate } from "./differentiate";
export { exp, expm1, log, log10, log1p, log2 } from "./exponential";
export { createForward, dual, duals, readSlope } from "./forward";
export { gradient, jacobian } from "./gradient";
export { hessian } from "./hessian";
export { acosh, asinh, atanh, cosh, sinh, tanh } from "./hyperbolic";
export { abs, ceil, floor, max, min, remainder, round, sign, trunc } from "./piecewise";
export { cbrt, hypot, pow, powi, sqrt } from "./powers";
export { dot, multiplyMatrices } from "./products";
export { lock, replay } from "./replay";
export { createSolver, solve } from "./solve";
export type { Solver } from "./solve";
export { createTape, variable, variables } from "./tape";
export { partialDerivative } from "./taylor";
export {
  UNTRACKED,
  asTracked,
  constant,
  constants,
  createTrackedVector,
  readValue,
  reset,
} from "./tracker";
export { acos, asin, atan, atan2, cos, sin, tan } from "./trigonometric";
export type {
  DerivativeCallback,
  Forward,
  ReadonlyTrackedVector,
  Tape,
  Tracked,
  TrackedFunction,
  TrackedVector,
  TrackedVectorFunction,
  Tracker,
} from "./types";
