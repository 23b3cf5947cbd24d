// The type K thermocouple of ITS-90. The coefficients are the work of the US National Institute of
// Standards and Technology (Monograph 175), and are in the public domain. Constant terms come first.
import { derivativeOf } from "microcalc/compile";
import { evaluate } from "microcalc/poly";

const MILLIVOLTS_BELOW_0 = [
  0, 0.039450128025, 2.3622373598e-5, -3.2858906784e-7, -4.9904828777e-9, -6.7509059173e-11,
  -5.7410327428e-13, -3.1088872894e-15, -1.0451609365e-17, -1.9889266878e-20, -1.6322697486e-23,
];
const MILLIVOLTS_ABOVE_0 = [
  -0.017600413686, 0.038921204975, 1.8558770032e-5, -9.9457592874e-8, 3.1840945719e-10,
  -5.6072844889e-13, 5.6075059059e-16, -3.2020720003e-19, 9.7151147152e-23, -1.2104721275e-26,
];

const CELSIUS_BELOW_0 = [
  0, 25.173462, -1.1662878, -1.0833638, -0.8977354, -0.37342377, -0.086632643, -0.010450598,
  -0.00051920577,
];
const CELSIUS_TO_500 = [
  0, 25.08355, 0.07860106, -0.2503131, 0.0831527, -0.01228034, 0.0009804036, -4.41303e-5,
  1.057734e-6, -1.052755e-8,
];
const CELSIUS_ABOVE_500 = [
  -131.8058, 48.30222, -1.646031, 0.05464731, -0.0009650715, 8.802193e-6, -3.11081e-8,
];

/** The voltage with the cold junction at 0 °C, from −270 to 1372 °C. */
export function toMillivolts(celsius: number): number {
  if (celsius < 0) return evaluate(MILLIVOLTS_BELOW_0, celsius);
  const offset = celsius - 126.9686;
  return (
    evaluate(MILLIVOLTS_ABOVE_0, celsius) + 0.1185976 * Math.exp(-0.0001183432 * offset * offset)
  );
}

/** NIST's approximate inverse, from −200 to 1372 °C. */
export function toCelsius(millivolts: number): number {
  if (millivolts < 0) return evaluate(CELSIUS_BELOW_0, millivolts);
  return evaluate(millivolts < 20.644 ? CELSIUS_TO_500 : CELSIUS_ABOVE_500, millivolts);
}

/** Millivolts for each °C. The build replaces this call with the derivative's own code. */
export const sensitivity: (celsius: number) => number = derivativeOf(toMillivolts);
