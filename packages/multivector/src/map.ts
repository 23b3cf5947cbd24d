import type { ReadonlyVector, ScalarFunction, Status, Vector } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { fits, probeOf, statusOf } from "./storage";
import type { Algebra } from "./types";

/**
 * Applies `f` to each coefficient of `a`, and the chain rule to its derivative. Fails with
 * `bad-size` or `not-finite`.
 *
 * @param slope - The derivative of `f`. It is called only for coefficients that are not constant.
 * @example map(out, a, Math.sin, Math.cos, algebra);
 */
export function map(
  out: Vector,
  a: ReadonlyVector,
  f: ScalarFunction,
  slope: ScalarFunction,
  algebra: Algebra,
): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  const size = algebra.size;
  const isDual = out.length > size;
  const varies = a.length > size;
  const probe = probeOf(a);
  for (let i = 0; i < size; i++) {
    const x = a[i];
    const rate = varies ? a[size + i] : 0;
    out[i] = f(x);
    if (isDual) out[size + i] = rate === 0 ? 0 : rate * slope(x);
  }
  return statusOf(probe + probeOf(out));
}
