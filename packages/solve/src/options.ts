import { isSize } from "@microcalc/core/internal";

/** The most unknowns or parameters. The workspace grows with the square of it. */
export const MAX_SIZE = 256;

const MAX_ITERATIONS = 100000;

/** A tolerance option, or -1 if it is not from 0 up to `limit`. */
export function toleranceOf(option: number | undefined, fallback: number, limit: number): number {
  if (option === undefined) return fallback;
  return typeof option === "number" && isFinite(option) && option >= 0 && option < limit
    ? option
    : -1;
}

/** A limit on iterations, or 0 if it is not a valid one. */
export function iterationsOf(option: number | undefined, fallback: number): number {
  if (option === undefined) return fallback;
  return isSize(option, 1, MAX_ITERATIONS) ? option : 0;
}
