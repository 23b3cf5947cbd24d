import fc from "fast-check";
import { NAMES } from "./support";

/** Smooth formulas in x, y and z, some with a branch at x = 0.123. */
export const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const part = tie("expression");
  const fill = (templates: string[]) =>
    fc
      .tuple(fc.constantFrom(...templates), part, part)
      .map(([template, a, b]) => `(${template.replaceAll("A", a).replaceAll("B", b)})`);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom(...NAMES, "0.7", "2"),
      fill(["A + B", "A - B", "A * B", "A / (2 + Math.cos(B))", "x < 0.123 ? A : B"]),
      fill(["Math.sin(A) * B", "Math.atan2(A, 3 + Math.tanh(B))", "Math.hypot(A, 1) - B"]),
      fill(["Math.pow(2 + Math.sin(A), Math.atan(B))", "Math.asinh(A) * Math.exp(Math.cos(B))"]),
    ),
  };
});
const coordinate = fc.integer({ min: -1500, max: 1500 }).map((n) => n / 1000);
export const point = fc.array(coordinate, { minLength: 3, maxLength: 3 });
