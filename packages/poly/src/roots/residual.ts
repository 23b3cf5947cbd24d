// A residual is |p(z)| over the sum of the sizes of p's terms at z: the relative change of the
// coefficients that makes z a root.
import { hypot } from "@microcalc/math";
import { divideInto, type State } from "./finder";

/** The residual at z in working precision. Leaves Newton's step over z, p / (z·p′), in the state. */
export function residual(state: State, re: number, im: number): number {
  const coefficients = state.coefficients;
  const count = state.count;
  // Outside the unit circle, Horner's rule runs backwards in 1/z, so that no power overflows.
  const isOutside = re * re + im * im > 1;
  if (isOutside) {
    divideInto(state, 1, 0, re, im);
    re = state.outRe;
    im = state.outIm;
  }
  const radius = hypot(re, im);
  let valueRe = 0;
  let valueIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let size = 0;
  for (let i = 0; i <= count; i++) {
    const power = isOutside ? i : count - i;
    const coefficient = coefficients[power];
    let next = slopeRe * re - slopeIm * im + power * coefficient;
    slopeIm = slopeRe * im + slopeIm * re;
    slopeRe = next;
    next = valueRe * re - valueIm * im + coefficient;
    valueIm = valueRe * im + valueIm * re;
    valueRe = next;
    size = size * radius + Math.abs(coefficient);
  }
  divideInto(state, valueRe, valueIm, slopeRe, slopeIm);
  return (Math.abs(valueRe) + Math.abs(valueIm)) / size;
}

/** What rounding takes from `a * b` (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = a * 134217729 - (a * 134217729 - a);
  const bHigh = b * 134217729 - (b * 134217729 - b);
  return (
    aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh)
  );
}

/** What rounding takes from `a + b` (Knuth's sum). */
function sumError(a: number, b: number): number {
  const added = a + b - a;
  return a - (a + b - added) + (b - added);
}

/**
 * The residual of the derivative of some `order` at z, in twice the working precision: Horner's
 * rule also runs on its own rounding errors. Leaves Newton's step in the state. NaN on overflow.
 */
export function fineResidual(state: State, order: number, re: number, im: number): number {
  const radius = hypot(re, im);
  let valueRe = 0;
  let valueIm = 0;
  let errorRe = 0;
  let errorIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let size = 0;
  for (let power = state.count; power >= order; power--) {
    let binomial = 1;
    for (let k = 1; k <= order; k++) binomial = (binomial * (power - order + k)) / k;
    const coefficient = binomial * state.coefficients[power];
    let next = slopeRe * re - slopeIm * im + (valueRe + errorRe);
    slopeIm = slopeRe * im + slopeIm * re + (valueIm + errorIm);
    slopeRe = next;
    next = errorRe * re - errorIm * im;
    errorIm = errorRe * im + errorIm * re;
    errorRe = next;
    errorRe += productError(valueRe, re) - productError(valueIm, im);
    errorIm += productError(valueRe, im) + productError(valueIm, re);
    errorRe += sumError(valueRe * re, -valueIm * im);
    errorIm += sumError(valueRe * im, valueIm * re);
    next = valueRe * re - valueIm * im;
    errorRe += sumError(next, coefficient);
    if (order > 0) errorRe += productError(binomial, state.coefficients[power]);
    valueIm = valueRe * im + valueIm * re;
    valueRe = next + coefficient;
    size = size * radius + Math.abs(coefficient);
  }
  divideInto(state, valueRe + errorRe, valueIm + errorIm, slopeRe, slopeIm);
  return (Math.abs(valueRe + errorRe) + Math.abs(valueIm + errorIm)) / size;
}
