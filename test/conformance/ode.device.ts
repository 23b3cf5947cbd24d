import {
  advanceOde,
  createOdeSolver,
  odeEvaluations,
  rk4,
  solveOde,
  startOde,
} from "microcalc/ode";

const TOLERANCES = { relTol: 1e-8, absTol: 1e-8 };

export function solve(f, y, t0, t1) {
  const solver = createOdeSolver(y.length, TOLERANCES);
  const status = solveOde(y, f, y, t0, t1, solver);
  return { code: status.code, y, evaluations: odeEvaluations(solver) };
}

export function fixedSteps(f, y, t0, t1, steps) {
  return { code: rk4(y, f, y, t0, t1, steps, createOdeSolver(y.length)).code, y };
}

/** The first entry at each of the times, one step a call. */
export function dense(f, y, times) {
  const solver = createOdeSolver(y.length, TOLERANCES);
  startOde(f, y, 0, Infinity, solver);
  return times.map((t) => {
    while (advanceOde(y, t, 1, solver).code === "no-convergence");
    return y[0];
  });
}

export function afterException() {
  const solver = createOdeSolver(1, TOLERANCES);
  const y = [1];
  let calls = 0;
  let caught = 0;
  const decay = (out, state) => {
    if (++calls === 18) throw new Error("sensor lost");
    out[0] = -state[0];
  };
  startOde(decay, y, 0, 1, solver);
  try {
    advanceOde(y, 1, 100, solver);
  } catch {
    caught++;
  }
  return { caught, code: advanceOde(y, 1, 100, solver).code, y };
}
