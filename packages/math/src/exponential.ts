import { LOG10E, LOG2E, timesPower } from "./exact";

/** e to the power `x`. Every engine's own is accurate, so this is `Math.exp`. */
export const exp: (x: number) => number = Math.exp;

/** Natural logarithm. Every engine's own is accurate, so this is `Math.log`. */
export const log: (x: number) => number = Math.log;

/** `exp(x) - 1`, accurate for small `x` too. */
export function expm1(x: number): number {
  const power = Math.exp(x);
  if (Math.abs(x) > 0.7) return power - 1;
  // `power` is the exact exponential of its own logarithm: go on from there along the tangent.
  return power - 1 + power * (x - Math.log(power)) || x;
}

/** `log(1 + x)`, accurate for small `x` too. */
export function log1p(x: number): number {
  const sum = 1 + x;
  // The second term makes up for the rounding of the sum. It is NaN at −1 and at Infinity.
  return sum === 1 ? x : Math.log(sum) + ((x - (sum - 1)) / sum || 0);
}

function logarithm(x: number, base: number, logOfE: number): number {
  const estimate = Math.log(x) * logOfE;
  const whole = Math.floor(estimate + 0.5);
  // Near a power of the base, dividing by that power makes whole answers exact.
  return Math.abs(estimate - whole) < 1e-9
    ? whole + Math.log(timesPower(x, base, -whole)) * logOfE
    : estimate;
}

/** Logarithm to base 2. That of a power of two is exact. */
export function log2(x: number): number {
  return logarithm(x, 2, LOG2E);
}

/**
 * Logarithm to base 10. That of a power of ten is exact.
 *
 * @example log10(1000) // 3
 */
export function log10(x: number): number {
  return logarithm(x, 10, LOG10E);
}
