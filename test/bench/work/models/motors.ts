// A blade of Cl(3,0,1) is the bitmask of its basis vectors. The highest bit is the null one.

export const MOTOR_BLADES: number[] = [0, 3, 5, 6, 9, 10, 12, 15];

/** The blades of x, y, z and the weight. The point (x, y, z) has the coefficients x, −y, z, 1. */
export const POINT_BLADES: number[] = [14, 13, 11, 7];

export function gradeOf(blade: number): number {
  return (blade & 1) + ((blade >> 1) & 1) + ((blade >> 2) & 1) + (blade >> 3);
}

/** The factor in the product of two blades: 1, −1 or 0. */
export function productSign(left: number, right: number): number {
  if (left & right & 8) return 0;
  const swaps =
    gradeOf((left >> 1) & right) + gradeOf((left >> 2) & right) + gradeOf((left >> 3) & right);
  return swaps % 2 ? -1 : 1;
}
