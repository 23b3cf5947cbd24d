// An integral that is a sum of several, each worked out in the same state. If the parts cancel,
// each can meet the tolerance while the sum does not: then all are done again, more tightly.
// Like the machine, this is driven from outside, so that it takes no room on the stack.
import { abs, max } from "../builtins";
import { setGoal } from "./machine";
import { setSums } from "./range";
import { ABS_TOL, ERROR, GOAL, MASS, REL_TOL, type State, SUM_VARIABLES, VALUE } from "./state";

/** The sums so far. The first two stay when the sum is done. */
export const REAL: number = SUM_VARIABLES;
export const IMAGINARY: number = SUM_VARIABLES + 1;
const SUM_ERROR = SUM_VARIABLES + 2;
const SUM_MASS = SUM_VARIABLES + 3;
/** Counts on through the second pass. */
const PARTS_BEGUN = SUM_VARIABLES + 4;
const USER_REL_TOL = SUM_VARIABLES + 5;
const USER_ABS_TOL = SUM_VARIABLES + 6;
/** Kept apart, as a driver may cut one part short by raising ABS_TOL. */
const PART_ABS_TOL = SUM_VARIABLES + 7;

export function beginSum(state: State): void {
  state[PARTS_BEGUN] = 0;
  state[USER_REL_TOL] = state[REL_TOL];
  state[USER_ABS_TOL] = state[ABS_TOL];
}

/** Puts back the user's tolerances. A driver does so even after an exception. */
export function endSum(state: State): void {
  state[REL_TOL] = state[USER_REL_TOL];
  state[ABS_TOL] = state[USER_ABS_TOL];
}

function beginPass(state: State, relTol: number, absTol: number): void {
  state[REAL] = state[IMAGINARY] = state[SUM_ERROR] = state[SUM_MASS] = 0;
  state[REL_TOL] = relTol;
  state[ABS_TOL] = state[PART_ABS_TOL] = absTol;
}

/**
 * Takes in the part that was just done, and gives the index of the next of `count`, or −1 with the
 * whole in the spare record. With `isComplex`, the odd-numbered parts are imaginary.
 */
export function nextPart(state: State, count: number, isComplex: boolean): number {
  const begun = state[PARTS_BEGUN]++;
  if (begun === 0) {
    beginPass(state, state[REL_TOL] / 2, state[ABS_TOL] / 2 / count);
    return 0;
  }
  state[isComplex && begun % 2 === 0 ? IMAGINARY : REAL] += state[VALUE];
  const error = (state[SUM_ERROR] += state[ERROR]);
  const mass = (state[SUM_MASS] += state[MASS]);
  state[ABS_TOL] = state[PART_ABS_TOL];
  if (begun % count && isFinite(mass)) return begun % count;

  endSum(state);
  // The larger part is near enough to a complex number's magnitude, and never above it.
  setSums(
    state,
    isComplex ? max(abs(state[REAL]), abs(state[IMAGINARY])) : state[REAL],
    error,
    mass,
  );
  setGoal(state);
  const havePartsConverged = error <= max(state[ABS_TOL], 0) + state[REL_TOL] * mass;
  if (begun !== count || !(error > state[GOAL] && havePartsConverged)) return -1;
  beginPass(state, state[GOAL] / mass / 4, state[GOAL] / 4 / count);
  return 0;
}
