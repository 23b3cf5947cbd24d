import { opposite, set } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

/** Writes the value of `z` to `out`. */
export function copy(out: Complex, z: ReadonlyComplex): Complex {
  return set(out, z.re, z.im);
}

/** Writes `a + b` to `out`. */
export function add(out: Complex, a: ReadonlyComplex, b: ReadonlyComplex): Complex {
  out.re = a.re + b.re;
  out.im = a.im + b.im;
  return out;
}

/** Writes `a − b` to `out`. */
export function subtract(out: Complex, a: ReadonlyComplex, b: ReadonlyComplex): Complex {
  out.re = a.re - b.re;
  out.im = a.im - b.im;
  return out;
}

/**
 * Writes `a · b` to `out`.
 *
 * @example multiply(z, z, z); // squares z in place
 */
export function multiply(out: Complex, a: ReadonlyComplex, b: ReadonlyComplex): Complex {
  const re = a.re * b.re - a.im * b.im;
  out.im = a.re * b.im + a.im * b.re;
  out.re = re;
  return out;
}

/** Writes `z` times the real number `factor` to `out`. */
export function scale(out: Complex, z: ReadonlyComplex, factor: number): Complex {
  out.re = z.re * factor;
  out.im = z.im * factor;
  return out;
}

/** Writes `−z` to `out`. */
export function negate(out: Complex, z: ReadonlyComplex): Complex {
  return set(out, opposite(z.re), opposite(z.im));
}

/** Writes the complex conjugate of `z` to `out`. */
export function conjugate(out: Complex, z: ReadonlyComplex): Complex {
  return set(out, z.re, opposite(z.im));
}
