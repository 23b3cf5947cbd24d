// Finds a jump, kink or singularity inside an interval for two evaluations a bit, where bisection
// takes 42. The spare record holds the bracket: five evenly spaced points, each with its value.
import type { ScalarFunction } from "@microcalc/core";
import { abs, finite } from "../builtins";
import {
  AT_CENTRE,
  AT_TO,
  BEFORE,
  CENTRE,
  FROM,
  PATIENCE,
  RUN,
  type State,
  TERMS,
  TO,
} from "./state";

/** Enough to reach a single double, unless the point is very near 0. */
const MOST_HALVINGS = 90;

export function sampleQuarters(state: State, f: ScalarFunction): number {
  for (let at = FROM + 2; at < TO; at += 4) {
    state[at + 1] = f((state[at] = (state[at - 2] + state[at + 2]) / 2));
  }
  return 2;
}

/**
 * Halves the bracket about its largest second difference, and says whether to go on. If not, its
 * centre is the point, with a value of NaN unless the integrand has proved smooth there.
 */
export function narrow(state: State): boolean {
  let bend = 0;
  let best = AT_CENTRE;
  for (let at = AT_CENTRE - 2; at < AT_TO; at += 2) {
    const difference = abs(state[at - 2] - 2 * state[at] + state[at + 2]);
    // A value that is not finite is the point itself; NaN then keeps the choice.
    if (difference > bend || !finite(state[at])) {
      bend = difference + 0 * difference;
      best = at;
    }
  }
  for (let pair = 0; pair < 2; pair++, best--) {
    const middle = state[best];
    state[FROM + 1 - pair] = state[best - 2];
    state[TO + 1 - pair] = state[best + 2];
    state[AT_CENTRE - pair] = middle;
  }
  // Where the integrand is smooth, each halving divides the second difference by 4.
  if (!(abs(state[BEFORE] / bend - 4) < 0.25)) state[RUN] = 0;
  state[BEFORE] = bend;
  if (++state[RUN] > 3) {
    state[PATIENCE] *= 2;
    return false;
  }
  if (bend > abs(state[AT_CENTRE]) / 1e15 && ++state[TERMS] < MOST_HALVINGS) return true;
  if (state[FROM] * state[TO] < 0 && state[TERMS] === MOST_HALVINGS) state[CENTRE] = 0;
  state[AT_CENTRE] = NaN;
  return false;
}
