import type { VectorFunction } from "@microcalc/core";
import type { Derivatives } from "./types";

/**
 * Joins a function and its known derivatives, compiled or written by hand. Wherever the result is
 * passed in place of `f`, they are used instead of differences. `f` itself is not changed.
 *
 * @param f - A scalar field, a vector function, or a curve or surface of `vectorcalc`.
 * @param first - Writes the gradient, or the Jacobian row by row. A curve's gets `[t]` as its
 * point.
 * @param second - Writes a scalar field's Hessian. Without it, `first` is differentiated.
 * @example const field = createDifferentiable(energy, gradientOf(energy));
 */
export function createDifferentiable<F extends (a: never, b: never) => unknown>(
  f: F,
  first: VectorFunction,
  second?: VectorFunction,
): F & Derivatives {
  function joined(a: never, b: never): unknown {
    return f(a, b);
  }
  const derivatives = joined as { first?: VectorFunction; second?: VectorFunction };
  derivatives.first = first;
  derivatives.second = second;
  return joined as F;
}
