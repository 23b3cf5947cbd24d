import type { ReadonlyVector } from "@microcalc/core";

/**
 * The highest power whose coefficient is not zero; −1 for the zero polynomial.
 *
 * @example degree([2, -3, 1, 0]) // 2
 */
export function degree(coefficients: ReadonlyVector): number {
  let power = coefficients.length - 1;
  while (power >= 0 && coefficients[power] === 0) power--;
  return power;
}
