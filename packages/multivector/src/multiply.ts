// The compiler unrolls these loops. Nothing but `isKnownZero` may branch on a coefficient.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { clear } from "./storage";
import type { AlgebraState } from "./types";

export const GEOMETRIC = 0;
export const OUTER = 1;
export const INNER = 2;

/**
 * The compiler knows this function by its name, and takes it as true only of a constant 0: a
 * variable that happens to be 0 still has a slope, so its terms must stay.
 */
function isKnownZero(x: number): boolean {
  return x === 0;
}

/** Lists the coefficients of one part of `b` that are not zero, and returns their number. */
function gather(b: ReadonlyVector, from: number, algebra: AlgebraState): number {
  const { size, blades, factors } = algebra;
  let count = 0;
  for (let blade = 0; blade < size; blade++) {
    const factor = b[from + blade];
    if (!isKnownZero(factor)) {
      blades[count] = blade;
      factors[count++] = factor;
    }
  }
  return count;
}

/** Adds one part of `a`, times the `count` gathered coefficients, to one part of `out`. */
function accumulate(
  out: Vector,
  to: number,
  a: ReadonlyVector,
  from: number,
  count: number,
  kind: number,
  algebra: AlgebraState,
): void {
  const { size, signs, blades, factors } = algebra;
  for (let left = 0; left < size; left++) {
    const x = a[from + left];
    if (isKnownZero(x)) continue;
    const row = left * size;
    for (let k = 0; k < count; k++) {
      const right = blades[k];
      if (kind !== GEOMETRIC) {
        const shared = left & right;
        if (kind === OUTER ? shared !== 0 : shared !== left && shared !== right) continue;
      }
      const sign = signs[row + right];
      if (sign > 0) out[to + (left ^ right)] += x * factors[k];
      else if (sign < 0) out[to + (left ^ right)] -= x * factors[k];
    }
  }
}

/**
 * Writes a product to the first `width` places of the register `out`, which is neither `a` nor `b`.
 * With room for derivatives, they follow the product rule.
 */
export function multiply(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  kind: number,
  width: number,
  algebra: AlgebraState,
): void {
  const size = algebra.size;
  let count;
  clear(out, 0, width);
  if (width > size && b.length > size) {
    count = gather(b, size, algebra);
    accumulate(out, size, a, 0, count, kind, algebra);
  }
  count = gather(b, 0, algebra);
  if (width > size && a.length > size) accumulate(out, size, a, size, count, kind, algebra);
  // XS has little stack, and frees this frame for a call in tail position.
  return accumulate(out, 0, a, 0, count, kind, algebra);
}
