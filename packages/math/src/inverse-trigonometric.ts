import { isNegative } from "./exact";
import { tangentOfArcsine, tangentOfHalfArccosine } from "./tangents";

// What Math.PI / 4 lacks of π/4.
const EIGHTH_TURN_LOW = 3.06e-17;

/**
 * x − atan x for |x| ≤ 1/2. The continued fraction x / (1 + x² / (3 + 4x² / (5 + 9x² / (7 + …)))),
 * cut off at 27 and multiplied out, is within 5e-18.
 */
function shortfall(x: number): number {
  const z = x * x;
  let above = ((19324305 * z + 1607974410) * z + 21249228455) * z + 101136727692;
  above = ((above * z + 214981850655) * z + 208591833450) * z + 75293843625;
  let below = (((19324305 * z + 2029052025) * z + 34493884425) * z + 218461268025) * z;
  below = (((below + 655383804075) * z + 1004921832915) * z + 761304418875) * z + 225881530875;
  return x * z * (above / below);
}

/** Arctangent, from −π/2 to π/2. */
export function atan(x: number): number {
  const size = Math.abs(x);
  if (size <= 0.5) return x - shortfall(x) || x;
  // Turn back by one or two eighths of a turn.
  const eighths = size < 2 ? 1 : 2;
  const rest = size < 2 ? (size - 1) / (size + 1) : -1 / size;
  const angle = (eighths * Math.PI) / 4 + (rest - (shortfall(rest) - eighths * EIGHTH_TURN_LOW));
  return x < 0 ? -angle : angle;
}

/** Angle of the point (`x`, `y`), from −π to π, with the special cases of `Math.atan2`. */
export function atan2(y: number, x: number): number {
  // Two zeros or two infinities have no ratio.
  const slope = Math.abs(y) === Math.abs(x) ? (y ? 1 : 0) : Math.abs(y / x);
  const angle = isNegative(x) ? Math.PI - atan(slope) : atan(slope);
  // On Espruino only a division is sure to turn 0 into −0.
  return isNegative(y) ? angle / -1 : angle;
}

/** Arcsine, from −π/2 to π/2. NaN outside [−1, 1]. */
export function asin(x: number): number {
  return atan(tangentOfArcsine(x));
}

/** Arccosine, from 0 to π. NaN outside [−1, 1]. */
export function acos(x: number): number {
  return 2 * atan(tangentOfHalfArccosine(x));
}
