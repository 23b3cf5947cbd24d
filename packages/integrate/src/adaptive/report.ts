import type { Result } from "@microcalc/core";
import { fail, NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { finite } from "../builtins";
import { ERROR, GOAL, MASS, type State, VALUE } from "./state";

/** Writes the sums of a finished machine to `out`. */
export function report(out: Result, state: State, evaluations: number): Result {
  const error = state[ERROR];
  return finite(state[MASS])
    ? settle(out, error <= state[GOAL] ? OK : NO_CONVERGENCE, state[VALUE], error, evaluations)
    : fail(out, NOT_FINITE, evaluations);
}
