// The Steinhart-Hart curve of a thermistor: 1/T = A + B·ln R + C·(ln R)³, in kelvins and ohms.
import type { ReadonlyVector, Status, Vector } from "microcalc/core";
import { addRow, createRowFit, resetRowFit, solveRowFit } from "microcalc/matrix";

const ZERO_CELSIUS = 273.15;

export interface Reading {
  readonly ohms: number;
  readonly celsius: number;
}

// All memory is taken here, once.
const fit = createRowFit(3);
const terms = new Float64Array(3);

/**
 * Writes [A, B, C] to `out`. The curve passes through three readings, and fits more by least
 * squares. Fails with `singular` for fewer than three resistances, and with `not-finite` for a
 * reading that cannot be.
 */
export function fitThermistor(out: Vector, readings: readonly Reading[]): Status {
  resetRowFit(fit);
  for (let index = 0; index < readings.length; index++) {
    const kelvins = readings[index].celsius + ZERO_CELSIUS;
    const log = Math.log(readings[index].ohms);
    terms[0] = 1;
    terms[1] = log;
    terms[2] = log * log * log;
    // An error in 1/T is T² times as large in T, and it is the error in T that should be least.
    const weight = kelvins * kelvins * kelvins * kelvins;
    const status = addRow(fit, terms, kelvins > 0 ? 1 / kelvins : NaN, weight);
    if (!status.ok) return status;
  }
  return solveRowFit(out, fit);
}

export function toCelsius(curve: ReadonlyVector, ohms: number): number {
  const log = Math.log(ohms);
  return 1 / (curve[0] + log * (curve[1] + curve[2] * log * log)) - ZERO_CELSIUS;
}
