/** `x` without its fraction: rounded towards zero. */
export function trunc(x: number): number {
  return x < 0 ? Math.ceil(x) : Math.floor(x);
}
