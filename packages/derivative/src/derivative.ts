import type { Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, BUSY, settle } from "@microcalc/core/internal";
import { MAX_ORDER } from "./layout";
import type { Differentiator } from "./types";

function sampleFunction(f: ScalarFunction, x: number): number {
  return f(x);
}

/**
 * A derivative of a function of one variable.
 *
 * Fails with `no-convergence` where the function is not smooth enough or too noisy, `not-finite`
 * where it has no values at or around `x`, `bad-size` for a bad order, and `busy`.
 *
 * @param order - 1 to 6.
 * @example derivative(out, Math.exp, 1, 2, diff) // out.value is e
 */
export function derivative(
  out: Result,
  f: ScalarFunction,
  x: number,
  order: number,
  diff: Differentiator,
): Result {
  // The empty differentiator is neither busy nor free.
  if (diff.busy !== false || !(order > 0 && order < MAX_ORDER + 1) || order % 1) {
    return settle(out, diff.busy ? BUSY : BAD_SIZE, NaN, Infinity, 0);
  }
  diff.busy = true;
  try {
    return diff.rule(out, sampleFunction, f, x, order, 0);
  } finally {
    diff.busy = false;
  }
}
