import type { Inputs, Row } from "./types";

export const EITHER_ARRAY: Inputs[] = [{ arrayType: "Array" }, { arrayType: "Float64Array" }];

export function onBoth(ratio: number): Row["targets"] {
  return { "cortex-m4": ratio, espruino: ratio };
}

/** Each of the settings with each kind of array. */
export function withEitherArray(settings: Inputs[]): Inputs[] {
  return settings.flatMap((setting) => EITHER_ARRAY.map((array) => ({ ...setting, ...array })));
}

export function listOf<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

/** From 10^−`loosest` to 10^−`tightest`, in steps that change the work by a few percent. */
export function tolerances(loosest: number, tightest: number): number[] {
  return listOf((tightest - loosest) * 12 + 1, (step) => 10 ** -(loosest + step / 12));
}

/** Repeatable numbers between −1 and 1, by Park and Miller's generator. */
export function scattered(count: number, seed: number): number[] {
  const modulus = 2 ** 31 - 1;
  let state = (seed * 1234567891) % modulus;
  return listOf(count, () => (2 * (state = (state * 48271) % modulus)) / modulus - 1);
}
