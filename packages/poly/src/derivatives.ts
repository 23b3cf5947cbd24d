import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, sharesMemory } from "@microcalc/core/internal";
import { fillFrom, finish } from "./vectors";

/**
 * Writes the value at `x` to `out[0]` and the k-th derivative to `out[k]`, for as many as `out`
 * has room, in one pass over the coefficients. The sums are formed in `out`, at its precision.
 *
 * Fails with `bad-size` (`out` is empty), `aliased` (`out` is the polynomial) or `not-finite`.
 *
 * @example evaluateDerivatives(out, [2, -3, 1], 4) // out is [6, 5, 2]
 */
export function evaluateDerivatives(out: Vector, coefficients: ReadonlyVector, x: number): Status {
  const count = out.length;
  if (!(count > 0)) return BAD_SIZE;
  if (sharesMemory(out, coefficients)) return ALIASED;
  if (x * 0 !== 0) return NOT_FINITE;
  fillFrom(out, 0, 0);
  const last = coefficients.length - 1;
  for (let power = last; power >= 0; power--) {
    // Horner's step is p ← p·x + c, so by the product rule p⁽ᵏ⁾ ← p⁽ᵏ⁾·x + k·p⁽ᵏ⁻¹⁾.
    let order = last - power < count ? last - power : count - 1;
    let current = out[order];
    for (; order > 0; order--) {
      const lower = out[order - 1];
      out[order] = current * x + order * lower;
      current = lower;
    }
    out[0] = current * x + coefficients[power];
  }
  return finish(out, count);
}
