export {
  type ComplexField,
  type ComplexIntegrator,
  createComplexIntegrator,
} from "./complex/complex-integrator";
export {
  integrateComplex,
  integrateMultipleComplex,
  integratePartialComplex,
} from "./complex/integrals";
export { integrateRepeatedBoxComplex, integrateRepeatedComplex } from "./complex/repeated";
export {
  accumulate,
  accumulated,
  type Accumulator,
  createAccumulator,
  resetAccumulator,
} from "./fixed/accumulator";
export { integrateGauss, integrateWeighted } from "./fixed/gauss";
export { integrateGaussBox } from "./fixed/gauss-box";
export {
  createHermiteRule,
  createLaguerreRule,
  createLegendreRule,
  type GaussRule,
} from "./fixed/gauss-rule";
export { boole, simpson, trapezoid } from "./fixed/newton-cotes";
export { simpsonSamples, type Spacing, trapezoidSamples } from "./fixed/samples";
export { integrate } from "./integrate";
export { createIntegrator, type Integrator, type IntegratorOptions } from "./integrator";
export {
  createMultiIntegrator,
  type MultiIntegrator,
  type MultiIntegratorOptions,
} from "./multiple/multi-integrator";
export { integrateMultiple, integratePartial } from "./multiple/multiple";
export type { Limit, Limits } from "./multiple/nest";
export { integrateRepeated, integrateRepeatedBox } from "./multiple/repeated";
export { integratePiecewise } from "./piecewise";
