// The integrand that curves and surfaces share, and the start and end of a call.
import type { Result, ScalarField, Status, VectorFunction } from "@microcalc/core";
import {
  BAD_SIZE,
  BUSY,
  fail,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  settle,
} from "@microcalc/core/internal";
import { beginTangent } from "./tangent";
import { type Density, locate, type Method, type Shape, type Workspace } from "./workspace";

/** The integrator's first rule spreads this many points over the whole range. */
const SURVEY = 21;
/** More rough points than this among them are not a few corners. */
const MOST_ROUGH = 5;

// A value that a callback fails to write must not be taken from an earlier call, so each is NaN
// first.

function beginPoint(work: Workspace): void {
  let i;
  for (i = 0; i < work.dimensions; i++) work.position[i] = NaN;
  for (i = 0; i < work.dimensions; i++) work.values[i] = NaN;
  for (i = 0; i < work.dimensions * work.axes; i++) work.tangents[i] = NaN;
  work.axis = work.spanError = 0;
  work.span = 1;
  work.isRough = false;
  work.value = NaN;
  work.target = work.position;
  work.stage = locatePoint;
}

function locatePoint(work: Workspace): unknown {
  work.stage = chooseTangents;
  return locate(work);
}

function chooseTangents(work: Workspace): void {
  if ((work.shape as Shape).first) work.stage = knownTangents;
  else work.stage = work.differentiate ? ownTangents : beginTangent;
  for (let i = 0; i < work.dimensions; i++) if (work.position[i] * 0 !== 0) work.stage = undefined;
}

function knownTangents(work: Workspace): unknown {
  work.stage = measureTangents;
  return ((work.shape as Shape).first as VectorFunction)(work.tangents, work.parameters);
}

/** Writes the tangents by the user's own method. */
function ownTangents(work: Workspace): void {
  for (work.axis = 0; work.axis < work.axes; work.axis++) {
    work.origin = work.parameters[work.axis];
    for (work.row = 0; work.row < work.dimensions; work.row++) {
      const slope = (work.differentiate as Method)(work.coordinate, work.origin, 1);
      work.tangents[work.row * work.axes + work.axis] = slope;
    }
    work.parameters[work.axis] = work.origin;
  }
  work.stage = measureTangents;
}

/** Sets `span` for tangents that were given, and so are as good as their rounding. */
function measureTangents(work: Workspace): void {
  for (work.axis = 0; work.axis < work.axes; work.axis++) {
    work.length = 0;
    for (let i = work.axis; i < work.dimensions * work.axes; i += work.axes) {
      const entry = work.tangents[i];
      work.length += entry < 0 ? -entry : entry;
    }
    work.span *= work.length;
  }
  work.spanError = work.span / 1e15;
  work.stage = evaluateField;
}

/** Writes the field at the position to `values`. A scalar field goes first among zeros. */
function evaluateField(work: Workspace): unknown {
  for (let i = 0; i < work.dimensions; i++) work.values[i] = work.isScalar ? 0 : NaN;
  work.row = 0;
  if (work.isScalar || typeof work.field !== "function") {
    work.stage = evaluateComponent;
    return undefined;
  }
  work.stage = applyDensity;
  const field = work.field as VectorFunction;
  return field(work.values, work.position);
}

function evaluateComponent(work: Workspace): void {
  const f = work.isScalar ? work.field : (work.field as readonly ScalarField[])[work.row];
  work.values[work.row] = (f as ScalarField)(work.position);
  if (work.isScalar || ++work.row === work.dimensions) work.stage = applyDensity;
}

function applyDensity(work: Workspace): void {
  for (let i = 0; i < work.dimensions; i++) work.values[i] *= work.stretch;
  work.stage = measureField;
  return (work.density as Density)(work);
}

function measureField(work: Workspace): void {
  work.magnitude = 0;
  for (let i = 0; i < work.dimensions; i++) {
    const value = work.values[i];
    work.magnitude += value < 0 ? -value : value;
  }
  work.stage = survey;
}

/** Notes how good the tangents were. */
function survey(work: Workspace): void {
  // One point at a corner says nothing of the rest.
  const error = work.isRough ? 0 : work.magnitude * work.spanError;
  work.magnitude *= work.span;
  // A field that runs along the shape leaves only noise, which the integrator would try to resolve.
  if (work.value < error && work.value > -error) work.value = 0;
  if (work.surveyed < SURVEY && work.value * 0 === 0) {
    work.surveyed++;
    work.error += error;
    if (work.isRough) work.rough++;
  }
  work.stage = undefined;
}

/** The integrand at the parameters as they stand. */
export function integrandAt(work: Workspace): number {
  for (work.stage = beginPoint; work.stage;) work.stage(work);
  // NaN stops the integrator, which would spend all its intervals in vain.
  return work.rough > MOST_ROUGH ? NaN : work.value / work.scale;
}

/** On success `work` is busy, until `run` has ended. */
export function begin(
  field: Workspace["field"],
  shape: Shape,
  density: Density,
  work: Workspace,
): Status {
  if (work.busy) return BUSY;
  if (!work.position || (typeof field === "object" && field.length !== work.dimensions))
    return BAD_SIZE;
  work.field = field;
  work.shape = shape;
  work.density = density;
  work.afterTangents = evaluateField;
  work.scale = 1;
  work.busy = true;
  work.surveyed = work.rough = work.error = 0;
  for (let axis = 0; axis < work.axes; axis++) work.steps[axis] = Infinity;
  return OK;
}

/**
 * Where along a range a trial point is: at no simple fraction, where a symmetry might make it
 * special.
 */
export function trialAt(
  trial: number,
  lower: number,
  upper: number,
  axis: number,
  work: Workspace,
): void {
  const range = Math.abs(upper - lower);
  work.ranges[axis] = range < Infinity ? range : 1;
  work.parameters[axis] = lower + (upper - lower) * (trial ? Math.LN2 : 1 / Math.E);
}

/**
 * Makes the integrator's absolute tolerance relative to the integrand, from the magnitudes at two
 * trial points. The lesser counts: the other may be beside a pole.
 */
export function setScale(first: number, second: number, work: Workspace): void {
  const least = first > 0 && !(second < first) ? first : second > 0 ? second : first;
  const scale = least * extentOf(work);
  // With nothing to go by, a scale this small leaves only the relative tolerance.
  if (work.isScaled) work.scale = scale > 0 && scale < Infinity ? scale : 1e-100;
  work.surveyed = work.rough = work.error = 0;
}

function extentOf(work: Workspace): number {
  return work.ranges[0] * (work.axes > 1 ? work.ranges[1] : 1);
}

/** Undoes the scale in the integrator's result, and adds the error of the tangents. */
function finish(out: Result, work: Workspace): Result {
  const calls = out.evaluations;
  if (work.rough > MOST_ROUGH) return settle(out, NO_CONVERGENCE, NaN, Infinity, calls);
  if (!out.ok && out.code !== NO_CONVERGENCE.code) return out;
  const integral = out as Extract<Result, { value: number }>;
  const value = integral.value * work.scale;
  if (!isFinite(value)) return fail(out, NOT_FINITE, calls);
  let error = integral.error * work.scale;
  if (work.differentiate && !(work.shape as Shape).first) error = Infinity;
  else if (work.surveyed) error += (work.error / work.surveyed) * extentOf(work);
  return settle(out, out.ok ? OK : NO_CONVERGENCE, value, error, calls);
}

/**
 * Takes the integral that `begin` set up. All that it needs is in `work`, to keep this frame small.
 */
export function run(out: Result, work: Workspace): Result {
  try {
    work.integrate(out, work);
  } finally {
    work.busy = false;
  }
  return finish(out, work);
}
