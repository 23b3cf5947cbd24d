import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { NOT_FINITE, OK } from "@microcalc/core/internal";
import type { Algebra, Scalar } from "./types";

/** Whether `a` has the length of a plain or a dual multivector. */
export function isMultivector(a: ReadonlyVector, algebra: Algebra): boolean {
  const size = algebra.size;
  const length = a.length;
  return size > 0 && (length === size || length === 2 * size);
}

/** Whether both are multivectors, and `out` has room for any derivative that `a` carries. */
export function fits(out: ReadonlyVector, a: ReadonlyVector, algebra: Algebra): boolean {
  return isMultivector(out, algebra) && (a.length === algebra.size || a.length === out.length);
}

/** Whether `x` is a number or a dual number whose derivative `out` has room for. */
export function fitsScalar(out: ReadonlyVector, x: Scalar, algebra: Algebra): boolean {
  const parts = typeof x === "number" ? 1 : x.length;
  return isMultivector(out, algebra) && (parts === 1 || parts * algebra.size === out.length);
}

export function scalarValue(x: Scalar): number {
  return typeof x === "number" ? x : x[0];
}

export function scalarDerivative(x: Scalar): number {
  return typeof x === "number" || x.length < 2 ? 0 : x[1];
}

/** A probe is a sum of numbers times 0: it stays 0 unless one of them is NaN or infinite. */
export function statusOf(probe: number): Status {
  return probe === 0 ? OK : NOT_FINITE;
}

export function probeOf(a: ReadonlyVector): number {
  let probe = 0;
  for (let i = a.length - 1; i >= 0; i--) probe += a[i] * 0;
  return probe;
}

export function clear(out: Vector, from: number, to: number): void {
  for (let i = from; i < to; i++) out[i] = 0;
}

/** Fills the first `width` places of `out` from `a`, and with zeros past the end of `a`. */
export function load(out: Vector, a: ReadonlyVector, width: number): void {
  const length = a.length;
  for (let i = 0; i < width; i++) out[i] = i < length ? a[i] : 0;
}

/** Fills `out` from a register. The check reads `out`, as a `Float32Array` may have overflowed. */
export function store(out: Vector, register: ReadonlyVector, probe: number): Status {
  for (let i = out.length - 1; i >= 0; i--) {
    out[i] = register[i];
    probe += out[i] * 0;
  }
  return statusOf(probe);
}

/** The sum of the magnitudes of `count` coefficients. The sum for a product is at most the product. */
export function absoluteSum(a: ReadonlyVector, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += Math.abs(a[i]);
  return sum;
}
