// The rare paths of the unrolled kernels.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { TINY } from "./thresholds";

/** Fills an output that is too short with NaN: it must not grow, nor look like a result. */
export function spoil<Out extends Vector>(out: Out): Out {
  for (let i = 0; i < out.length; i++) out[i] = NaN;
  return out;
}

/**
 * Whether the `n` × `n` matrix is finite, and its `volume`, the determinant with the rows scaled to
 * size 1, owes nothing to ratios within a row that are beyond doubles.
 */
export function isWithinRange(a: ReadonlyVector, n: number, volume: number): boolean {
  if (volume > TINY && volume < 2) return true;
  for (let start = 0; start < n * n; start += n) {
    let size = 0;
    for (let j = 0; j < n; j++) size += Math.abs(a[start + j]);
    for (let j = 0; j < n; j++) if ((size / (a[start + j] || Infinity)) * 0 !== 0) return false;
  }
  return true;
}

/** The product of four numbers, in an order in which only the result can overflow or underflow. */
export function balancedProduct(a: number, b: number, c: number, d: number): number {
  const sign = (a < 0 !== b < 0) !== (c < 0 !== d < 0) ? -1 : 1;
  a = Math.abs(a);
  b = Math.abs(b);
  c = Math.abs(c);
  d = Math.abs(d);
  const extremes = sign * Math.max(a, b, c, d) * Math.min(a, b, c, d);
  const first = Math.min(Math.max(a, b), Math.max(c, d));
  const second = Math.max(Math.min(a, b), Math.min(c, d));
  return Math.abs(extremes) > 1 === first < second
    ? extremes * first * second
    : extremes * second * first;
}
