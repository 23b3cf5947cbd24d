// Fits a thermistor's curve to three readings, and tries it on a simulated thermistor.
import { fixed, printRow } from "../shared/print";
import { formatCelsius } from "../shared/temperature";
import { curve, SERIES_OHMS, temperatureOf } from "./thermometer";

const ADC_STEPS = 4096;

/** A thermistor that has those three readings, but follows another formula than the fitted one. */
function simulateOhms(celsius: number): number {
  const coldness = 1 / (celsius + 273.15) - 1 / 298.15;
  return 10000 * Math.exp(coldness * (3338.3 - 161000 * coldness));
}

console.log("Steinhart-Hart curve through three readings");
console.log(`A = ${fixed(curve[0] * 1e4, 6)}e-4`);
console.log(`B = ${fixed(curve[1] * 1e4, 6)}e-4`);
console.log(`C = ${fixed(curve[2] * 1e7, 6)}e-7`);

console.log("A simulated thermistor, read by a 12-bit converter");
printRow(["true deg C", "ohms", "counts", "read deg C"]);
for (const celsius of [-10, 0, 10, 25, 37, 50, 70]) {
  const ohms = simulateOhms(celsius);
  const counts = Math.round((ADC_STEPS * ohms) / (ohms + SERIES_OHMS));
  const read = temperatureOf(counts / ADC_STEPS);
  printRow([fixed(celsius, 0), fixed(ohms, 0), fixed(counts, 0), formatCelsius(read)]);
}
