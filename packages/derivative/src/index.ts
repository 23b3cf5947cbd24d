export { createDifferentiator } from "./adaptive";
export { complexDerivative, complexMixedDerivative, createComplexDifferentiator } from "./complex";
export type { ComplexDifferentiator, ComplexField } from "./complex";
export { complexStep } from "./complex-step";
export { createCustomDifferentiator } from "./custom";
export { derivative } from "./derivative";
export { createDifferentiable } from "./differentiable";
export { createGoodness, goodnessOfFit } from "./fit";
export type { Goodness } from "./fit";
export { createFixedDifferentiator } from "./fixed";
export { gradient } from "./gradient";
export { hessian } from "./hessian";
export { columnMajorJacobian, jacobian, jacobianColumn } from "./jacobian";
export {
  approximateLinear,
  approximateQuadratic,
  createLinearModel,
  createQuadraticModel,
  predict,
} from "./model";
export type { LinearModel, QuadraticModel } from "./model";
export { componentDerivative, mixedDerivative, partialDerivative } from "./partial";
export type { Derivatives, Differentiator, DifferentiatorOptions, VectorField } from "./types";
