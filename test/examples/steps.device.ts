// One step of each example, for `microcalc profile`. Each throws if it misses the path it measures.
import { followKnobs } from "../../examples/arm/knobs";
import {
  addReading,
  calibrate,
  correct,
  createCalibration,
} from "../../examples/compass/calibration";
import { headingOf } from "../../examples/compass/heading";
import { createTracker, track } from "../../examples/orientation/tracker";
import { fitThermistor } from "../../examples/thermistor/steinhart-hart";
import { temperatureOf } from "../../examples/thermistor/thermometer";
import { tipCelsius } from "../../examples/thermocouple/probe";

const calibration = createCalibration();
const tracker = createTracker();
const reading = new Float64Array(3);
const out = new Float64Array(3);
const north = [25, 0, -43];
const up = [0, 0, 1];
const rates = [0.01, 0.02, 0.5];
const readings = [
  { ohms: 27445, celsius: 0 },
  { ohms: 10000, celsius: 25 },
  { ohms: 4160, celsius: 50 },
];
let count = 0;
let knob = 0.4;

function demand(isRight: boolean) {
  if (!isRight) throw new Error("The step failed.");
}

function wave() {
  const polar = 0.1 * count++;
  reading[0] = 50 * Math.sin(polar) * Math.cos(6.2 * polar);
  reading[1] = 50 * Math.sin(polar) * Math.sin(6.2 * polar);
  reading[2] = 50 * Math.cos(polar);
  return addReading(calibration, reading);
}
while (count < 32) wave();

export function compassReading() {
  while (!wave());
}
export const compassFit = () => demand(calibrate(calibration));
export const compassHeading = () =>
  demand(headingOf(correct(out, north, calibration), up) !== undefined);
export const thermistorFit = () => demand(fitThermistor(out, readings).ok);
export const thermistorReading = () => demand(temperatureOf(0.4) !== undefined);
export const thermocoupleReading = () => demand(tipCelsius(500, 25) !== undefined);
export const orientationStep = () => demand(track(tracker, rates, up, 0.04).ok);
export const armStep = () => demand(followKnobs(out, (knob = 0.9 - knob), 0.5));
