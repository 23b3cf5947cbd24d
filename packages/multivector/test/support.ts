import fc from "fast-check";
import { expect } from "vitest";
import { type Algebra, createAlgebra, geometricProduct } from "../src/index";

export const SIGNATURES = [
  [0, 0, 0],
  [0, 1, 0],
  [2, 0, 0],
  [1, 1, 1],
  [3, 0, 0],
  [0, 0, 3],
  [1, 3, 0],
  [3, 0, 1],
  [4, 1, 0],
  [2, 1, 2],
  [3, 3, 0],
] as const;

export const algebras = SIGNATURES.map(([p, q, r]) => ({
  name: `Cl(${p},${q},${r})`,
  signature: [p, q, r],
  algebra: createAlgebra(p, q, r),
}));

/** Coefficients from −1 to 1, a quarter of them zero. */
export function coefficients(length: number) {
  const nonzero = fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 1e6);
  const coefficient = fc.oneof({ arbitrary: nonzero, weight: 3 }, fc.constant(0));
  return fc.array(coefficient, { minLength: length, maxLength: length });
}

/** A multivector of `length` numbers, from its coefficients by index. */
export function sparse(length: number, entries: Record<number, number> = {}) {
  return Array.from({ length }, (_, index) => entries[index] ?? 0);
}

/** What a call writes to a new array, once it has said `ok`. */
export function written(length: number, call: (out: number[]) => { code: string }) {
  const out = new Array(length).fill(NaN);
  expect(call(out).code).toBe("ok");
  expect(out).toHaveLength(length);
  return out;
}

export function times(a: number[], b: number[], algebra: Algebra) {
  return written(Math.max(a.length, b.length), (out) => geometricProduct(out, a, b, algebra));
}

export function largest(a: ArrayLike<number>) {
  return Math.max(...Array.from(a, Math.abs));
}

/** Compares relative to the largest expected coefficient, or to `unit`. */
export function expectNear(
  got: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance = 1e-13,
  unit = largest(expected),
) {
  expect(got.length).toBe(expected.length);
  expect(largest(Array.from(got, (x, i) => x - expected[i]))).toBeLessThanOrEqual(tolerance * unit);
}
