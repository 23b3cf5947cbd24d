// Each factor carries its own function, so that a bundle holds only those that are named.
import {
  atan as atanOf,
  cos as cosOf,
  cosh as coshOf,
  exp as expOf,
  log,
  sin as sinOf,
  sinh as sinhOf,
  sqrt as sqrtOf,
  tan as tanOf,
} from "@microcalc/math";
import type { Factor, FunctionFactor } from "./types";

/**
 * The factor xⁿ, for a whole `n` of either sign. `pow(0)` leaves a variable out of a term.
 *
 * @example [2.5, pow(2), pow(-1)] // 2.5·x² / y
 */
export function pow(n: number): Factor {
  return n;
}

function cosSlope(x: number): number {
  return -sinOf(x);
}

function tanSlope(x: number): number {
  const tangent = tanOf(x);
  return 1 + tangent * tangent;
}

function lnSlope(x: number): number {
  return x < 0 ? NaN : 1 / x;
}

function sqrtSlope(x: number): number {
  return 0.5 / sqrtOf(x);
}

function atanSlope(x: number): number {
  return 1 / (1 + x * x);
}

/** The factor sin x. */
export const sin: FunctionFactor = { name: "sin", value: sinOf, slope: cosOf };
/** The factor cos x. */
export const cos: FunctionFactor = { name: "cos", value: cosOf, slope: cosSlope };
/** The factor tan x. */
export const tan: FunctionFactor = { name: "tan", value: tanOf, slope: tanSlope };
/** The factor eˣ. */
export const exp: FunctionFactor = { name: "exp", value: expOf, slope: expOf };
/** The factor ln x, the natural logarithm. */
export const ln: FunctionFactor = { name: "ln", value: log, slope: lnSlope };
/** The factor √x. */
export const sqrt: FunctionFactor = { name: "sqrt", value: sqrtOf, slope: sqrtSlope };
/** The factor atan x. */
export const atan: FunctionFactor = { name: "atan", value: atanOf, slope: atanSlope };
/** The factor sinh x. */
export const sinh: FunctionFactor = { name: "sinh", value: sinhOf, slope: coshOf };
/** The factor cosh x. */
export const cosh: FunctionFactor = { name: "cosh", value: coshOf, slope: sinhOf };
