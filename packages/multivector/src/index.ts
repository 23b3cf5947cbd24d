export { createAlgebra } from "./algebra";
export { directionalDerivative, gradient, jacobian } from "./differentiate";
export { exp } from "./exp";
export { grade, gradeProjection, reverse } from "./grades";
export { inverse } from "./inverse";
export { add, scale, subtract } from "./linear";
export {
  copy,
  createDualMultivector,
  createMultivector,
  setBasisVector,
  setConstant,
  setDual,
  setScalar,
  setVariables,
  setZero,
} from "./make";
export { map } from "./map";
export { magnitude, norm, normalize, squaredNorm } from "./norm";
export { derivativePart, getCoefficient, setCoefficient, valuePart } from "./parts";
export { geometricProduct, innerProduct, outerProduct, sandwich } from "./products";
export type { Algebra, MultivectorFunction, Scalar } from "./types";
