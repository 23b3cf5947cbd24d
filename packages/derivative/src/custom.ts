import type { Result, ScalarFunction } from "@microcalc/core";
import { settleUnchecked } from "./fixed";
import type { Differentiator, DifferentiatorOptions, Sampler } from "./types";
import { createWorkspace } from "./workspace";

/**
 * Makes a differentiator from your own method for functions of one variable. Gradients, Jacobians,
 * Hessians, models and vector calculus are all reduced to calls of it. Errors read as `Infinity`.
 *
 * @param differentiate - Returns the derivative, or NaN to fail with `not-finite`. It must not keep
 * `f`.
 * @param options - Give the `method` if yours is one-sided, so that mixed derivatives are too.
 * @example createCustomDifferentiator((f, x, order) => order === 1 ? (f(x + 0.01) - f(x)) / 0.01 : NaN)
 */
export function createCustomDifferentiator(
  differentiate: (f: ScalarFunction, x: number, order: number) => number,
  options?: DifferentiatorOptions,
): Differentiator {
  if (typeof differentiate !== "function") return {} as Differentiator;
  const work = createWorkspace(options || {});
  let sampler: Sampler<unknown>;
  let subject: unknown;
  let evaluations = 0;

  function line(x: number): number {
    evaluations++;
    return sampler(subject, x, work);
  }

  // Apart from the rule, whose many arguments then leave XS's stack before the user's method runs.
  function run(out: Result, x: number, order: number): Result {
    x = isFinite(x) ? differentiate(line, x, order) : NaN;
    return settleUnchecked(out, x, evaluations);
  }

  work.custom = true;
  work.rule = function (out, sample, f, x, order): Result {
    sampler = sample as Sampler<unknown>;
    subject = f;
    evaluations = 0;
    return run(out, x, order);
  };
  return work;
}
