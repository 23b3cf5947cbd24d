import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { cooling, coolingSlopes } from "../models/cooling";
import type { FitInputs, Work } from "../types";

export function fit({ xs, ys, guess, effort }: FitInputs): Work<number[]> {
  const data = { x: xs, y: ys };
  const model = (p: number[]) => (t: number) => cooling(p, t);
  const options = {
    initialValues: guess,
    maxIterations: effort,
    errorTolerance: 0,
    jacobianFunction: (p: number[]) => (t: number) => coolingSlopes(p, t),
  };
  return {
    run: () => levenbergMarquardt(data, model, options).parameterValues,
    read: (parameters) => parameters,
  };
}
