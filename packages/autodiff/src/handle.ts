// A handle is the double (base + serial) · 2^-150, so it costs no allocation. Each tracker draws its
// base at random from 2^51 values, and moves it past all its handles at a reset. Ordinary numbers,
// and sums or multiples of handles, are nowhere near that range.
import type { Status } from "@microcalc/core";
import { BAD_HANDLE, FULL } from "@microcalc/core/internal";
import type { Tracked, TrackerState } from "./types";

// Built from integers, which every engine parses exactly.
const TWO_TO_30 = 1073741824;
export const SCALE: number = TWO_TO_30 * TWO_TO_30 * TWO_TO_30 * TWO_TO_30 * TWO_TO_30;
export const UNIT: number = 1 / SCALE;

export const MAX_CAPACITY = 1048576;

/** From 2^52 up, where doubles are whole: any number in the range of the handles is one of them. */
export function drawBase(): number {
  // Two draws, as XS gives only 31 bits in one.
  const high = 4194304 + Math.floor(Math.random() * 2097152);
  return high * TWO_TO_30 + Math.floor(Math.random() * TWO_TO_30);
}

export function handleOf(serial: number, tracker: TrackerState): Tracked {
  return ((tracker.base + serial) * UNIT) as Tracked;
}

/** Which of the tracker's numbers `x` is, or −1 if it is none of them. */
export function serialOf(x: number, tracker: TrackerState): number {
  const serial = x * SCALE - tracker.base;
  return serial >= 0 && serial < tracker.count ? serial | 0 : -1;
}

/** Notes the tracker's first failure, and returns what no tracker takes for a handle. */
export function spoil(tracker: TrackerState, status: Status): Tracked {
  if (tracker.status.ok) tracker.status = status;
  return NaN as Tracked;
}

/** Past the slots that are kept, dual numbers go round a ring. */
export function slotAt(serial: number, tracker: TrackerState): number {
  const kept = tracker.kept;
  return kept + ((serial - kept) % (tracker.capacity - kept));
}

/** Where `x` is stored. If it is not, the tracker fails and the answer is −1. */
export function slotOf(x: Tracked, tracker: TrackerState): number {
  const serial = x * SCALE - tracker.base;
  const { count, capacity } = tracker;
  if (!(serial >= 0 && serial < count)) spoil(tracker, BAD_HANDLE);
  else if (count <= capacity || serial < tracker.kept) return serial;
  else if (count - serial > capacity - tracker.kept) spoil(tracker, FULL);
  else return slotAt(serial | 0, tracker);
  return -1;
}
