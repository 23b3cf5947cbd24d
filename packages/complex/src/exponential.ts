import { cos, log1p, sin } from "@microcalc/math";
import { set, timesExp } from "./parts";
import { phase } from "./polar";
import type { Complex, ReadonlyComplex } from "./types";

/** Writes e to the power `z` to `out`. */
export function exp(out: Complex, z: ReadonlyComplex): Complex {
  return set(out, timesExp(cos(z.im), z.re, 1), timesExp(sin(z.im), z.re, 1));
}

/** log |z|, without forming |z|, which can overflow, and loses the digits that matter near 1. */
function logMagnitude(z: ReadonlyComplex): number {
  const isFlat = Math.abs(z.im) < Math.abs(z.re);
  const larger = Math.abs(isFlat ? z.re : z.im);
  const smaller = isFlat ? z.im : z.re;
  if (larger > 0.6 && larger < 2) return log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2;
  // Two zeros or two infinities have no ratio, and need none. NaN shows in the phase.
  const ratio = larger > 0 && larger < Infinity ? smaller / larger : 0;
  return Math.log(larger) + log1p(ratio * ratio) / 2;
}

/** Writes the natural logarithm of `z` to `out`. Its imaginary part is from −π to π. */
export function log(out: Complex, z: ReadonlyComplex): Complex {
  return set(out, logMagnitude(z), phase(z));
}
