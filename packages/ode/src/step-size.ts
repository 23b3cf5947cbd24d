import type { ReadonlyVector } from "@microcalc/core";
import type { OdeFunction, Solver } from "./solver";

// Finding `Math` costs XS as much as three products.
const exp = Math.exp;
const log = Math.log;

/** Aiming lower than the usual 0.9 rejects fewer steps, so a given accuracy takes less work. */
const SAFETY = 0.84;
const LEAST_FACTOR = 0.2;
export const MOST_FACTOR = 10;

/** By how much to change a step that had this mean square error. */
export function stepFactor(meanSquare: number, most: number): number {
  const factor = SAFETY * exp(log(meanSquare) * -0.1);
  return factor > most ? most : factor > LEAST_FACTOR ? factor : LEAST_FACTOR;
}

/** Shorter than this, about 10 units in the last place, a step's stages fall on the same times. */
export function leastStep(t: number): number {
  return (t < 0 ? -t : t) / 4e14;
}

/** Root mean square in units of the tolerance. A first guess needs no exact square root. */
function scaledNorm(solver: Solver, vector: ReadonlyVector): number {
  let sum = 0;
  for (let index = 0; index < solver.size; index++) {
    const scaled = vector[index] / (solver.absTol + solver.relTol * Math.abs(solver.y[index]));
    sum += scaled * scaled;
  }
  return exp(log(sum / solver.size) / 2);
}

/**
 * Guesses the first step from the slope in `k7`, and from how it changes over a short Euler step,
 * as Hairer, Nørsett and Wanner propose. It takes one evaluation.
 */
export function firstStep(solver: Solver, f: OdeFunction): number {
  const { y, before: ahead, k7: slope, k2: change, size, direction } = solver;
  const speed = scaledNorm(solver, slope);
  const extent = scaledNorm(solver, y);
  const isScaled = speed > 1e-5 && extent > 1e-5 && isFinite(speed + extent);
  const span = Math.abs(solver.end - solver.t);
  const trial = Math.min(isScaled ? extent / speed / 100 : 1e-6, span / 2);
  for (let index = 0; index < size; index++)
    ahead[index] = y[index] + direction * trial * slope[index];
  f(change, ahead, solver.t + direction * trial);
  for (let index = 0; index < size; index++) change[index] -= slope[index];
  const pace = Math.max(speed, scaledNorm(solver, change) / trial);
  const guess = pace > 1e-15 && pace < Infinity ? exp(log(100 * pace) / -5) : trial;
  return Math.max(Math.min(guess, 100 * trial), 100 * leastStep(solver.t));
}
