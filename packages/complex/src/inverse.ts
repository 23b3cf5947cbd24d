// Kahan's formulas, worked in the first quadrant.
// They keep the digits of a tiny part, which the textbook logarithms lose.
import { asinh as realAsinh, atan2, hypot, log1p } from "@microcalc/math";
import { opposite, set, swap, timesSignOf, unsigned } from "./parts";
import { sqrtOfParts } from "./sqrt";
import type { Complex, ReadonlyComplex } from "./types";

/** Above this, 1 is lost beside |z|², which may overflow. */
const FAR = 1e150;

/** Writes asin(x + iy) for x, y ≥ 0; with `isCosine`, the real part is that of acos. */
function arcsine(out: Complex, x: number, y: number, isCosine: boolean): Complex {
  if (x + y > FAR) {
    const stretch = Math.log(hypot(x / 2, y / 2)) + Math.log(4);
    return set(out, isCosine ? atan2(y, x) : atan2(x, y), stretch);
  }
  // a − ib is the root of 1 − z, and c + id that of 1 + z.
  const a = sqrtOfParts(out, 1 - x, y).re;
  const b = out.im;
  const c = sqrtOfParts(out, 1 + x, y).re;
  const d = out.im;
  return set(out, isCosine ? 2 * atan2(a, c) : atan2(x, a * c + b * d), realAsinh(a * d + b * c));
}

function asinOfParts(out: Complex, re: number, im: number): Complex {
  arcsine(out, unsigned(re), unsigned(im), false);
  return set(out, timesSignOf(out.re, re), timesSignOf(out.im, im));
}

/** The real part of atanh(x + iy) for x, y ≥ 0. */
function atanhStretch(x: number, y: number): number {
  if (x + y > FAR) {
    const half = hypot(x / 2, y / 2);
    return half >= Infinity ? 0 : x / 4 / half / half;
  }
  const gap = hypot(1 - x, y);
  return gap < 1 / FAR ? (Math.log(2) - Math.log(gap)) / 2 : log1p((4 * x) / gap / gap) / 4;
}

function atanhOfParts(out: Complex, re: number, im: number): Complex {
  const x = unsigned(re);
  const y = unsigned(im);
  const angle = x + y > FAR ? Math.PI : atan2(2 * y, (1 - x) * (1 + x) - y * y);
  return set(out, timesSignOf(atanhStretch(x, y), re), timesSignOf(angle / 2, im));
}

/** Writes the arcsine of `z` to `out`. Its real part is from −π/2 to π/2. */
export function asin(out: Complex, z: ReadonlyComplex): Complex {
  return asinOfParts(out, z.re, z.im);
}

/** Writes the arccosine of `z` to `out`. Its real part is from 0 to π. */
export function acos(out: Complex, z: ReadonlyComplex): Complex {
  const re = z.re;
  const im = z.im;
  arcsine(out, re < 0 ? -re : re, unsigned(im), true);
  return set(out, re < 0 ? Math.PI - out.re : out.re, timesSignOf(opposite(out.im), im));
}

/** Writes the arctangent of `z` to `out`. Its real part is from −π/2 to π/2. */
export function atan(out: Complex, z: ReadonlyComplex): Complex {
  return swap(atanhOfParts(out, z.im, z.re));
}

/** Writes the inverse hyperbolic sine of `z` to `out`. Its imaginary part is from −π/2 to π/2. */
export function asinh(out: Complex, z: ReadonlyComplex): Complex {
  return swap(asinOfParts(out, z.im, z.re));
}

/** Writes the inverse hyperbolic cosine of `z` to `out`. Its real part is not negative. */
export function acosh(out: Complex, z: ReadonlyComplex): Complex {
  const im = z.im;
  acos(out, z);
  return set(out, Math.abs(out.im), timesSignOf(out.re, im));
}

/** Writes the inverse hyperbolic tangent of `z` to `out`. Its imaginary part is from −π/2 to π/2. */
export function atanh(out: Complex, z: ReadonlyComplex): Complex {
  return atanhOfParts(out, z.re, z.im);
}
