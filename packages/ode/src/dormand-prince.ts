// The pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's interpolant (1986).
// Each row of the tableau is whole numbers over one denominator: exact, and short on Espruino.
import type { Vector } from "@microcalc/core";
import type { OdeFunction, Solver } from "./solver";

/**
 * Tries a step from `before` at `t` to `y` at `end`. Gives the mean square of its scaled errors,
 * or NaN if anything is not finite.
 */
export function tryStep(solver: Solver, f: OdeFunction, t: number, end: number): number {
  // Counting down is the cheapest loop on both engines, and a division costs five products on XS.
  let i: number, unit: number;
  const { y, before, k1, k2, k3, k4, k5, k6, k7, size } = solver;
  const h = end - t;
  unit = h * 0.2;
  i = size;
  do y[--i] = before[i] + unit * k1[i];
  while (i);
  f(k2, y, t + unit);

  unit = h * 0.075;
  i = size;
  do y[--i] = before[i] + unit * (k1[i] + 3 * k2[i]);
  while (i);
  f(k3, y, t + 4 * unit);

  unit = h * (4 / 45);
  i = size;
  do y[--i] = before[i] + unit * (11 * k1[i] - 42 * k2[i] + 40 * k3[i]);
  while (i);
  f(k4, y, t + 9 * unit);

  unit = h * (4 / 6561);
  i = size;
  do y[--i] = before[i] + unit * (4843 * k1[i] - 19020 * k2[i] + 16112 * k3[i] - 477 * k4[i]);
  while (i);
  f(k5, y, t + 1458 * unit);

  unit = h * (1 / 167904);
  i = size;
  do
    y[--i] =
      before[i] +
      unit * (477901 * k1[i] - 1806240 * k2[i] + 1495424 * k3[i] + 46746 * k4[i] - 45927 * k5[i]);
  while (i);
  f(k6, y, end);

  unit = h * (1 / 142464);
  i = size;
  do
    y[--i] =
      before[i] +
      unit * (12985 * k1[i] + 64000 * k3[i] + 92750 * k4[i] - 45927 * k5[i] + 18656 * k6[i]);
  while (i);
  f(k7, y, end);

  // A call of its own for the error would read every vector from the solver again.
  const { relTol, absTol } = solver;
  let sum = 0;
  let from: number, to: number, error: number;
  unit = h * (1 / 21369600);
  i = size;
  do {
    if ((from = before[--i]) < 0) from = -from;
    if ((to = y[i]) < 0) to = -to;
    error =
      (unit *
        (26341 * k1[i] -
          90880 * k3[i] +
          790230 * k4[i] -
          1086939 * k5[i] +
          895488 * k6[i] -
          534240 * k7[i])) /
      (absTol + relTol * (from > to ? from : to));
    sum += error * error + 0 * to;
  } while (i);
  return sum / size;
}

/** Writes the state at `t` within the last step, to order 4. */
export function interpolate(out: Vector, solver: Solver, t: number): void {
  const { y, before, k1, k3, k4, k5, k6, k7 } = solver;
  const h = solver.t - solver.start;
  const done = (t - solver.start) / h;
  const left = 1 - done;
  for (let index = 0; index < solver.size; index++) {
    // The cubic that matches values and slopes at both ends, and a quartic bump that keeps them.
    const rise = y[index] - before[index];
    const bump =
      (-12715105075 / 11282082432) * k1[index] +
      (87487479700 / 32700410799) * k3[index] -
      (10690763975 / 1880347072) * k4[index] +
      (701980252875 / 199316789632) * k5[index] -
      (1453857185 / 822651844) * k6[index] +
      (69997945 / 29380423) * k7[index];
    const bow = left * (h * k1[index] - rise) + done * (rise - h * k7[index] + left * h * bump);
    out[index] = before[index] + done * (rise + left * bow);
  }
}
