// Tracked functions in the shapes of compiled derivatives. Those have no status: a failure shows as
// NaN, and stays on the tracker.
import type { Status, Vector } from "@microcalc/core";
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
  TrackedFunction,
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

function createTaped<D extends Data>(
  query: typeof gradient,
  f: TrackedFunction<D>,
  size: number,
  tape: Tape,
): DerivativeCallback<D, number> {
  const run = f as unknown as TrackedFunction<AnyData>;
  const params = createTrackedVector(size);
  const callback: DerivativeCallback<AnyData, number> = (out, point, a, b, c, d) => {
    reset(tape);
    let status = variables(params, point, tape);
    if (!status.ok) return giveUp(out, status, tape);
    const base = baseOf(tape);
    const y = run(params, tape, a, b, c, d);
    status = baseOf(tape) === base ? query(out, y, params, tape) : BUSY;
    return status.ok ? readValue(y, tape) : giveUp(out, status, tape);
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
  const params = createTrackedVector(cols);
  const callback: DerivativeCallback<AnyData, Vector> = (out, point, a, b, c, d) => {
    reset(tape);
    let status = variables(params, point, tape);
    if (status.ok) {
      const base = baseOf(tape);
      run(outputs, params, tape, a, b, c, d);
      status = baseOf(tape) === base ? jacobian(out, outputs, params, tape) : BUSY;
    }
    if (!status.ok) giveUp(out, status, tape);
    return out;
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
