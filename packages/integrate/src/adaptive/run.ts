import type { Result, ScalarFunction } from "@microcalc/core";
import { fail, NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { advance, sample, SEARCHES } from "./machine";
import { beginRange, setSums } from "./range";
import { ERROR, GOAL, MASS, type State, VALUE } from "./state";

/** What an `Integrator` really is. */
export interface Workspace {
  readonly state: State;
  /** The integrand, for as long as a call is under way. */
  f: ScalarFunction | null;
  /** `f` as a function of the variable into which an infinite range is folded. */
  readonly folded: ScalarFunction;
}

/** Runs a machine that has its first intervals to the end, and gives the number of evaluations. */
export function run(workspace: Workspace, f: ScalarFunction, isFolded: boolean): number {
  const state = workspace.state;
  let evaluations = 0;
  workspace.f = f;
  try {
    for (let at; (at = advance(state, SEARCHES)) >= 0;) {
      evaluations += sample(state, at, isFolded ? workspace.folded : f);
    }
  } finally {
    workspace.f = null;
  }
  return evaluations;
}

export function report(out: Result, state: State, sign: number, evaluations: number): Result {
  const error = state[ERROR];
  return isFinite(state[MASS])
    ? settle(
        out,
        error <= state[GOAL] ? OK : NO_CONVERGENCE,
        sign * state[VALUE],
        error,
        evaluations,
      )
    : fail(out, NOT_FINITE, evaluations);
}

/** Like `run` from `a` to `b`, for a part of a sum: any two numbers will do. */
export function runPart(workspace: Workspace, f: ScalarFunction, a: number, b: number): number {
  const state = workspace.state;
  if (!(a < b || b < a)) {
    setSums(state, 0, 0, a === b ? 0 : NaN);
    return 0;
  }
  const evaluations = run(workspace, f, beginRange(state, a < b ? a : b, a < b ? b : a));
  if (b < a) state[VALUE] *= -1;
  return evaluations;
}
