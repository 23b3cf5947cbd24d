import { abs, max } from "../builtins";
import { setGoal } from "./machine";
import { setSums } from "./range";
import { ABS_TOL, ERROR, FROM, GOAL, MASS, REL_TOL, type State, TO, VALUE } from "./state";

/** Where `sumParts` leaves the real and the imaginary part of the sum. */
export const REAL: number = FROM;
export const IMAGINARY: number = TO;

/** An integral that is a sum of several, each worked out in the same state. */
export interface Job {
  readonly state: State;
  /** The integrand, for as long as a call is under way. */
  f: unknown;
}

/** Leaves one part's sums in the state's spare record, and gives the number of evaluations. */
export type Part<J, Data> = (job: J, index: number, data: Data) => number;

/**
 * Adds up `count` parts and judges the sum by the state's tolerances. If the parts cancel, each
 * can meet them while the sum does not: then all are done again, more tightly. With `isComplex`,
 * the odd-numbered parts are imaginary.
 */
export function sumParts<J extends Job, Data>(
  job: J,
  f: unknown,
  part: Part<J, Data>,
  data: Data,
  count: number,
  isComplex: boolean,
): number {
  const state = job.state;
  const relTol = state[REL_TOL];
  const absTol = state[ABS_TOL];
  let evaluations = 0;
  try {
    for (let pass = 0; pass < 2; pass++) {
      const partRelTol = pass ? state[GOAL] / state[MASS] / 4 : relTol / 2;
      const partAbsTol = (pass ? state[GOAL] / 4 : absTol / 2) / count;
      let real = 0;
      let imaginary = 0;
      let error = 0;
      let mass = 0;
      for (let index = 0; index < count && isFinite(mass); index++) {
        state[REL_TOL] = partRelTol;
        state[ABS_TOL] = partAbsTol;
        job.f = f;
        evaluations += part(job, index, data);
        if (isComplex && index % 2) imaginary += state[VALUE];
        else real += state[VALUE];
        error += state[ERROR];
        mass += state[MASS];
      }
      state[REL_TOL] = relTol;
      state[ABS_TOL] = absTol;
      state[REAL] = real;
      state[IMAGINARY] = imaginary;
      // The larger part is near enough to a complex number's magnitude, and never above it.
      setSums(state, isComplex ? max(abs(real), abs(imaginary)) : real, error, mass);
      setGoal(state);
      if (!(error > state[GOAL] && error <= max(absTol, 0) + relTol * mass)) break;
    }
  } finally {
    state[REL_TOL] = relTol;
    state[ABS_TOL] = absTol;
    job.f = null;
  }
  return evaluations;
}
