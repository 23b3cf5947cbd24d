import type { Result } from "./types";

/**
 * Makes the object into which calls write a number with its error estimate. Until a call has
 * filled it, it reads as `"no-convergence"` with a value of NaN.
 *
 * @example const out = createResult();
 */
export function createResult(): Result {
  return { ok: false, code: "no-convergence", value: NaN, error: Infinity, evaluations: 0 };
}
