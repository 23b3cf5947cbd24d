// Calibrates a simulated magnetometer, and then reads headings from it in several poses.
import { mat3Transform, quatConjugate, quatFromEuler, quatRotate } from "microcalc/matrix";
import { noise } from "../shared/noise";
import { fixed, printRow } from "../shared/print";
import { DEGREE } from "../shared/units";
import { addReading, calibrate, correct, createCalibration } from "./calibration";
import { headingOf } from "./heading";

/** In µT, along north, west and up. */
const EARTH_FIELD = [25, 0, -43];
const UP = [0, 0, 1];
const HARD_IRON = [10, -25, 40];
const SOFT_IRON = [1.1, 0.06, -0.03, 0.06, 0.9, 0.04, -0.03, 0.04, 1];
const READINGS = 60;
const GLITCH = 30;

/** As [roll, pitch, heading] in degrees. The fourth has gravity along y, and the last along x. */
const POSES = [
  [0, 0, 30],
  [25, -15, 135],
  [-40, 50, 200],
  [90, 0, 270],
  [180, 10, 315],
  [0, 90, 0],
];

const reading = [0, 0, 0];
const up = [0, 0, 0];
const toBoard = [1, 0, 0, 0];

/** Turns the true field in `reading` into what the sensor would report. */
function distort(): void {
  mat3Transform(reading, SOFT_IRON, reading);
  for (let axis = 0; axis < 3; axis++) reading[axis] += HARD_IRON[axis] + noise(0.2);
}

/** Waves the board so that the field spirals from one pole to the other. */
function simulateWaving(share: number): void {
  const across = 50 * Math.sin(Math.PI * share);
  reading[0] = across * Math.cos(30 * share);
  reading[1] = across * Math.sin(30 * share);
  reading[2] = 50 * Math.cos(Math.PI * share);
  distort();
}

function simulatePose(roll: number, pitch: number, heading: number): void {
  quatConjugate(toBoard, quatFromEuler(toBoard, roll * DEGREE, pitch * DEGREE, -heading * DEGREE));
  quatRotate(up, toBoard, UP);
  quatRotate(reading, toBoard, EARTH_FIELD);
  distort();
}

const calibration = createCalibration();
for (let index = 0; index < READINGS; index++) {
  simulateWaving(index / READINGS);
  if (index === GLITCH) reading[0] = 500;
  addReading(calibration, reading);
}
if (!calibrate(calibration)) throw new Error("The readings do not lie on an ellipsoid.");

console.log(`Compass, from ${READINGS} simulated readings, one of them a glitch of 500 uT`);
printRow(["axis", "true offset", "fitted, uT"]);
for (let axis = 0; axis < 3; axis++) {
  printRow(["xyz".charAt(axis), fixed(HARD_IRON[axis], 1), fixed(calibration.offset[axis], 1)]);
}
printRow(["roll", "pitch", "true heading", "uncorrected", "corrected"]);
const show = (heading?: number): string => (heading === undefined ? "none" : fixed(heading, 1));
for (const [roll, pitch, heading] of POSES) {
  simulatePose(roll, pitch, heading);
  printRow([
    fixed(roll, 0),
    fixed(pitch, 0),
    show(pitch === 90 ? undefined : heading),
    show(headingOf(reading, up)),
    show(headingOf(correct(reading, reading, calibration), up)),
  ]);
}
