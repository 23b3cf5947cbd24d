// Tracked functions in the shapes of compiled derivatives. Those have no status: a failure shows as
// NaN, and stays on the tracker.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, BUSY } from "@microcalc/core/internal";
import { checkFinite } from "./checks";
import { dual, readSlope } from "./forward";
import { gradient, jacobian } from "./gradient";
import { hessian } from "./hessian";
import { variables } from "./tape";
import { createTrackedVector, readValue, refuse, reset } from "./tracker";
import type {
  Data,
  DerivativeCallback,
  Forward,
  Tape,
  Tracked,
  TrackedFunction,
  TrackedVector,
  TrackedVectorFunction,
  Tracker,
  TrackerState,
} from "./types";

type AnyData = [unknown, unknown, unknown, unknown];

function giveUp(out: Vector, status: Status, tracker: Tracker): number {
  refuse(tracker, status);
  for (let i = out.length - 1; i >= 0; i--) out[i] = NaN;
  return NaN;
}

/** It changes at every reset, which shows that the user's function has used the tracker itself. */
function baseOf(tracker: Tracker): number {
  return (tracker as TrackerState).base;
}

/** What a callback on a tape works with. `Y` is the value of its function, or the values. */
interface Job<Y> {
  readonly query: (out: Vector, y: Y, inputs: TrackedVector, tape: Tape) => Status;
  readonly params: TrackedVector;
  readonly tape: Tape;
}

/** Starts a recording, and returns its base. */
function begin<Y>(job: Job<Y>, point: ReadonlyVector): number {
  reset(job.tape);
  variables(job.params, point, job.tape);
  return baseOf(job.tape);
}

// The callbacks end in calls of these two, so that XS frees their frames before the sweeps.
function finishScalar(job: Job<Tracked>, out: Vector, y: Tracked, base: number): number {
  const status = baseOf(job.tape) === base ? job.query(out, y, job.params, job.tape) : BUSY;
  return status.ok ? readValue(y, job.tape) : giveUp(out, status, job.tape);
}

function finishVector(
  job: Job<TrackedVector>,
  out: Vector,
  y: TrackedVector,
  base: number,
): Vector {
  const status = baseOf(job.tape) === base ? job.query(out, y, job.params, job.tape) : BUSY;
  if (!status.ok) giveUp(out, status, job.tape);
  return out;
}

function createTaped<D extends Data>(
  query: typeof gradient,
  f: TrackedFunction<D>,
  size: number,
  tape: Tape,
): DerivativeCallback<D, number> {
  const run = f as unknown as TrackedFunction<AnyData>;
  const job = { query: query, params: createTrackedVector(size), tape: tape };
  const callback: DerivativeCallback<AnyData, number> = (out, point, a, b, c, d) => {
    const base = begin(job, point);
    const y = tape.status.ok ? run(job.params, tape, a, b, c, d) : (NaN as Tracked);
    return finishScalar(job, out, y, base);
  };
  return callback as unknown as DerivativeCallback<D, number>;
}

/**
 * Makes `(out, point, ...data) => value of f`, which writes the gradient by reverse mode. Each call
 * resets the tape and records `f`. On a failure all is NaN, and `tape.status` says why.
 *
 * @param size - The number of parameters.
 * @example const slopes = createGradient(f, 2, createTape(50));
 */
export function createGradient<D extends Data = []>(
  f: TrackedFunction<D>,
  size: number,
  tape: Tape,
): DerivativeCallback<D, number> {
  return createTaped(gradient, f, size, tape);
}

/** Like `createGradient`, for the flat Hessian. */
export function createHessian<D extends Data = []>(
  f: TrackedFunction<D>,
  size: number,
  tape: Tape,
): DerivativeCallback<D, number> {
  return createTaped(hessian, f, size, tape);
}

/**
 * Makes `(out, point, ...data) => out`, which writes the Jacobian, flat and row-major. Each call
 * resets the tape and records `f`. On a failure all is NaN, and `tape.status` says why.
 *
 * @param rows - The number of values that `f` writes.
 * @param cols - The number of parameters.
 */
export function createJacobian<D extends Data = []>(
  f: TrackedVectorFunction<D>,
  rows: number,
  cols: number,
  tape: Tape,
): DerivativeCallback<D, Vector> {
  const run = f as unknown as TrackedVectorFunction<AnyData>;
  const outputs = createTrackedVector(rows);
  const job = { query: jacobian, params: createTrackedVector(cols), tape: tape };
  const callback: DerivativeCallback<AnyData, Vector> = (out, point, a, b, c, d) => {
    const base = begin(job, point);
    if (tape.status.ok) run(outputs, job.params, tape, a, b, c, d);
    return finishVector(job, out, outputs, base);
  };
  return callback as unknown as DerivativeCallback<D, Vector>;
}

/**
 * Like `createGradient`, by forward mode: it runs `f` once for each parameter, and needs no room
 * for a recording. It suits long sums over data with few parameters.
 */
export function createForwardGradient<D extends Data = []>(
  f: TrackedFunction<D>,
  size: number,
  forward: Forward,
): DerivativeCallback<D, number> {
  const run = f as unknown as TrackedFunction<AnyData>;
  const params = createTrackedVector(size);
  const length = params.length;
  // `out` may be `point`, so it is written last.
  const slopes = new Float64Array(length);
  const callback: DerivativeCallback<AnyData, number> = (out, point, a, b, c, d) => {
    let value = NaN;
    reset(forward);
    if (length === 0 || out.length !== length || point.length !== length) {
      return giveUp(out, BAD_SIZE, forward);
    }
    for (let moving = 0; moving < length; moving++) {
      reset(forward);
      for (let i = 0; i < length; i++) params[i] = dual(point[i], i === moving ? 1 : 0, forward);
      const base = baseOf(forward);
      const y = run(params, forward, a, b, c, d);
      if (baseOf(forward) !== base) return giveUp(out, BUSY, forward);
      value = readValue(y, forward);
      slopes[moving] = readSlope(y, forward);
      if (!forward.status.ok) return giveUp(out, forward.status, forward);
    }
    for (let i = 0; i < length; i++) out[i] = slopes[i];
    const status = checkFinite(out);
    return status.ok ? value : giveUp(out, status, forward);
  };
  return callback as unknown as DerivativeCallback<D, number>;
}
