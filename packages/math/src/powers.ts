import { LN2, LOG2E, productError, timesPower } from "./exact";
import { sqrt } from "./roots";

const TWO_TO_64 = 4294967296 * 4294967296;

/** Repeated squaring in twice the working precision: plain squaring loses about `n` ulp. */
function wholePower(x: number, n: number): number {
  // Beyond 2^64 every exponent is even, and takes all but ±1 to 0 or to Infinity.
  let rest = Math.min(Math.abs(n), TWO_TO_64);
  let bit = 1;
  while (bit * 2 <= rest) bit *= 2;
  // The power so far is (high + low) / scale. The scale keeps both parts clear of the range's ends.
  const scale = Math.abs(x) > 1 ? 1 / TWO_TO_64 : TWO_TO_64;
  let high = scale;
  let low = 0;
  for (; bit >= 1; bit /= 2) {
    const power = high / scale;
    low = productError(high, power) + 2 * power * low;
    high *= power;
    if (rest >= bit) {
      rest -= bit;
      low = productError(high, x) + low * x;
      high *= x;
    }
    // After an overflow `low` is NaN, and `high` says all there is to say.
    if (low) {
      const sum = high + low;
      low -= sum - high;
      high = sum;
    }
  }
  if (rest !== 0 || !isFinite(n)) return NaN;
  return n < 0 ? scale / high : high / scale;
}

/** `x^fraction` for |fraction| < 1. The binary exponent is taken out, so that `exp` gets little. */
function fractionalPower(x: number, fraction: number): number {
  const exponent = Math.floor(Math.log(x) * LOG2E + 0.5);
  const whole = Math.floor(fraction * exponent + 0.5);
  const rest = fraction * exponent - whole + productError(fraction, exponent);
  const power = Math.exp(rest * LN2 + fraction * Math.log(timesPower(x, 2, -exponent)));
  return timesPower(power, 2, whole);
}

/**
 * `x` to the power `n`, which may be negative; NaN unless `n` is a whole number. On Espruino it
 * takes fewer bytes than `pow`.
 *
 * @example powi(2, 53) // 9007199254740992
 */
export function powi(x: number, n: number): number {
  const count = Math.abs(n);
  if (count <= 4 && n === (n | 0)) {
    // So few roundings stay within bounds, unless the product is near the range's ends.
    const product = (count & 1 ? x : 1) * (count > 1 ? x * x : 1) * (count > 3 ? x * x : 1);
    const size = Math.abs(product);
    if (size > 1e-300 && size < 1e300) return n < 0 ? 1 / product : product;
  }
  return wholePower(x, n);
}

/**
 * `x` to the power `y`, with the special cases of `Math.pow`.
 *
 * @example pow(10, 2.5) // 316.22776601683796
 */
export function pow(x: number, y: number): number {
  if (Math.abs(y) === Infinity) x = Math.abs(x);
  else if (y === Math.floor(y)) return powi(x, y);
  if (y === 0.5 && x > 0) return sqrt(x);
  const logarithm = y * Math.log(x === -Infinity ? Infinity : x);
  // `exp` multiplies the error of its argument by that argument's size. Above 750 it saturates.
  const size = Math.abs(logarithm);
  if (!(size > 1 && size < 750)) return Math.exp(logarithm);
  const whole = y < 0 ? Math.ceil(y) : Math.floor(y);
  return wholePower(x, whole) * fractionalPower(x, y - whole);
}
