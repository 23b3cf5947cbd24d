import ode45 from "ode45-cash-karp";
import { vectorOf } from "../arrays";
import { SYSTEMS } from "../models/systems";
import type { OdeInputs, Work } from "../types";

/** It must be told a first step. This one is near those that it settles on. */
const FIRST_STEP = 0.05;

export function trajectory(inputs: OdeInputs & { isAbsolute: boolean }): Work {
  const { start, end } = inputs;
  const y = vectorOf(start, inputs.arrayType);
  const solver = ode45(y, SYSTEMS[inputs.system], 0, FIRST_STEP, {
    tol: inputs.effort,
    errorScaleFunction: inputs.isAbsolute ? () => 1 : undefined,
  });
  return {
    reset: () => {
      for (let i = 0; i < start.length; i++) y[i] = start[i];
      solver.t = 0;
      solver.dt = FIRST_STEP;
    },
    run: () => solver.steps(Infinity, end),
    read: () => y,
  };
}
