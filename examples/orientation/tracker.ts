// Orientation from a gyroscope and an accelerometer. An extended Kalman filter finds which way is up,
// and the gyroscope's bias. Yaw stays outside it, since no accelerometer can tell it.
import type { ReadonlyVector, Status, Vector } from "microcalc/core";
import {
  createKalmanFilter,
  type KalmanFilter,
  predictExtended,
  setCovariance,
  update,
} from "microcalc/kalman";
import { quatMultiply, quatNormalize, quatRotate, vec3Dot, vec3Norm } from "microcalc/matrix";
import { DEGREE } from "../shared/units";
import { BIAS, move, moveJacobian, STATES, turnOf } from "./motion";

/** The variances that a second adds: to the tilt in rad², and to the bias in (rad/s)². */
const TILT_DRIFT = 1e-5;
const BIAS_DRIFT = 1e-8;

/** In (rad/s)²: a bias of about 3 °/s. */
const FIRST_BIAS_VARIANCE = 0.0025;

/** In g². It covers a hand's tremor too. */
const ACCELEROMETER_VARIANCE = 4e-4;

/** A sideways push of 0.2 g changes the reading's length by only 0.02 g: 10 times less, squared. */
const PUSH_FACTOR = 100;

/** A board that turns slower than this is taken to be at rest, give or take as much. */
const REST_RATE = 3 * DEGREE;
const REST_VARIANCE = [REST_RATE * REST_RATE];

/** The accelerometer reads the first three numbers of the state. */
const OBSERVATION = new Float64Array([1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0]);

export interface Tracker {
  /** The unit quaternion that turns the board's axes into the world's, whose z is up. */
  readonly attitude: Vector;
  readonly filter: KalmanFilter;
}

// Scratch. All memory is taken here and in `createTracker`.
const processNoise = new Float64Array(STATES);
const measurementNoise = new Float64Array(3);
const turn = new Float64Array(4);
const leaning = new Float64Array(3);
const spin = new Float64Array(1);
const verticalBias = new Float64Array(STATES);

/** Starts with no idea of which way is up, so the first reading settles that. */
export function createTracker(): Tracker {
  const filter = createKalmanFilter(STATES, 3);
  setCovariance(filter, [1, 1, 1, FIRST_BIAS_VARIANCE, FIRST_BIAS_VARIANCE, FIRST_BIAS_VARIANCE]);
  return { attitude: new Float64Array([1, 0, 0, 0]), filter };
}

/** The estimated bias about one axis, in radians a second. */
export function biasOf(tracker: Tracker, axis: number): number {
  return tracker.filter.state[BIAS + axis];
}

/** Tips `attitude` the shortest way to where `up` is up, which leaves the yaw alone. */
function level(attitude: Vector, up: ReadonlyVector): void {
  const length = vec3Norm(quatRotate(leaning, attitude, up));
  if (length === 0) return;
  turn[0] = length + leaning[2];
  // Upside down, every way is as short, and this takes the one about x.
  turn[1] = turn[0] === 0 ? 1 : leaning[1];
  turn[2] = -leaning[0];
  turn[3] = 0;
  quatMultiply(attitude, turn, attitude);
}

/**
 * Gravity tells nothing of the bias about the vertical, and while the board rests, noise would walk
 * that estimate away. But then all that the gyroscope reads is bias.
 */
function learnFromRest(filter: KalmanFilter, rates: ReadonlyVector): void {
  let squaredRate = 0;
  for (let axis = 0; axis < 3; axis++) {
    const rate = rates[axis] - filter.state[BIAS + axis];
    squaredRate += rate * rate;
    verticalBias[BIAS + axis] = filter.state[axis];
  }
  if (squaredRate > REST_RATE * REST_RATE) return;
  spin[0] = vec3Dot(rates, filter.state);
  update(filter, spin, verticalBias, REST_VARIANCE);
}

/**
 * Takes in one pair of readings. After a failure, such as `not-finite`, the tracker can go on.
 *
 * @param rates - The gyroscope's reading, in radians a second.
 * @param acceleration - The accelerometer's, in g: [0, 0, 1] for a board that lies flat.
 * @param seconds - The time since the last pair.
 */
export function track(
  tracker: Tracker,
  rates: ReadonlyVector,
  acceleration: ReadonlyVector,
  seconds: number,
): Status {
  const { attitude, filter } = tracker;
  const push = vec3Norm(acceleration) - 1;
  for (let axis = 0; axis < 3; axis++) {
    processNoise[axis] = TILT_DRIFT * seconds;
    processNoise[BIAS + axis] = BIAS_DRIFT * seconds;
    measurementNoise[axis] = ACCELEROMETER_VARIANCE + PUSH_FACTOR * push * push;
  }
  const moved = predictExtended(filter, move, moveJacobian, processNoise, rates, seconds);
  if (!moved.ok) return moved;
  quatMultiply(attitude, attitude, turnOf(turn, filter.state, rates, seconds));
  const corrected = update(filter, acceleration, OBSERVATION, measurementNoise);
  learnFromRest(filter, rates);
  level(attitude, filter.state);
  quatNormalize(attitude, attitude);
  return corrected;
}
