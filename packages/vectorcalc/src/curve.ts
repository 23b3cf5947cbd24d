import type { Result, ScalarField, ScalarFunction, Vector } from "@microcalc/core";
import { BAD_SIZE, fail, isSize } from "@microcalc/core/internal";
import type { VectorField } from "@microcalc/derivative";
import { createIntegrator, integrate, type Integrator } from "@microcalc/integrate";
import { hypot } from "@microcalc/math";
import { begin, integrandAt, run, setScale, trialAt } from "./integrand";
import {
  createTolerances,
  createWorkspace,
  type Density,
  type FieldIntegratorOptions,
  type Workspace,
} from "./workspace";

/** Writes the position at `t`. It is also sampled beyond the limits, where it may be NaN. */
export type Curve = (out: Vector, t: number) => unknown;

/** Options and scratch for integrals along curves, from `createCurveIntegrator`. */
export interface CurveIntegrator {
  readonly __curveIntegrator: never;
}

interface CurveWorkspace extends Workspace {
  integrator: Integrator;
  integrand: ScalarFunction;
  /** The limits; those of s, if the range is infinite and folded about `middle`. */
  a: number;
  b: number;
  isFolded: boolean;
  middle: number;
}

/**
 * Makes the workspace of line integrals, arc lengths and plane fluxes. With a bad size or option,
 * every call on it fails with `bad-size`.
 *
 * @param dimensions - Of the space that the curves lie in: 2 or 3, or any from 1 to 64.
 * @example const plane = createCurveIntegrator(2);
 */
export function createCurveIntegrator(
  dimensions: number,
  options?: FieldIntegratorOptions,
): CurveIntegrator {
  if (!isSize(dimensions, 1, 64)) return {} as CurveIntegrator;
  const work = createWorkspace(dimensions, 1, integrateScaled, options || {}) as CurveWorkspace;
  work.integrator = createIntegrator(createTolerances(options || {}));
  work.a = work.b = work.middle = 0;
  work.isFolded = false;
  work.integrand = function (s: number): number {
    return integrandAlong(s, work);
  };
  return work as unknown as CurveIntegrator;
}

/**
 * An infinite range is folded by t = middle + s / (1 − s²). The integrator could do that, but with
 * a frame for which XS's stack has no room.
 */
function integrandAlong(s: number, work: CurveWorkspace): number {
  const gap = (1 - s) * (1 + s);
  work.parameters[0] = work.isFolded ? work.middle + s / gap : s;
  work.stretch = work.isFolded ? (1 + s * s) / gap / gap : 1;
  return integrandAt(work);
}

/** Where a limit of an infinite range is after folding. */
function fold(limit: number): number {
  return isFinite(limit) ? 0 : limit > 0 ? 1 : limit < 0 ? -1 : NaN;
}

function alongTangent(work: Workspace): void {
  let sum = 0;
  for (let i = 0; i < work.dimensions; i++) sum += work.values[i] * work.tangents[i];
  work.value = sum;
}

function acrossTangent(work: Workspace): void {
  work.value = work.values[0] * work.tangents[1] - work.values[1] * work.tangents[0];
}

function byLength(work: Workspace): void {
  let speed = 0;
  for (let i = 0; i < work.dimensions; i++) speed = hypot(speed, work.tangents[i]);
  work.value = work.values[0] * speed;
}

function magnitudeAt(trial: number, work: CurveWorkspace): number {
  trialAt(trial, work.a, work.b, 0, work);
  const s = work.parameters[0];
  return work.a !== work.b && isFinite(s) && isFinite(integrandAlong(s, work)) ? work.magnitude : 0;
}

function integrateScaled(out: Result, workspace: Workspace): Result {
  const work = workspace as CurveWorkspace;
  const first = magnitudeAt(0, work);
  setScale(first, magnitudeAt(1, work), work);
  return integrate(out, work.integrand, work.a, work.b, work.integrator);
}

function overCurve(
  out: Result,
  density: Density,
  field: VectorField | ScalarField,
  curve: Curve,
  a: number,
  b: number,
  integrator: CurveIntegrator,
): Result {
  const work = integrator as unknown as CurveWorkspace;
  const status = begin(field, curve, density, work);
  if (!status.ok) return fail(out, status, 0);
  work.isScalar = density === byLength;
  work.isFolded = !isFinite(a) || !isFinite(b);
  work.middle = isFinite(a) ? a : isFinite(b) ? b : 0;
  work.a = work.isFolded ? fold(a) : a;
  work.b = work.isFolded ? fold(b) : b;
  return run(out, work);
}

/**
 * The integral of F · dr along a curve from t = `a` to `b`: the work done by a force. The curve may
 * have corners. `evaluations` counts the points at which the integrator asked for the field.
 *
 * Fails with `no-convergence` (the tolerance was missed, or the curve's values are too coarse to
 * give tangents), `not-finite`, `bad-size` or `busy`.
 *
 * @example lineIntegral(out, swirl, circle, 0, 2 * Math.PI, plane)
 */
export function lineIntegral(
  out: Result,
  field: VectorField,
  curve: Curve,
  a: number,
  b: number,
  integrator: CurveIntegrator,
): Result {
  return overCurve(out, alongTangent, field, curve, a, b, integrator);
}

/**
 * The integral of f ds along a curve: the mass of a wire of density `f`. Like a length, it is the
 * same in both directions.
 *
 * Fails as `lineIntegral` does.
 */
export function scalarLineIntegral(
  out: Result,
  f: ScalarField,
  curve: Curve,
  a: number,
  b: number,
  integrator: CurveIntegrator,
): Result {
  return overCurve(out, byLength, f, curve, b < a ? b : a, b < a ? a : b, integrator);
}

function one(): number {
  return 1;
}

/**
 * The length of a curve between t = `a` and `b`.
 *
 * Fails as `lineIntegral` does.
 *
 * @example arcLength(out, circle, 0, Math.PI, plane) // π
 */
export function arcLength(
  out: Result,
  curve: Curve,
  a: number,
  b: number,
  integrator: CurveIntegrator,
): Result {
  return scalarLineIntegral(out, one, curve, a, b, integrator);
}

/**
 * The flux of a field (P, Q) across a plane curve: the integral of P dy − Q dx. It counts what
 * crosses from left to right, which is outward if the curve runs counterclockwise.
 *
 * Fails as `lineIntegral` does; the integrator must be for 2 dimensions.
 *
 * @example flux(out, (y, v) => { y[0] = v[0]; y[1] = v[1]; }, circle, 0, 2 * Math.PI, plane) // 2π
 */
export function flux(
  out: Result,
  field: VectorField,
  curve: Curve,
  a: number,
  b: number,
  integrator: CurveIntegrator,
): Result {
  if ((integrator as unknown as Workspace).dimensions !== 2) return fail(out, BAD_SIZE, 0);
  return overCurve(out, acrossTangent, field, curve, a, b, integrator);
}
