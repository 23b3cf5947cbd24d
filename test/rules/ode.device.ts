import { createOdeSolver, startOde } from "microcalc/ode";
import type { Usages } from "./usage";

function spring(out, y) {
  out[0] = y[1];
  out[1] = -y[0];
}

function explosion(out, y) {
  out[0] = y[0] * y[0];
  out[1] = 0;
}

const solver = () => createOdeSolver(2, { maxSteps: 8 });

function started() {
  const each = solver();
  startOde(spring, [1, 0], 0, 10, each);
  return each;
}

export const usages: Usages = {
  createOdeSolver: {
    writes: [],
    calls: [() => [2, { relTol: 1e-6, absTol: 1e-9, maxStepSize: 1, maxSteps: 10 }]],
  },
  rk4: { writes: [0], workspace: 6, calls: [() => [[0, 0], spring, [1, 0], 0, 0.1, 2, solver()]] },
  solveOde: {
    writes: [0],
    workspace: 5,
    calls: [
      () => [[0, 0], spring, [1, 0.5], 0, 0.5, solver()],
      () => [[0, 0], explosion, [1, 0], 0, 2, createOdeSolver(2, { relTol: 0.01 })],
      () => [[0, 0], spring, [1, 0], 0, 1, createOdeSolver(-1)],
    ],
  },
  startOde: { writes: [], workspace: 4, calls: [() => [spring, [1, 0], 0, 1, solver()]] },
  advanceOde: {
    writes: [0],
    workspace: 3,
    calls: [() => [[0, 0], 0.1, 8, started()], () => [[0, 0], 0.1, 8, solver()]],
  },
  odeTime: { writes: [], workspace: 0, calls: [() => [started()]] },
  odeEvaluations: { writes: [], workspace: 0, calls: [() => [started()]] },
};
