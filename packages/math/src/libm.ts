// The entry point for Espruino firmware with the full C library, whose sin, atan and atan2 are
// accurate. Its cos, tan, asin and acos are derived from those in ways that lose digits.
import { tangentOfArcsine, tangentOfHalfArccosine } from "./tangents";

// The names declared below take the place of the portable ones.
export * from "./index";

export const sin: (x: number) => number = Math.sin;
export const atan: (x: number) => number = Math.atan;
export const atan2: (y: number, x: number) => number = Math.atan2;

export function cos(x: number): number {
  // Doubling is exact, and a quotient keeps its digits near the zeros too.
  const quotient = Math.sin(2 * x) / Math.sin(x) / 2;
  if (quotient) return quotient;
  // Left are 0 and angles that cannot be doubled. Halving is exact too.
  const half = Math.sin(x / 2);
  return 1 - 2 * half * half;
}

export function asin(x: number): number {
  return Math.atan(tangentOfArcsine(x));
}

export function acos(x: number): number {
  return 2 * Math.atan(tangentOfHalfArccosine(x));
}
