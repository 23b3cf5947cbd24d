import { atan2, cos, hypot, sin } from "@microcalc/math";
import { set } from "./parts";
import type { Complex, ReadonlyComplex } from "./types";

/**
 * Distance of `z` from 0, without overflow or underflow on the way.
 *
 * @example magnitude(createComplex(3e200, 4e200)) // 5e200
 */
export function magnitude(z: ReadonlyComplex): number {
  return hypot(z.re, z.im);
}

/** Angle of `z` from the positive real axis, from −π to π. That of 0 is 0. */
export function phase(z: ReadonlyComplex): number {
  return atan2(z.im, z.re);
}

/** Writes the number at distance `radius` and `angle` radians to `out`. */
export function fromPolar(out: Complex, radius: number, angle: number): Complex {
  return set(out, radius * cos(angle), radius * sin(angle));
}
