/** The sum of the sizes of the terms of a derivative: the scale of its rounding errors. */
export function termSizes(p: number[], x: number, order: number): number {
  for (let k = 0; k < order; k++) p = p.slice(1).map((c, power) => c * (power + 1));
  return p.reduce((sum, c, power) => sum + Math.abs(c * x ** power), 0);
}

/** The formulas of const_poly's examples, as `terms` in poly.device.ts takes them. */
// prettier-ignore
export const EXAMPLE_TERMS: Record<string, (number | string)[][]> = {
  monomial: [[2.5, 2, 3]],
  "laurent-five-terms": [[1.2, 2, -1, 0], [-0.8, 3, 1, -2], [2.5, -3, 4, 1], [-1.1, 0, -2, 3], [0.9, 1, 2, -1]],
  square: [[3, 2]],
  "sin-cos": [[2, "sin", "cos"]],
  "three-mixed-terms": [[1, 2, 1], [0.5, "sin", "cos"], [-2, "exp", -1]],
  "log-sqrt": [[1.5, "ln", "sqrt"]],
  "four-mixed-terms": [[2, 2, "sin", "exp"], [-1.5, "ln", -1, "cos"], [0.5, "sqrt", "tan", 0], [1, 1, 1, 1]],
};
