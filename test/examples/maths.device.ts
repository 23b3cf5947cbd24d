// The examples' maths behind plain arguments and results.
import { locateHand, reach } from "../../examples/arm/kinematics";
import { addReading, calibrate, createCalibration } from "../../examples/compass/calibration";
import { readCompass } from "../../examples/compass/compass";
import { biasOf, createTracker, track } from "../../examples/orientation/tracker";
import { fitThermistor } from "../../examples/thermistor/steinhart-hart";

export { headingOf } from "../../examples/compass/heading";
export { temperatureOf } from "../../examples/thermistor/thermometer";
export { tipCelsius } from "../../examples/thermocouple/probe";

export function calibrateFrom(readings) {
  const calibration = createCalibration();
  readings.forEach((reading) => addReading(calibration, reading));
  const ok = calibrate(calibration);
  const { offset, correction, radius } = calibration;
  return { ok, offset, correction, radius };
}

export function lastHeading(readings, up) {
  return { heading: readings.map((reading) => readCompass(reading, up)).pop() };
}

export function fitted(pairs) {
  const curve = [0, 0, 0];
  const readings = pairs.map((pair) => ({ ohms: pair[0], celsius: pair[1] }));
  return { code: fitThermistor(curve, readings).code, curve };
}

/** Each reading is [rates, acceleration, how often it repeats]. */
export function follow(readings, seconds) {
  const tracker = createTracker();
  const failures = [];
  readings.forEach((reading) => {
    for (let count = reading[2] || 1; count > 0; count--) {
      const status = track(tracker, reading[0], reading[1], seconds);
      if (!status.ok) failures.push(status.code);
    }
  });
  return {
    attitude: tracker.attitude,
    bias: [0, 1, 2].map((axis) => biasOf(tracker, axis)),
    failures,
  };
}

export function reachFrom(angles, x, y) {
  const isReached = reach(angles, x, y);
  const hand = [0, 0];
  locateHand(hand, angles);
  return { isReached, angles, hand };
}
