import type { ReadonlyVector } from "@microcalc/core";

/** `name` to a power, as text; nothing for the power 0. */
export function formatPower(name: string, power: number): string {
  return power === 0 ? "" : power === 1 ? name : name + "^" + power;
}

/** `sum` followed by one more term. A term whose coefficient is zero is left out. */
export function appendTerm(sum: string, coefficient: number, factors: string): string {
  if (coefficient === 0) return sum;
  const size = Math.abs(coefficient);
  const term = factors === "" ? "" + size : size === 1 ? factors : size + "*" + factors;
  if (sum === "") return coefficient < 0 ? "-" + term : term;
  return sum + (coefficient < 0 ? " - " : " + ") + term;
}

/**
 * A polynomial as text, highest power first. It allocates the string. Numbers have as many digits
 * as the engine prints, which on Espruino is about 11.
 *
 * @example format([2, -3, 1]) // "x^2 - 3*x + 2"
 */
export function format(coefficients: ReadonlyVector, variable: string = "x"): string {
  let sum = "";
  for (let power = coefficients.length - 1; power >= 0; power--) {
    sum = appendTerm(sum, coefficients[power], formatPower(variable, power));
  }
  return sum || "0";
}
