import { upperBits } from "./exact";
import { cosineSeries, sineSeries } from "./series";

// π/2 in parts of 33, 33 and 53 bits. The first two give exact products with 20-bit counts.
const QUARTER_HIGH = 1686629713 / 1073741824;
const QUARTER_MIDDLE = 2242054355 / 4294967296 / 8589934592;
const QUARTER_LOW = 5376105825661043 / 4611686018427387904 / 576460752303423488;

// The first 1,152 bits of 2/π, six to a character, counted from "0".
const TWO_OVER_PI =
  "X_V3KTi45BWl9eOAmCCM`=]RUITl@i11oU5SZmjkaF6g96hj@TgBh0I9;^X9dI8LoQg[7;4YYckXPSGe;[]4Q>VLL2JdGgi1>I7F>H=C>OBLQ5n;_OTX>aohUooN1IP?kblAReX:KAm]=Wk?9l\\9]dm6?fJNGnX]MBNjan_UlG\\m1cWgRU:BjV_kGk4OSEd8";

/** sin(angle + quarters · π/2), for |angle| ≤ π/4. */
function reducedSine(angle: number, quarters: number): number {
  const value = quarters & 1 ? cosineSeries(angle * angle) : sineSeries(angle, angle * angle);
  return quarters & 2 ? -value : value;
}

/** Bits `6 * start` onwards of 2/π, as a 24-bit whole number. */
function digitAt(start: number): number {
  let digit = 0;
  for (let i = start; i < start + 4; i++) digit = digit * 64 + TWO_OVER_PI.charCodeAt(i) - 48;
  return digit;
}

/**
 * `shiftedSine` for any x > 0, by Payne and Hanek's method: multiply by 2/π digit by digit, with
 * exact products, and drop whole turns on the way.
 */
function distantSine(x: number, quarters: number): number {
  // The turns that are left are high + low.
  let high = 0;
  let low = 0;
  let digit = 0;
  // x / 4 counts turns. Another 16 moves to the digits, so that splitting x cannot overflow.
  x /= 64;
  for (let step = 0; step < 96 && (step & 1 || x > Math.abs(high) * 1e-19); step++) {
    // Each digit takes two steps, one for each half of x.
    if (!(step & 1)) {
      x /= 16777216;
      digit = 16 * digitAt(2 * step);
    }
    const upper = upperBits(x);
    const term = ((step & 1 ? x - upper : upper) * digit) % 1;
    let sum = high + term;
    const added = sum - high;
    low += high - (sum - added) + (term - added);
    const whole = Math.floor(sum * 4 + 0.5);
    quarters += whole;
    sum -= whole / 4;
    high = sum + low;
    low -= high - sum;
  }
  // Times 2π with one rounding: the first product is exact, and the others are small.
  const head = upperBits(high);
  const rest = head * 5.070363180226926e-6 + (high - head + low) * 2 * Math.PI;
  return reducedSine(head * (823549 / 131072) + rest, quarters);
}

/** sin(x + quarters · π/2). */
function shiftedSine(x: number, quarters: number): number {
  const count = Math.floor((x * 2) / Math.PI + 0.5);
  const angle = x - count * QUARTER_HIGH - count * QUARTER_MIDDLE - count * QUARTER_LOW;
  // The three parts leave an error of count · 2^-121, which must be below the angle's last bit.
  const size = Math.abs(count);
  if (size < 1e6 && Math.abs(angle) >= size * 1e-19) return reducedSine(angle, quarters + count);
  if (!isFinite(x)) return NaN;
  // sin(−x + a) = sin(x + π − a)
  return x < 0 ? distantSine(-x, 2 - quarters) : distantSine(x, quarters);
}

/** Sine of an angle in radians, within 4 ulp on every engine for |x| up to 1e8. */
export function sin(x: number): number {
  return shiftedSine(x, 0);
}

/** Cosine of an angle in radians, within 4 ulp on every engine for |x| up to 1e8. */
export function cos(x: number): number {
  return shiftedSine(x, 1);
}

/** Tangent of an angle in radians, within 4 ulp on every engine for |x| up to 1e8. */
export function tan(x: number): number {
  return shiftedSine(x, 0) / shiftedSine(x, 1);
}
