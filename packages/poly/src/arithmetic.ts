import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, sharesMemory } from "@microcalc/core/internal";
import { degree } from "./degree";
import { allFinite, checkOperands, finish } from "./vectors";

/** Coefficient `power` of `p + factor · q`. */
function sumAt(p: ReadonlyVector, q: ReadonlyVector, factor: number, power: number): number {
  return (power < p.length ? p[power] : 0) + (power < q.length ? factor * q[power] : 0);
}

function addMultiple(out: Vector, p: ReadonlyVector, q: ReadonlyVector, factor: number): Status {
  const status = checkOperands(out, p, q);
  if (!status.ok) return status;
  const room = out.length;
  for (let power = Math.max(p.length, q.length) - 1; power >= room; power--) {
    if (sumAt(p, q, factor, power) !== 0) return BAD_SIZE;
  }
  for (let power = 0; power < room; power++) out[power] = sumAt(p, q, factor, power);
  return finish(out, room);
}

/**
 * Writes `p + q` to `out`, which may be one of them, and pads it with zeros.
 * Fails with `bad-size` if the sum does not fit, or `not-finite`.
 */
export function add(out: Vector, p: ReadonlyVector, q: ReadonlyVector): Status {
  return addMultiple(out, p, q, 1);
}

/**
 * Writes `p − q` to `out`, which may be one of them, and pads it with zeros.
 * Fails with `bad-size` if the difference does not fit, or `not-finite`.
 */
export function subtract(out: Vector, p: ReadonlyVector, q: ReadonlyVector): Status {
  return addMultiple(out, p, q, -1);
}

/**
 * Writes `p` times a number to `out`, which may be `p`, and pads it with zeros.
 * Fails with `bad-size` if the result does not fit, or `not-finite`.
 */
export function scale(out: Vector, p: ReadonlyVector, factor: number): Status {
  const status = checkOperands(out, p, p);
  if (!status.ok) return status;
  if (!isFinite(factor)) return NOT_FINITE;
  const count = factor === 0 ? 0 : degree(p) + 1;
  if (count > out.length) return BAD_SIZE;
  for (let power = 0; power < count; power++) out[power] = p[power] * factor;
  return finish(out, count);
}

/** Writes the product of `p` and `q`, whose degrees are given, without padding. */
function convolve(
  out: Vector,
  p: ReadonlyVector,
  pDegree: number,
  q: ReadonlyVector,
  qDegree: number,
): void {
  // A coefficient depends on none above it, so from the top down `out` may be an input.
  for (let power = pDegree + qDegree; power >= 0; power--) {
    const last = power < pDegree ? power : pDegree;
    let sum = 0;
    for (let i = power > qDegree ? power - qDegree : 0; i <= last; i++) sum += p[i] * q[power - i];
    out[power] = sum;
  }
}

/**
 * Writes `p · q` to `out`, which may be one or both of them, and pads it with zeros.
 * Fails with `bad-size` if the product does not fit, or `not-finite`.
 *
 * @example multiply(out, [1, 1], [-1, 1]) // out is [-1, 0, 1]
 */
export function multiply(out: Vector, p: ReadonlyVector, q: ReadonlyVector): Status {
  const status = checkOperands(out, p, q);
  if (!status.ok) return status;
  const pDegree = degree(p);
  const qDegree = degree(q);
  if (pDegree < 0 || qDegree < 0) return finish(out, 0);
  if (pDegree + qDegree >= out.length) return BAD_SIZE;
  convolve(out, p, pDegree, q, qDegree);
  return finish(out, pDegree + qDegree + 1);
}

/**
 * Writes `outer(inner(x))` to `out`, and pads it with zeros. Its degree is the product of theirs.
 * Fails with `bad-size` if that does not fit, `aliased` if `out` is an input, or `not-finite`.
 *
 * @example compose(out, [0, 0, 1], [1, 1]) // (x + 1)²: out is [1, 2, 1]
 */
export function compose(out: Vector, outer: ReadonlyVector, inner: ReadonlyVector): Status {
  if (sharesMemory(out, outer) || sharesMemory(out, inner)) return ALIASED;
  if (!allFinite(outer) || !allFinite(inner)) return NOT_FINITE;
  const top = degree(outer);
  if (top < 0) return finish(out, 0);
  const step = Math.max(degree(inner), 0);
  if (top * step >= out.length) return BAD_SIZE;
  // Horner's rule, with a polynomial for x.
  out[0] = outer[top];
  for (let power = top - 1; power >= 0; power--) {
    if (inner.length > 0) convolve(out, out, (top - 1 - power) * step, inner, step);
    else out[0] = 0;
    out[0] += outer[power];
  }
  return finish(out, top * step + 1);
}
