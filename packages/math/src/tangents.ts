// asin and acos go through atan, be it ours or the firmware's.
import { sqrt } from "./roots";

/** tan(asin x). Each form of 1 − x² is used where it rounds least. */
export function tangentOfArcsine(x: number): number {
  const gap = 1 - Math.abs(x);
  return x / sqrt(gap > 0.5 ? 1 - x * x : 2 * gap - gap * gap);
}

/** tan(acos(x) / 2). */
export function tangentOfHalfArccosine(x: number): number {
  return sqrt((1 - x) / (1 + x));
}
