import type { Complex } from "./types";

/** Writes `re + i·im` to `out`. */
export function set(out: Complex, re: number, im: number): Complex {
  out.re = re;
  out.im = im;
  return out;
}

/** −x. Espruino's minus sign never gives −0, which tells the sides of a branch cut apart. */
export function opposite(x: number): number {
  return x / -1;
}

/** `x`, negated if the sign bit of `sign` is set. */
export function timesSignOf(x: number, sign: number): number {
  return sign < 0 || 1 / sign < 0 ? opposite(x) : x;
}

/** |x|. In compiled derivatives `Math.abs` has no slope at 0, and this has. */
export function unsigned(x: number): number {
  return timesSignOf(x, x);
}

/** Exchanges the parts. It turns each hyperbolic function but cosh into its circular twin. */
export function swap(z: Complex): Complex {
  return set(z, z.im, z.re);
}

/** `factor * (exp(x) * share)`, also where `exp(x)` alone would overflow. */
export function timesExp(factor: number, x: number, share: number): number {
  if (x < 709) return factor * (Math.exp(x) * share);
  const root = Math.exp(x / 4);
  return Math.abs(factor) <= 0 && x > 0 ? factor : factor * root * share * root * root * root;
}
