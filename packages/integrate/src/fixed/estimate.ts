import type { Result } from "@microcalc/core";
import { fail, NOT_FINITE, OK, settle } from "@microcalc/core/internal";

/** Reports the value of a fixed rule, which has no error estimate. */
export function reportFixed(out: Result, value: number, evaluations: number): Result {
  return isFinite(value)
    ? settle(out, OK, value, NaN, evaluations)
    : fail(out, NOT_FINITE, evaluations);
}
