import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, FULL, NOT_FINITE, OK, isSize } from "@microcalc/core/internal";
import { MAX_CAPACITY, UNIT, drawBase, slotAt, slotOf, spoil } from "./handle";
import { tangent } from "./tangent";
import { put, refuse } from "./tracker";
import type { Forward, Rule, Tracked, TrackedVector, TrackerState } from "./types";

// Serial numbers must stay 32-bit integers.
const MAX_COUNT = 2147483647;

function pushDual(value: number, slope: number, forward: TrackerState): Tracked {
  const count = forward.count;
  if (forward.kept === forward.capacity || count === MAX_COUNT) return spoil(forward, FULL);
  const slot = count < forward.capacity ? count : slotAt(count, forward);
  forward.values[slot] = value;
  forward.work[slot] = slope;
  forward.count = count + 1;
  return ((forward.base + count) * UNIT) as Tracked;
}

/** Numbers that are made before the first operation keep their slots. */
function enterDual(value: number, slope: number, forward: TrackerState): Tracked {
  const x = pushDual(value, slope, forward);
  if (forward.status.ok && forward.count === forward.kept + 1) forward.kept++;
  return x;
}

function enterConstant(value: number, forward: TrackerState): Tracked {
  return enterDual(value, 0, forward);
}

function propagate(rule: Rule, a: Tracked, b: Tracked, forward: TrackerState): Tracked {
  const left = slotOf(a, forward);
  const right = b === a ? left : slotOf(b, forward);
  if (left < 0 || right < 0) return NaN as Tracked;
  const { values, work } = forward;
  const aValue = values[left];
  const bValue = values[right];
  const value = rule.value(aValue, bValue);
  const slope = tangent(rule, aValue, bValue, value, work[left], work[right]);
  return pushDual(value, slope, forward);
}

/**
 * Makes a tracker for forward mode. It runs computations of any length: the numbers made before
 * the first operation are kept, and later ones take turns in the slots that remain. Using one whose
 * slot was taken again fails with `full`. With a bad capacity, every call fails with `bad-size`.
 *
 * @param capacity - Slots of 16 bytes, up to 2²⁰.
 * @example const forward = createForward(32);
 */
export function createForward(capacity: number = 128): Forward {
  const size = isSize(capacity, 1, MAX_CAPACITY) ? capacity : 0;
  const forward: TrackerState & Forward = {
    apply: propagate,
    base: drawBase(),
    count: 0,
    kept: 0,
    capacity: size,
    values: new Float64Array(size),
    work: new Float64Array(size),
    enter: enterConstant,
    status: size > 0 ? OK : BAD_SIZE,
    limit: size,
    mode: "forward",
  };
  return forward;
}

/**
 * A dual number: an input that changes at the rate `slope`. The tracker fails with `full` or
 * `not-finite`.
 *
 * @example readSlope(sin(dual(0, 1, forward), forward), forward) // 1
 */
export function dual(value: number, slope: number, forward: Forward): Tracked {
  const isForward = forward.mode === "forward";
  if (isForward && value * 0 + slope * 0 === 0) {
    return enterDual(value, slope, forward as TrackerState & Forward);
  }
  refuse(forward, isForward ? NOT_FINITE : BAD_ARGUMENT);
  return NaN as Tracked;
}

/**
 * Writes the dual numbers of a `point` that moves along `direction`. Fails with `bad-size`,
 * `not-finite`, `full`, or `bad-argument` if `out` is a `Float32Array`.
 */
export function duals(
  out: TrackedVector,
  point: ReadonlyVector,
  direction: ReadonlyVector,
  forward: Forward,
): Status {
  const length = point.length;
  if (forward.mode !== "forward") return refuse(forward, BAD_ARGUMENT);
  if (out.length !== length || direction.length !== length) return refuse(forward, BAD_SIZE);
  for (let i = 0; i < length; i++) put(out, i, dual(point[i], direction[i], forward), forward);
  return forward.status;
}

/**
 * The rate at which `y` changes. It is NaN if the value of `y` is not finite, or if the tracker has
 * failed: then `forward.status` says why.
 */
export function readSlope(y: Tracked, forward: Forward): number {
  if (forward.mode !== "forward") return NaN;
  const state = forward as TrackerState & Forward;
  const slot = slotOf(y, state);
  return state.status.ok && state.values[slot] * 0 === 0 ? state.work[slot] : NaN;
}
