// Follows a simulated board through a few turns, by a biased gyroscope and a noisy accelerometer.
import {
  quatConjugate,
  quatFromAxisAngle,
  quatMultiply,
  quatRotate,
  vec3Norm,
} from "microcalc/matrix";
import { noise } from "../shared/noise";
import { fixed, printRow } from "../shared/print";
import { DEGREE } from "../shared/units";
import { anglesOf } from "./report";
import { biasOf, createTracker, track } from "./tracker";

const STEPS_PER_SECOND = 10;
const UP = [0, 0, 1];

/** In °/s about the board's own axes. Each turn lasts a second. */
const TRUE_BIAS = [1.5, -2, 1];
const TURNS = [
  [0, 0, 0],
  [70, 0, 0],
  [0, 40, 20],
  [-30, 0, -60],
  [-50, -30, 0],
  [0, 20, 70],
];

const truth = [1, 0, 0, 0];
const step = [1, 0, 0, 0];
const toBoard = [1, 0, 0, 0];
const rates = [0, 0, 0];
const acceleration = [0, 0, 0];

function simulateStep(turn: number[]): void {
  quatMultiply(truth, truth, step);
  quatRotate(acceleration, quatConjugate(toBoard, truth), UP);
  for (let axis = 0; axis < 3; axis++) {
    rates[axis] = (turn[axis] + TRUE_BIAS[axis] + noise(0.2)) * DEGREE;
    acceleration[axis] += noise(0.01);
  }
}

const tracker = createTracker();
console.log("Orientation in degrees, each second, from simulated readings");
printRow(["true roll", "true pitch", "true yaw", "roll", "pitch", "yaw"]);
for (const turn of TURNS) {
  quatFromAxisAngle(step, turn, (vec3Norm(turn) * DEGREE) / STEPS_PER_SECOND);
  for (let count = 0; count < STEPS_PER_SECOND; count++) {
    simulateStep(turn);
    const status = track(tracker, rates, acceleration, 1 / STEPS_PER_SECOND);
    if (!status.ok) throw new Error(`The filter failed: ${status.code}.`);
  }
  printRow(anglesOf(truth).concat(anglesOf(tracker.attitude)));
}
printRow(["axis", "true bias", "found, deg/s"]);
for (let axis = 0; axis < 3; axis++) {
  printRow([
    "xyz".charAt(axis),
    fixed(TRUE_BIAS[axis], 1),
    fixed(biasOf(tracker, axis) / DEGREE, 1),
  ]);
}
