/** `x` to the whole power `n`. */
export function powi(x: number, n: number): number {
  let result = 1;
  for (let rest = Math.abs(n) | 0; rest > 0; rest >>= 1) {
    if (rest & 1) result *= x;
    x *= x;
  }
  return n < 0 ? 1 / result : result;
}
