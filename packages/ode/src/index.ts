export { advanceOde, solveOde, startOde } from "./adaptive";
export { rk4 } from "./rk4";
export {
  createOdeSolver,
  odeEvaluations,
  type OdeFunction,
  type OdeOptions,
  type OdeSolver,
  odeTime,
} from "./solver";
