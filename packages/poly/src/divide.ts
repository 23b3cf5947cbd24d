import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, SINGULAR, sharesMemory } from "@microcalc/core/internal";
import { degree } from "./degree";
import { checkOperands, finish } from "./vectors";

/**
 * Long division: writes the polynomials for which `p = quotient · q + remainder`, padded with
 * zeros. The remainder needs room for `degree(q)` numbers, or for all of `p` if that is less.
 * Either output may be `p`, and the remainder may be `q`.
 *
 * Fails with `singular` if `q` is zero, `bad-size`, `not-finite`, or `aliased` if the quotient is
 * `q` or the remainder.
 *
 * @example divide(quotient, remainder, [-1, 0, 1], [-1, 1]) // [1, 1] and [0]
 */
export function divide(
  quotient: Vector,
  remainder: Vector,
  p: ReadonlyVector,
  q: ReadonlyVector,
): Status {
  if (sharesMemory(quotient, remainder) || sharesMemory(quotient, q)) return ALIASED;
  let status = checkOperands(quotient, p, q);
  if (status.ok) status = checkOperands(remainder, p, q);
  if (!status.ok) return status;
  const top = degree(q);
  if (top < 0) return SINGULAR;
  const size = degree(p) + 1;
  const quotientSize = Math.max(size - top, 0);
  const remainderSize = size - quotientSize;
  // In place, the quotient grows over the coefficients of p that are used up, and moves down last.
  const offset = sharesMemory(quotient, p) ? top : 0;
  if (quotient.length < (offset ? size : quotientSize) || remainder.length < remainderSize) {
    return BAD_SIZE;
  }
  for (let power = size - 1; power >= 0; power--) {
    const last = power < quotientSize ? power : quotientSize - 1;
    let rest = p[power];
    for (let i = power < top ? 0 : power - top + 1; i <= last; i++) {
      rest -= quotient[offset + i] * q[power - i];
    }
    if (power < top) remainder[power] = rest;
    else quotient[offset + power - top] = rest / q[top];
  }
  for (let power = 0; offset && power < quotientSize; power++) {
    quotient[power] = quotient[offset + power];
  }
  status = finish(quotient, quotientSize);
  return status.ok ? finish(remainder, remainderSize) : status;
}
