import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, isSize, NOT_FINITE } from "@microcalc/core/internal";
import { copyFinite, load, type OdeFunction, type OdeSolver, type Solver } from "./solver";

/** Steps `solver.y` from `t` to `end`, and says whether it is still finite. */
function step(solver: Solver, f: OdeFunction, t: number, end: number): boolean {
  const { y, before: stage, k1, k2, k3, k4, size } = solver;
  const half = (end - t) / 2;
  let index: number;
  f(k1, y, t);
  for (index = 0; index < size; index++) stage[index] = y[index] + half * k1[index];
  f(k2, stage, t + half);
  for (index = 0; index < size; index++) stage[index] = y[index] + half * k2[index];
  f(k3, stage, t + half);
  for (index = 0; index < size; index++) stage[index] = y[index] + 2 * half * k3[index];
  f(k4, stage, end);
  const sixth = half / 3;
  let check = 0;
  for (index = 0; index < size; index++) {
    check += 0 * (y[index] += sixth * (k1[index] + 2 * (k2[index] + k3[index]) + k4[index]));
  }
  solver.t = end;
  solver.evaluations += 4;
  return check === 0;
}

/**
 * Writes to `out` the state at `t1`, from `y0` at `t0`, by `steps` equal steps of the classical
 * Runge-Kutta method: four evaluations each, and no control of the error. `out` may be `y0`, and
 * `t1` may be before `t0`. It ends any problem that `startOde` began in the same solver.
 *
 * Fails with `bad-size` (also unless `steps` is 1 to 10 million), `not-finite` or `busy`.
 *
 * @example rk4(state, pendulum, state, now, now + 0.01, 1, solver)
 */
export function rk4(
  out: Vector,
  f: OdeFunction,
  y0: ReadonlyVector,
  t0: number,
  t1: number,
  steps: number,
  odeSolver: OdeSolver,
): Status {
  const solver = odeSolver as unknown as Solver;
  if (out.length < y0.length || !isSize(steps, 1, 1e7)) return BAD_SIZE;
  const status = load(solver, y0, t0);
  if (!status.ok) return status;
  let isWell = isFinite(t1 - t0);
  solver.busy = true;
  try {
    for (let left = steps - 1; left >= 0 && isWell; left--) {
      isWell = step(solver, f, solver.t, t1 - ((t1 - t0) / steps) * left);
    }
  } finally {
    solver.busy = false;
  }
  return isWell ? copyFinite(out, solver.y, solver.size) : NOT_FINITE;
}
