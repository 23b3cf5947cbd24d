import type { ReadonlyVector } from "@microcalc/core";

/**
 * Value of a polynomial at `x`, by Horner's rule. No coefficients is the zero polynomial.
 *
 * @param coefficients - Constant term first.
 * @example evaluate([2, -3, 1], 4) // 6
 */
export function evaluate(coefficients: ReadonlyVector, x: number): number {
  let power = coefficients.length;
  // Starting from the leading coefficient, not from 0, keeps 0 * Infinity out of the sum.
  let sum = power > 0 ? coefficients[--power] : 0;
  while (power > 0) sum = sum * x + coefficients[--power];
  return sum;
}
