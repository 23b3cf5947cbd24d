import type { Vector } from "@microcalc/core";
import { isSize } from "@microcalc/core/internal";
import { columnStart } from "./factor";
import { UNROLLED_STATES } from "./generated/unrolled";
import type { Filter, KalmanFilter, KalmanOptions } from "./types";

/** Espruino's global object of utilities. */
declare const E: unknown;

/** More than any board has room for. */
const LARGEST_SIZE = 256;

/** An `Array` is twice as fast as a typed one on XS, but slow and large on Espruino. */
function createVector(length: number): Vector {
  const vector: Vector = typeof E === "undefined" ? [] : new Float64Array(length);
  for (let i = 0; i < length; i++) vector[i] = 0;
  return vector;
}

/**
 * Makes a filter of `states` numbers, for measurements of up to `measurements` numbers each. Its
 * state starts as zero and its covariance as the identity. A bad size, or one above 256, gives an
 * empty filter, on which every call fails with `bad-size`.
 *
 * @example const filter = createKalmanFilter(2, 1); // position and speed, from positions
 */
export function createKalmanFilter(
  states: number,
  measurements: number,
  options?: KalmanOptions,
): KalmanFilter {
  if (!isSize(states, 1, LARGEST_SIZE) || !isSize(measurements, 1, LARGEST_SIZE)) {
    states = measurements = 0;
  }
  // Below three states, the loops are shorter than the steps that the kernels would skip.
  const isUnrolled = states > 2 && states <= UNROLLED_STATES;
  const room = isUnrolled ? UNROLLED_STATES : states;
  const filter: Filter = {
    state: new Float64Array(states),
    mismatch: 0,
    states,
    measurements,
    gate: options && options.gate !== undefined ? options.gate : Infinity,
    calls: 0,
    current: createVector(columnStart(room)),
    next: createVector(columnStart(room)),
    noise: createVector(columnStart(measurements)),
    nextState: createVector(room),
    residuals: createVector(measurements),
    jacobian: createVector(states * Math.max(states, measurements) + room - states),
    spare: createVector(states),
    projected: isUnrolled ? createVector(room * room) : null,
  };
  for (let j = 0; j < states; j++) filter.current[columnStart(j) + j] = 1;
  return filter;
}
