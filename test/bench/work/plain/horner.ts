import type { Vector } from "microcalc/core";
import { vectorOf } from "../arrays";
import { TYPE_K } from "../models/thermocouple";
import type { PolynomialInputs, Work } from "../types";

function horner(coefficients: Vector, x: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--)
    sum = sum * x + coefficients[power];
  return sum;
}

export function polynomial({ x, arrayType }: PolynomialInputs): Work<number> {
  const coefficients = vectorOf(TYPE_K, arrayType);
  return { run: () => horner(coefficients, x), read: (value) => [value] };
}
