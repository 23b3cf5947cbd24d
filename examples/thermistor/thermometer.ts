// The circuit: a fixed resistor from the supply to an analog pin, and the thermistor from there to ground.
import { fitThermistor, type Reading, toCelsius } from "./steinhart-hart";

export const SERIES_OHMS = 10000;

/** Replace these with three or more readings of your own thermistor, or rows of its data sheet. */
const READINGS: Reading[] = [
  { ohms: 27445, celsius: 0 },
  { ohms: 10000, celsius: 25 },
  { ohms: 4160, celsius: 50 },
];

/** A pin this close to ground or the supply means a short or a broken wire. */
const RAIL = 0.005;

export const curve = new Float64Array(3);
const status = fitThermistor(curve, READINGS);
if (!status.ok) throw new Error(`No curve fits the thermistor's readings: ${status.code}.`);

/** The temperature in °C, from the pin's share of the supply voltage; none if the wiring is at fault. */
export function temperatureOf(share: number): number | undefined {
  if (!isFinite(share) || share < RAIL || share > 1 - RAIL) return undefined;
  return toCelsius(curve, (SERIES_OHMS * share) / (1 - share));
}
