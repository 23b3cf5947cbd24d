// What the board entries share: calibrate first, and then give headings.
import type { ReadonlyVector } from "microcalc/core";
import { addReading, calibrate, correct, createCalibration, forgetReadings } from "./calibration";
import { headingOf } from "./heading";

/** A fit is tried each time that this many more readings have been used. */
const BATCH = 50;

/** Then it starts afresh, so that a long rest or a passing magnet does not spoil every later fit. */
const MOST_READINGS = 300;

const calibration = createCalibration();
const field = new Float64Array(3);

export function isCalibrated(): boolean {
  return calibration.radius > 0;
}

/** Takes in both sensors' readings, and gives the heading in degrees once there is one. */
export function readCompass(magnetic: ReadonlyVector, up: ReadonlyVector): number | undefined {
  if (isCalibrated()) return headingOf(correct(field, magnetic, calibration), up);
  if (addReading(calibration, magnetic) && calibration.fit.count % BATCH === 0) {
    calibrate(calibration);
    if (calibration.fit.count >= MOST_READINGS) forgetReadings(calibration);
  }
  return undefined;
}
