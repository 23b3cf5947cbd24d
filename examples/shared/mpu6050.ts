// An MPU-6050 accelerometer and gyroscope under Moddable, at its default ±2 g and ±250 °/s.
import type { Vector } from "microcalc/core";
import { type Chip, configure, createChip, refresh, wordOf } from "./registers";
import { DEGREE } from "./units";

const ADDRESS = 0x68;
const PIN_SETTINGS = 0x37;
const MEASUREMENTS = 0x3b;
const POWER = 0x6b;
const COUNTS_PER_G = 16384;
const COUNTS_PER_DEGREE = 131;

export function createMpu6050(): Chip {
  const chip = createChip(ADDRESS, MEASUREMENTS, 14);
  // Wakes it, and joins its second bus to the first: some modules have a magnetometer there.
  configure(chip, POWER, 1);
  configure(chip, PIN_SETTINGS, 2);
  return chip;
}

/** Writes the rates of turn in radians a second, and the acceleration in g. */
export function readMpu6050(rates: Vector, acceleration: Vector, chip: Chip): void {
  refresh(chip);
  for (let axis = 0; axis < 3; axis++) {
    acceleration[axis] = wordOf(chip, axis) / COUNTS_PER_G;
    // The temperature lies between the two.
    rates[axis] = (wordOf(chip, 4 + axis) / COUNTS_PER_DEGREE) * DEGREE;
  }
}
