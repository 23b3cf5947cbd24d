import type { Complex, ComplexFunction, ComplexResult, ReadonlyComplex } from "@microcalc/complex";
import { createResult } from "@microcalc/core";
import type { ReadonlyVector, Result, Status, Vector, VectorFunction } from "@microcalc/core";
import {
  BAD_SIZE,
  isSize,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  settle,
  settleComplex,
} from "@microcalc/core/internal";
import { aim, sampleRow } from "./axis";
import { AXES, CALLS, FLOOR, MAX_ORDER, ORDER, ROW } from "./layout";
import { inVariables, isAdaptive } from "./mixed";
import { loadVariables } from "./partial";
import { begin, readiness, select } from "./call";
import type { Differentiator } from "./types";

/** A function of several complex variables. It writes its value to `out`. */
export type ComplexField = (out: Complex, point: readonly ReadonlyComplex[]) => unknown;

/** A differentiator with room for complex numbers. It serves one call at a time. */
export interface ComplexDifferentiator {
  /** What it was made from. */
  readonly real: Differentiator;
  /** @internal The point that callbacks get. */
  readonly point: readonly Complex[];
  /** @internal What callbacks write. */
  readonly value: Complex;
  /** @internal The real part's derivative, while the imaginary part's is found. */
  readonly realPart: Result;
  /** @internal The user's function, and what it is given: the point, or its first number. */
  f: ((out: Complex, argument: never) => unknown) | undefined;
  /** @internal */
  argument: unknown;
  /** @internal The two parts of `f`, as a function of the real parts of its variables. */
  readonly parts: VectorFunction;
}

/**
 * Makes a differentiator for complex functions out of a real one, whose method and steps it uses.
 *
 * @param variables - The length of the points of `complexMixedDerivative`. The default is 1. It
 * must be within the differentiator's `maxSize`, and that must be at least 2.
 * @example const complexDiff = createComplexDifferentiator(createDifferentiator());
 */
export function createComplexDifferentiator(
  diff: Differentiator,
  variables: number = 1,
): ComplexDifferentiator {
  const sizes = diff && diff.points ? diff.points.length : 0;
  if (sizes < 3 || !isSize(variables, 1, sizes - 1)) return { real: {} } as ComplexDifferentiator;
  const point: Complex[] = [];
  while (variables--) point.push({ re: 0, im: 0 });
  const value = { re: 0, im: 0 };

  function parts(out: Vector, reals: Vector): void {
    for (let i = 0; i < reals.length; i++) point[i].re = reals[i];
    value.re = value.im = NaN;
    if (work.f) work.f(value, work.argument as never);
    out[0] = value.re;
    out[1] = value.im;
  }

  const work: ComplexDifferentiator = {
    real: diff,
    point: point,
    value: value,
    realPart: createResult(),
    f: undefined,
    argument: undefined,
    parts: parts,
  };
  return work;
}

function failComplex(out: ComplexResult, status: Status, evaluations: number): ComplexResult {
  return settleComplex(out, status, NaN, NaN, Infinity, evaluations);
}

/** Sets one variable. Its imaginary part goes through the real check of `begin` as 0 or NaN. */
function load(work: ComplexDifferentiator, size: number, index: number, z: ReadonlyComplex): void {
  work.real.points[size][index] = z.re + z.im * 0;
  work.point[index].im = z.im;
}

function beginSingle(z: ReadonlyComplex, order: number, work: ComplexDifferentiator): Status {
  const real = work.real;
  const status = isSize(order, 1, MAX_ORDER) ? readiness(real, 1) : BAD_SIZE;
  if (!status.ok) return status;
  real.table[ORDER] = order;
  while (order--) real.table[AXES + order] = 0;
  work.argument = work.point[0];
  load(work, 1, 0, z);
  return begin(real, real.points[1]);
}

function beginSeveral(
  point: readonly ReadonlyComplex[],
  variables: ReadonlyVector,
  work: ComplexDifferentiator,
): Status {
  const size = point.length;
  const fits = work.point && size === work.point.length;
  const status = fits ? loadVariables(variables, size, work.real) : BAD_SIZE;
  if (!status.ok) return status;
  work.argument = work.point;
  for (let i = 0; i < size; i++) load(work, size, i, point[i]);
  return begin(work.real, work.real.points[size]);
}

// Both parts are differentiated along the real axes: for an analytic function, that is the
// derivative.

function selectRealPart(work: ComplexDifferentiator): void {
  const real = work.real;
  select(real, 0, 2);
  if (!isAdaptive(real)) return;
  // A part that is nearly 0 still carries the rounding of the other.
  sampleRow(work.parts, aim(real.table[AXES], real), real);
  real.table[FLOOR] = Math.abs(work.value.re) + Math.abs(work.value.im);
}

function selectImaginaryPart(work: ComplexDifferentiator): void {
  const real = work.real;
  settle(work.realPart, real.ok ? OK : NO_CONVERGENCE, real.value, real.error, 0);
  real.table[ROW] = 1;
}

function reportParts(out: ComplexResult, work: ComplexDifferentiator): ComplexResult {
  const re = work.realPart as Extract<Result, { value: number }>;
  const im = work.real;
  const calls = im.table[CALLS];
  if (!isFinite(re.value) || !isFinite(im.value)) return failComplex(out, NOT_FINITE, calls);
  // A part that is only noise never converges, but does no harm beside a large other part.
  const doubt = (re.ok ? 0 : re.error) + (im.ok ? 0 : im.error);
  const ok = doubt <= (Math.abs(re.value) + Math.abs(im.value)) / 1e8;
  return settleComplex(
    out,
    ok ? OK : NO_CONVERGENCE,
    re.value,
    im.value,
    re.error + im.error,
    calls,
  );
}

function runParts(out: ComplexResult, work: ComplexDifferentiator): ComplexResult {
  try {
    selectRealPart(work);
    inVariables(work.parts, work.real);
    selectImaginaryPart(work);
    inVariables(work.parts, work.real);
    return reportParts(out, work);
  } finally {
    work.real.busy = false;
  }
}

/**
 * A derivative of an analytic function of a complex variable. It samples parallel to the real
 * axis, so for a function that is not analytic it gives the derivative in the real part of `z`.
 *
 * Fails as `derivative` does.
 *
 * @param order - 1 to 6.
 * @example complexDerivative(out, (w, z) => multiply(w, z, z), createComplex(1, 2), 1, complexDiff) // 2 + 4i
 */
export function complexDerivative(
  out: ComplexResult,
  f: ComplexFunction,
  z: ReadonlyComplex,
  order: number,
  diff: ComplexDifferentiator,
): ComplexResult {
  const status = beginSingle(z, order, diff);
  if (!status.ok) return failComplex(out, status, 0);
  diff.f = f;
  return runParts(out, diff);
}

/**
 * `mixedDerivative` for a function that is analytic in each of several complex variables. The
 * point has the length that the differentiator was made for.
 */
export function complexMixedDerivative(
  out: ComplexResult,
  f: ComplexField,
  point: readonly ReadonlyComplex[],
  variables: ReadonlyVector,
  diff: ComplexDifferentiator,
): ComplexResult {
  const status = beginSeveral(point, variables, diff);
  if (!status.ok) return failComplex(out, status, 0);
  diff.f = f;
  return runParts(out, diff);
}
