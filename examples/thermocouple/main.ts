// Converts a type K thermocouple's voltage to °C, and checks its compiled sensitivity in two ways.
import { fixed, printRow } from "../shared/print";
import { millivoltsByIntegral, sensitivityByDifferences } from "./check";
import { sensitivity, toCelsius } from "./type-k";

/** Rows of NIST's table, as [°C, mV]. */
const NIST_TABLE = [
  [-200, -5.891],
  [-100, -3.554],
  [-10, -0.392],
  [25, 1],
  [100, 4.096],
  [200, 8.138],
  [300, 12.209],
  [1372, 54.886],
];

console.log("Type K thermocouple (ITS-90), beside NIST's table");
printRow(["NIST", "NIST", "converted", "compiled", "differences", "integrated"]);
printRow(["mV", "deg C", "deg C", "uV/deg C", "uV/deg C", "mV"]);
for (const [celsius, millivolts] of NIST_TABLE) {
  printRow([
    fixed(millivolts, 3),
    fixed(celsius, 0),
    fixed(toCelsius(millivolts), 4),
    fixed(1000 * sensitivity(celsius), 6),
    fixed(1000 * sensitivityByDifferences(celsius), 6),
    fixed(millivoltsByIntegral(celsius), 6),
  ]);
}
