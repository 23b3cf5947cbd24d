import { hypot, sqrt as realSqrt } from "@microcalc/math";
import { set, timesSignOf, unsigned } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

/** Writes the square root of `re + i·im` to `out`. */
export function sqrtOfParts(out: Complex, re: number, im: number): Complex {
  if (Math.abs(im) >= Infinity) return set(out, Infinity, im);
  // Scaling by a square keeps the sum below from overflow, and the digits of subnormal numbers.
  const size = Math.abs(re) + Math.abs(im);
  const root = size > 1e307 ? 0.5 : size < 1e-300 ? 4294967296 : 1;
  const x = (re < 0 ? -re : re) * root * root;
  const larger = realSqrt((x + hypot(x, im * root * root)) / 2) / root;
  // The other part follows from their product, without cancellation.
  const smaller = larger <= 0 ? 0 : unsigned(im) / (2 * larger);
  return re < 0
    ? set(out, smaller, timesSignOf(larger, im))
    : set(out, larger, timesSignOf(smaller, im));
}

/**
 * Writes the square root of `z` to `out`: the one whose real part is not negative.
 *
 * @example sqrt(out, createComplex(-4, 0)) // 2i
 */
export function sqrt(out: Complex, z: ReadonlyComplex): Complex {
  return sqrtOfParts(out, z.re, z.im);
}
