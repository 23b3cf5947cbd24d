export { brent } from "./brent";
export { fitCurve } from "./fit";
export { residualSumOfSquares, standardErrors } from "./fit-statistics";
export {
  createCurveFitter,
  type CurveFitter,
  type CurveFitterOptions,
  type Model,
  type ModelGradient,
} from "./fitter";
export { newton } from "./newton";
export { newtonSystem } from "./newton-system";
export { createSolver, type Solver, type SolverOptions } from "./solver";
export { createSystemSolver, type SystemSolver } from "./system-solver";
