import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, OK, isSize } from "@microcalc/core/internal";
import { MAX_CAPACITY, slotOf, spoil } from "./handle";
import type { Rule, Tracked, TrackedVector, Tracker, TrackerState } from "./types";

/**
 * The tracker that follows nothing: its tracked numbers are the numbers themselves.
 *
 * @example const y: number = f(asTracked([1, 2]), UNTRACKED);
 */
export const UNTRACKED: Tracker = {
  apply: null,
  enter: null,
  mode: "untracked",
  status: OK,
} as Tracker;

/** The same array, typed for use with `UNTRACKED`. Other trackers refuse its numbers. */
export function asTracked(values: ReadonlyVector): TrackedVector {
  return values as TrackedVector;
}

/** Makes room for `length` tracked numbers. A bad length gives an empty vector. */
export function createTrackedVector(length: number): TrackedVector {
  return new Float64Array(isSize(length, 0, MAX_CAPACITY) ? length : 0) as unknown as TrackedVector;
}

/** Does one operation on any tracker. The common ones do this in line, which saves two calls. */
export function operate(rule: Rule, a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(rule, a, b, tracker) : (rule.value(a, b) as Tracked);
}

/**
 * A tracked number that does not vary. Every plain number must pass through here before it takes
 * part in an operation.
 *
 * @example multiply(constant(2, tracker), x, tracker);
 */
export function constant(value: number, tracker: Tracker): Tracked {
  const enter = (tracker as TrackerState).enter;
  return enter ? enter(value, tracker) : (value as Tracked);
}

/** Marks a failure on the tracker, so that results report it even if the caller does not. */
export function refuse(tracker: Tracker, status: Status): Status {
  if ((tracker as TrackerState).apply) spoil(tracker as TrackerState, status);
  return tracker.status.ok ? status : tracker.status;
}

/** Writes a handle, and checks that the array holds it exactly. */
export function put(out: TrackedVector, index: number, x: Tracked, tracker: Tracker): void {
  out[index] = x;
  if (out[index] !== x) refuse(tracker, BAD_ARGUMENT);
}

/**
 * Writes a constant for each of `values`. Fails with `bad-size`, `full`, or `bad-argument` if `out`
 * is a `Float32Array`.
 */
export function constants(out: TrackedVector, values: ReadonlyVector, tracker: Tracker): Status {
  const length = values.length;
  if (out.length !== length) return refuse(tracker, BAD_SIZE);
  for (let i = 0; i < length; i++) put(out, i, constant(values[i], tracker), tracker);
  return tracker.status;
}

/**
 * The value of `x`, or NaN if the tracker has failed: `tracker.status` says why. What is computed
 * or decided from a plain value is hidden from derivatives and from replay.
 */
export function readValue(x: Tracked, tracker: Tracker): number {
  const state = tracker as TrackerState;
  if (!state.apply) return x;
  const slot = slotOf(x, state);
  return state.status.ok ? state.values[slot] : NaN;
}

/**
 * Empties and unlocks a tracker, and clears its failure. Its earlier tracked numbers become
 * `bad-handle`. Fails with `bad-size` if the tracker was made with a bad capacity.
 */
export function reset(tracker: Tracker): Status {
  const state = tracker as TrackerState;
  if (!state.apply || state.capacity === 0) return state.status;
  state.base += state.count + 1;
  state.count = 0;
  state.kept = 0;
  state.limit = state.capacity;
  state.status = OK;
  return OK;
}
