// The circular functions are the hyperbolic ones, turned by a right angle.
import {
  cos as realCos,
  cosh as realCosh,
  sin as realSin,
  sinh as realSinh,
} from "@microcalc/math";
import { opposite, set, swap, timesExp, timesSignOf } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

/** Beyond this, e^−x is lost beside e^x. */
const ONE_SIDED = 20;

function timesCosh(factor: number, x: number): number {
  return Math.abs(x) > ONE_SIDED ? timesExp(factor, Math.abs(x), 0.5) : factor * realCosh(x);
}

function timesSinh(factor: number, x: number): number {
  return Math.abs(x) > ONE_SIDED ? timesSignOf(timesCosh(factor, x), x) : factor * realSinh(x);
}

function sinhOfParts(out: Complex, re: number, im: number): Complex {
  return set(out, timesSinh(realCos(im), re), timesCosh(realSin(im), re));
}

function coshOfParts(out: Complex, re: number, im: number): Complex {
  return set(out, timesCosh(realCos(im), re), timesSinh(realSin(im), re));
}

function tanhOfParts(out: Complex, re: number, im: number): Complex {
  const cosine = realCos(im);
  const product = realSin(im) * cosine;
  if (Math.abs(re) > ONE_SIDED && isFinite(im)) {
    return set(out, re < 0 ? -1 : 1, 4 * product * Math.exp(-2 * Math.abs(re)));
  }
  // A sum of squares does not cancel near the poles, as cosh 2x + cos 2y would.
  const growth = realSinh(re);
  const divisor = growth * growth + cosine * cosine;
  return set(out, (growth * realCosh(re)) / divisor, product / divisor);
}

/** Writes the hyperbolic sine of `z` to `out`. */
export function sinh(out: Complex, z: ReadonlyComplex): Complex {
  return sinhOfParts(out, z.re, z.im);
}

/** Writes the hyperbolic cosine of `z` to `out`. */
export function cosh(out: Complex, z: ReadonlyComplex): Complex {
  return coshOfParts(out, z.re, z.im);
}

/** Writes the hyperbolic tangent of `z` to `out`. */
export function tanh(out: Complex, z: ReadonlyComplex): Complex {
  return tanhOfParts(out, z.re, z.im);
}

/** Writes the sine of `z` to `out`. */
export function sin(out: Complex, z: ReadonlyComplex): Complex {
  return swap(sinhOfParts(out, z.im, z.re));
}

/** Writes the cosine of `z` to `out`. */
export function cos(out: Complex, z: ReadonlyComplex): Complex {
  return coshOfParts(out, opposite(z.im), z.re);
}

/** Writes the tangent of `z` to `out`. */
export function tan(out: Complex, z: ReadonlyComplex): Complex {
  return swap(tanhOfParts(out, z.im, z.re));
}
