// The pair of orders 5 and 4 of Dormand and Prince (1980), with Shampine's interpolant (1986).
// Each row of the tableau is whole numbers over one denominator: exact, and short on Espruino.
import type { Vector } from "@microcalc/core";
import type { OdeFunction, Solver } from "./solver";

/**
 * Tries a step from `before` at `t` to `y` at `end`. Gives the mean square of its scaled errors,
 * or NaN if anything is not finite.
 */
export function tryStep(solver: Solver, f: OdeFunction, t: number, end: number): number {
  const { y, before, k1, k2, k3, k4, k5, k6, size } = solver;
  const h = end - t;
  let index: number;
  let unit = h / 5;
  for (index = 0; index < size; index++) y[index] = before[index] + unit * k1[index];
  f(k2, y, t + unit);
  unit = h / 40;
  for (index = 0; index < size; index++)
    y[index] = before[index] + unit * (3 * k1[index] + 9 * k2[index]);
  f(k3, y, t + 12 * unit);
  unit = h / 45;
  for (index = 0; index < size; index++) {
    y[index] = before[index] + unit * (44 * k1[index] - 168 * k2[index] + 160 * k3[index]);
  }
  f(k4, y, t + 36 * unit);
  unit = h / 6561;
  for (index = 0; index < size; index++) {
    y[index] =
      before[index] +
      unit * (19372 * k1[index] - 76080 * k2[index] + 64448 * k3[index] - 1908 * k4[index]);
  }
  f(k5, y, t + 5832 * unit);
  unit = h / 167904;
  for (index = 0; index < size; index++) {
    y[index] =
      before[index] +
      unit *
        (477901 * k1[index] -
          1806240 * k2[index] +
          1495424 * k3[index] +
          46746 * k4[index] -
          45927 * k5[index]);
  }
  f(k6, y, end);
  unit = h / 142464;
  for (index = 0; index < size; index++) {
    y[index] =
      before[index] +
      unit *
        (12985 * k1[index] +
          64000 * k3[index] +
          92750 * k4[index] -
          45927 * k5[index] +
          18656 * k6[index]);
  }
  f(solver.k7, y, end);
  return meanSquareError(solver, h / 21369600);
}

function meanSquareError(solver: Solver, unit: number): number {
  const { y, before, k1, k3, k4, k5, k6, k7, size, relTol, absTol } = solver;
  let sum = 0;
  for (let index = 0; index < size; index++) {
    let from = before[index];
    let to = y[index];
    if (from < 0) from = -from;
    if (to < 0) to = -to;
    const error =
      (unit *
        (26341 * k1[index] -
          90880 * k3[index] +
          790230 * k4[index] -
          1086939 * k5[index] +
          895488 * k6[index] -
          534240 * k7[index])) /
      (absTol + relTol * (from > to ? from : to));
    sum += error * error + 0 * to;
  }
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
