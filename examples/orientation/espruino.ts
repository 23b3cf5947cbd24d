// Prints a Puck.js v2's roll, pitch and yaw, from its own gyroscope and accelerometer.
import { readAxes } from "../shared/puck";
import { DEGREE } from "../shared/units";
import { anglesOf } from "./report";
import { createTracker, track } from "./tracker";

const COUNTS_PER_G = 8192;
const COUNTS_PER_DEGREE = 134;

const tracker = createTracker();
const rates = new Float64Array(3);
const acceleration = new Float64Array(3);
let last = getTime();

Puck.on("accel", (reading) => {
  // Readings are skipped while the filter is busy, so the step is measured.
  const now = getTime();
  readAxes(rates, reading.gyro, DEGREE / COUNTS_PER_DEGREE);
  readAxes(acceleration, reading.acc, 1 / COUNTS_PER_G);
  const status = track(tracker, rates, acceleration, now - last);
  if (!status.ok) console.log(status.code);
  last = now;
});
Puck.accelOn(12.5);
setInterval(() => console.log(anglesOf(tracker.attitude).join(" ")), 1000);
