import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, NOT_FINITE } from "@microcalc/core/internal";
import { degree } from "./degree";
import { checkOperands, finish } from "./vectors";

/**
 * Writes the derivative of `p` to `out`, which may be `p`, and pads it with zeros.
 * Fails with `bad-size` if it does not fit, or `not-finite`.
 *
 * @example differentiate(out, [2, -3, 1]) // out is [-3, 2]
 */
export function differentiate(out: Vector, p: ReadonlyVector): Status {
  const status = checkOperands(out, p, p);
  if (!status.ok) return status;
  const count = Math.max(degree(p), 0);
  if (count > out.length) return BAD_SIZE;
  for (let power = 1; power <= count; power++) out[power - 1] = power * p[power];
  return finish(out, count);
}

/**
 * Writes the antiderivative of `p` to `out`, which may be `p`, and pads it with zeros.
 * Fails with `bad-size` if it does not fit, or `not-finite`.
 *
 * @param constant - Its value at 0.
 * @example integrate(out, [-3, 2], 2) // out is [2, -3, 1]
 */
export function integrate(out: Vector, p: ReadonlyVector, constant: number = 0): Status {
  const status = checkOperands(out, p, p);
  if (!status.ok) return status;
  if (!isFinite(constant)) return NOT_FINITE;
  const top = degree(p) + 1;
  if (top >= out.length) return BAD_SIZE;
  for (let power = top; power > 0; power--) out[power] = p[power - 1] / power;
  out[0] = constant;
  return finish(out, top + 1);
}
