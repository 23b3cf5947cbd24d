// Constants are ratios of whole numbers, which Espruino's parser reads exactly, even in a file
// that has not been through the bundler. Some boards lack Math.LN2 and its like.
export const LN2: number = 6243314768165359 / 9007199254740992;
export const LOG2E: number = 3248660424278399 / 2251799813685248;
export const LOG10E: number = 3911776933737095 / 9007199254740992;

/** `x` rounded to 26 bits, so that products of such parts are exact (Veltkamp's split). */
export function upperBits(x: number): number {
  const shifted = x * 134217729;
  return shifted - (shifted - x);
}

/** What rounding takes from `a * b` (Dekker's product). NaN if a factor is above 2^996. */
export function productError(a: number, b: number): number {
  const aHigh = upperBits(a);
  const bHigh = upperBits(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `x * base^n` for a whole `n`, also where `base^n` alone would overflow. Exact in base 2. */
export function timesPower(x: number, base: number, n: number): number {
  const odd = n & 1 ? base : 1;
  let half = 1;
  for (let bits = Math.abs(n) >> 1; bits; bits >>= 1) {
    if (bits & 1) half *= base;
    base *= base;
  }
  return n < 0 ? x / odd / half / half : x * odd * half * half;
}

/** Whether the sign bit is set, as it is for −0. */
export function isNegative(x: number): boolean {
  return x < 0 || 1 / x < 0;
}
