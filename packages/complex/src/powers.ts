import { copy, multiply } from "./arithmetic";
import { reciprocal } from "./divide";
import { exp, log } from "./exponential";
import { set } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

/**
 * Writes `z` to the whole power `n` to `out`, by repeated squaring. Both parts are NaN unless `n`
 * is a whole number that fits 32 bits with its sign.
 */
export function powi(out: Complex, z: ReadonlyComplex, n: number): Complex {
  if (n !== (n | 0)) return set(out, NaN, NaN);
  if (n === 0) return set(out, 1, 0);
  if (n < 0) reciprocal(out, z);
  else copy(out, z);
  const re = out.re;
  const im = out.im;
  const count = Math.abs(n);
  let bit = 1;
  while (bit * 2 <= count) bit *= 2;
  for (bit /= 2; bit >= 1; bit /= 2) {
    multiply(out, out, out);
    if (count & bit) set(out, out.re * re - out.im * im, out.re * im + out.im * re);
  }
  return out;
}

/**
 * Writes `z` to the power `w` to `out`: the principal value, exp(w · log z). 0 to the power 0 is 1.
 *
 * @example pow(out, i, i) // 0.2078…
 */
export function pow(out: Complex, z: ReadonlyComplex, w: ReadonlyComplex): Complex {
  const re = w.re;
  const im = w.im;
  // Multiplying keeps i² at exactly −1.
  if (im === 0 && re === (re | 0)) return powi(out, z, re);
  if (z.re === 0 && z.im === 0 && re > 0 && isFinite(im)) return set(out, 0, 0);
  log(out, z);
  return exp(out, set(out, out.re * re - out.im * im, out.re * im + out.im * re));
}
