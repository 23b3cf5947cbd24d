import type { ScalarFunction } from "@microcalc/core";
import { isSize } from "@microcalc/core/internal";
import { stretch, unfold } from "./adaptive/range";
import { ABS_TOL, FIRST_RECORD, RECORD_SIZE, REL_TOL, type State } from "./adaptive/state";

/** The work ends when the error estimate is within either tolerance. */
export interface IntegratorOptions {
  /** Error allowed as a share of the integral. Default 1e-10. */
  readonly relTol?: number;
  /**
   * Absolute error allowed. If it is left out, an integral that nearly cancels is allowed
   * `relTol` of a thousandth of the integral of `|f|`; if it is given, only one that cancels to
   * within its error is.
   */
  readonly absTol?: number;
  /** Most intervals that the range is split into, 2 to 10,000, at 80 bytes each. Default 50. */
  readonly maxIntervals?: number;
}

/** Options and scratch for adaptive integrals, from `createIntegrator`. */
export interface Integrator {
  readonly __integrator: never;
}

/** What an `Integrator` really is. */
export interface Workspace {
  readonly state: State;
  /** The integrand, for as long as a call is under way. */
  f: ScalarFunction | null;
  /** `f` as a function of the variable into which an infinite range is folded. */
  readonly folded: ScalarFunction;
}

export function createState(options: IntegratorOptions, defaultIntervals: number): State | null {
  const { maxIntervals = defaultIntervals, relTol = 1e-10, absTol } = options;
  const hasTolerances = relTol >= 0 && relTol < 1 && (absTol === undefined || absTol >= 0);
  if (!hasTolerances || !isSize(maxIntervals, 2, 1e4)) return null;
  const state = new Float64Array(FIRST_RECORD + maxIntervals * RECORD_SIZE);
  state[REL_TOL] = relTol;
  state[ABS_TOL] = absTol === undefined ? -1 : absTol;
  return state;
}

/**
 * Makes the workspace of `integrate` and `integratePiecewise`. With options out of range, every
 * call on it fails with `bad-size`. An integral inside another needs a workspace of its own.
 *
 * @example const quad = createIntegrator({ relTol: 1e-8, maxIntervals: 30 });
 */
export function createIntegrator(options?: IntegratorOptions): Integrator {
  const state = createState(options || {}, 50);
  if (!state) return {} as Integrator;
  const workspace: Workspace = {
    state: state,
    f: null,
    folded: function (t: number): number {
      return stretch(state, t, (workspace.f as ScalarFunction)(unfold(state, t)));
    },
  };
  return workspace as unknown as Integrator;
}
