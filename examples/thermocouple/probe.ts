// What the board entries share: a thermocouple between inputs 0 and 1 of an ADS1115 converter.
import { toCelsius, toMillivolts } from "./type-k";

export const ADS1115_ADDRESS = 0x48;
export const CONVERSION = 0;
export const SETTINGS = 1;

/** Input 0 less input 1, within ±256 mV, eight times a second without end. */
export const SETTINGS_BYTES = [0x0a, 0x03];

const MILLIVOLTS_PER_COUNT = 256 / 32768;

/** The range of NIST's inverse: −200 to 1372 °C. */
const LOWEST_MILLIVOLTS = -5.891;
const HIGHEST_MILLIVOLTS = 54.886;

/**
 * The temperature of the tip in °C, or none if it is out of range.
 *
 * @param coldCelsius - The temperature where the wires meet the converter.
 */
export function tipCelsius(counts: number, coldCelsius: number): number | undefined {
  // The curve is not straight, so the junctions' voltages are added, and not their temperatures.
  const millivolts = counts * MILLIVOLTS_PER_COUNT + toMillivolts(coldCelsius);
  const isInRange =
    isFinite(millivolts) && millivolts >= LOWEST_MILLIVOLTS && millivolts <= HIGHEST_MILLIVOLTS;
  return isInRange ? toCelsius(millivolts) : undefined;
}
