import { EPSILON } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";

/**
 * How much of a column orthogonal elimination can leave behind when that column depends on the
 * others. Errors from different rows are unrelated, so they add up as a root.
 */
export function rankNoise(rows: number, cols: number): number {
  return 4 * EPSILON * (cols + sqrt(rows));
}
