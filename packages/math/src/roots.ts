/**
 * Square root. That of a perfect square is exact.
 *
 * @example Math.ceil(sqrt(9)) // 3; with Espruino's own, 4
 */
export function sqrt(x: number): number {
  // Espruino's root has about 13 good digits, so one Newton step is enough.
  const root = Math.sqrt(x);
  // The step is NaN at 0 and at Infinity, which are their own roots.
  return (root + x / root) / 2 || (x && root);
}

/** Cube root, of negative numbers too. That of a perfect cube is exact. */
export function cbrt(x: number): number {
  const root = Math.exp(Math.log(Math.abs(x)) / 3) * (x < 0 ? -1 : 1);
  // A Newton step, as in `sqrt`.
  return root + (x / (root * root) - root) / 3 || x;
}

/**
 * Length of the vector (`x`, `y`), without overflow or underflow on the way. It takes exactly two
 * numbers.
 *
 * @example hypot(3e200, 4e200) // 5e200
 */
export function hypot(x: number, y: number): number {
  const sum = x * x + y * y;
  if (sum > 1e-300 && sum < Infinity) return sqrt(sum);
  x = Math.abs(x);
  y = Math.abs(y);
  if (x === Infinity || y === Infinity) return Infinity;
  const larger = Math.max(x, y);
  const ratio = Math.min(x, y) / larger;
  return larger && larger * sqrt(1 + ratio * ratio);
}
