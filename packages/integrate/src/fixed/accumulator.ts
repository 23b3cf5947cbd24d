import type { Status } from "@microcalc/core";
import { BAD_ARGUMENT, NOT_FINITE, OK } from "@microcalc/core/internal";

/** A running integral of readings, from `createAccumulator`. */
export interface Accumulator {
  readonly __accumulator: never;
}

const SUM = 0;
/** What rounding has dropped from the sum. */
const LOST = 1;
/** The last reading. Its time is NaN until there is one. */
const TIME = 2;
const VALUE = 3;

/**
 * Makes a running integral, at 0, for readings that arrive one by one.
 *
 * @example const charge = createAccumulator();
 */
export function createAccumulator(): Accumulator {
  return resetAccumulator(new Float64Array(4) as unknown as Accumulator);
}

/** Sets the integral to 0 and forgets the last reading. Returns `accumulator`. */
export function resetAccumulator(accumulator: Accumulator): Accumulator {
  const state = accumulator as unknown as Float64Array;
  state[SUM] = state[LOST] = 0;
  state[TIME] = NaN;
  return accumulator;
}

/**
 * Adds the trapezoid from the last reading to this one. The sum is compensated, so that months of
 * small additions lose nothing to rounding.
 *
 * A reading that fails is left out, and the next one bridges the gap: `not-finite`, or
 * `bad-argument` if `time` is before the last one.
 *
 * @example accumulate(charge, getTime(), amperes);
 */
export function accumulate(accumulator: Accumulator, time: number, value: number): Status {
  const state = accumulator as unknown as Float64Array;
  const step = time - state[TIME];
  if (!isFinite(time + value)) return NOT_FINITE;
  if (step < 0) return BAD_ARGUMENT;
  if (step > 0) {
    const area = (step * (value + state[VALUE])) / 2 + state[LOST];
    const sum = state[SUM] + area;
    if (!isFinite(sum)) return NOT_FINITE;
    state[LOST] = area - (sum - state[SUM]);
    state[SUM] = sum;
  }
  state[TIME] = time;
  state[VALUE] = value;
  return OK;
}

/** The integral from the first reading to the last. */
export function accumulated(accumulator: Accumulator): number {
  return (accumulator as unknown as Float64Array)[SUM];
}
