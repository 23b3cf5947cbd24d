import type { Complex, ComplexResult } from "./types";

/**
 * Makes a complex number. Parts that are left out are 0.
 *
 * @example const i = createComplex(0, 1);
 */
export function createComplex(re: number = 0, im: number = 0): Complex {
  return { re: re, im: im };
}

/** Makes the object into which complex derivatives and integrals are written. */
export function createComplexResult(): ComplexResult {
  return { ok: false, code: "no-convergence", re: NaN, im: NaN, error: Infinity, evaluations: 0 };
}
