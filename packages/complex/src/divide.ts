import { set } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

const TWO_TO_64 = 4294967296 * 4294967296;

/** A power of two that brings a number with these parts clear of both ends of the range. */
function safeScale(re: number, im: number): number {
  const size = Math.abs(re) + Math.abs(im);
  return size > 1e307 ? 0.25 : size < 1e-290 ? TWO_TO_64 * TWO_TO_64 : 1;
}

/** The real part of (a + ib) / (c + id) for |d| ≤ |c|, by Smith's method. */
function realQuotient(a: number, b: number, c: number, d: number): number {
  // A real divisor needs no more, and must not meet an infinite b / c below.
  if (Math.abs(d) <= 0 && !(Math.abs(b / c) < Infinity)) return a / c;
  const ratio = d / c;
  const divisor = c + d * ratio;
  // Where the ratio or its product would underflow, the operations go in another order.
  if (Math.abs(ratio) < 1e-307) return (a + d * (b / c)) / divisor;
  if (Math.abs(b * ratio) < 1e-307) return a / divisor + (b / divisor) * ratio;
  return (a + b * ratio) / divisor;
}

/** Writes (a + ib) / (c + id) to `out`, whatever their sizes. */
function divideScaled(out: Complex, a: number, b: number, c: number, d: number): Complex {
  const above = safeScale(a, b);
  const below = safeScale(c, d);
  a *= above;
  b *= above;
  c *= below;
  d *= below;
  const undo = below / above;
  return Math.abs(d) <= Math.abs(c)
    ? set(out, realQuotient(a, b, c, d) * undo, realQuotient(b, -a, c, d) * undo)
    : set(out, realQuotient(b, a, d, c) * undo, realQuotient(-a, b, d, c) * undo);
}

function divideParts(out: Complex, a: number, b: number, c: number, d: number): Complex {
  const re = a * c + b * d;
  const im = b * c - a * d;
  const divisor = c * c + d * d;
  // The plain formula is much faster, and serves if none of these is near the range's ends.
  const least = Math.min(Math.abs(re), Math.abs(im), divisor);
  if (!(least > 1e-290 && isFinite(re + im + divisor))) return divideScaled(out, a, b, c, d);
  return set(out, re / divisor, im / divisor);
}

/**
 * Writes `a / b` to `out`. Nothing overflows or underflows unless the quotient does. Division by
 * zero gives parts that are infinite or NaN, as it does for real numbers.
 */
export function divide(out: Complex, a: ReadonlyComplex, b: ReadonlyComplex): Complex {
  return divideParts(out, a.re, a.im, b.re, b.im);
}

/** Writes `1 / z` to `out`, as `divide` would. */
export function reciprocal(out: Complex, z: ReadonlyComplex): Complex {
  return divideParts(out, 1, 0, z.re, z.im);
}
