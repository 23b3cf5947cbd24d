// What the device packages share. It is not part of the public API.
import type { ReadonlyVector, Result, Status } from "@microcalc/core";

export const OK: Status = { ok: true, code: "ok" };
export const BAD_SIZE: Status = { ok: false, code: "bad-size" };
export const BAD_ARGUMENT: Status = { ok: false, code: "bad-argument" };
export const NOT_FINITE: Status = { ok: false, code: "not-finite" };
export const SINGULAR: Status = { ok: false, code: "singular" };
export const NOT_POSITIVE_DEFINITE: Status = { ok: false, code: "not-positive-definite" };
export const NO_CONVERGENCE: Status = { ok: false, code: "no-convergence" };
export const NOT_BRACKETED: Status = { ok: false, code: "not-bracketed" };
export const OUTLIER: Status = { ok: false, code: "outlier" };
export const ALIASED: Status = { ok: false, code: "aliased" };
export const BUSY: Status = { ok: false, code: "busy" };
export const FULL: Status = { ok: false, code: "full" };
export const BAD_HANDLE: Status = { ok: false, code: "bad-handle" };
export const BRANCH_CHANGED: Status = { ok: false, code: "branch-changed" };

/** The gap between 1 and the next double. Espruino has no `Number.EPSILON`. */
export const EPSILON = 2.220446049250313e-16;

interface WritableResult {
  ok: boolean;
  code: string;
  value: number;
  error: number;
  evaluations: number;
}

/** Writes every field of `out`, so that nothing of an earlier call remains. */
export function settle(
  out: Result,
  status: Status,
  value: number,
  error: number,
  evaluations: number,
): Result {
  const result = out as WritableResult;
  result.ok = status.ok;
  result.code = status.code;
  result.value = value;
  result.error = error;
  result.evaluations = evaluations;
  return out;
}

/** Marks `out` as a failure that has no estimate. */
export function fail(out: Result, status: Status, evaluations: number): Result {
  return settle(out, status, NaN, Infinity, evaluations);
}

/** Whether `size` is a whole number from `least` to `most`. */
export function isSize(size: number, least: number, most: number): boolean {
  return size >= least && size <= most && size === Math.floor(size);
}

/** `settle` for a `ComplexResult`. */
export function settleComplex<Out extends { readonly ok: boolean }>(
  out: Out,
  status: Status,
  re: number,
  im: number,
  error: number,
  evaluations: number,
): Out {
  const result = out as unknown as Omit<WritableResult, "value"> & { re: number; im: number };
  result.ok = status.ok;
  result.code = status.code;
  result.re = re;
  result.im = im;
  result.error = error;
  result.evaluations = evaluations;
  return out;
}

/**
 * Whether two arrays are the same, or are typed arrays on some of the same bytes. Typed arrays are
 * told apart by their buffers, because Espruino's `===` compares their contents.
 */
export function sharesMemory(a: ReadonlyVector, b: ReadonlyVector): boolean {
  const first = a as Float64Array;
  const second = b as Float64Array;
  if (!first.buffer) return a === b;
  return (
    first.buffer === second.buffer &&
    first.byteOffset < second.byteOffset + second.byteLength &&
    second.byteOffset < first.byteOffset + first.byteLength
  );
}
