import { describe, expect, test } from "vitest";
import { build, expectNear, filled } from "./support";

const IMPORTS = `
  import { createResult } from "microcalc/core";
  import * as m from "microcalc/matrix";
  import * as p from "microcalc/poly";`;

async function quiet(expression: string) {
  const { exports, warnings } = await build(`${IMPORTS} export const it = ${expression};`);
  expect(warnings).toEqual([]);
  return exports.it;
}

describe("the gradient of a determinant is the matrix of cofactors", () => {
  const ONE_TO_NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const COFACTORS = [-3, 6, -3, 6, -12, 6, -3, 6, -3];

  test("at a singular matrix, and where pivots tie", async () => {
    const [two, three, four] = await quiet(`[
      gradientOf(m.mat2Determinant, { size: 4 }),
      gradientOf((a) => m.mat3Determinant(a), { size: 9 }),
      gradientOf((a) => m.mat4Determinant(a), { size: 16 })]`);
    expect(filled(two, 4, [1, 2, 2, 4])).toEqual([4, -2, -2, 1]);
    expect(filled(three, 9, ONE_TO_NINE)).toEqual(COFACTORS);
    expect(three([], ONE_TO_NINE)).toBe(0);
    expectNear(filled(three, 9, [1, 30, 0, 0, 1, 30, 0, 0, 1]), [1, 0, 0, -30, 1, 0, 900, -30, 1]);
    const flat = [2, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5];
    expectNear(filled(four, 16, flat), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 30, 0, 0, 0, 0, 0]);
  });

  test("for a matrix of any layout", async () => {
    const gradient = await quiet(`gradientOf((a) => {
      const view = m.createTranspose(m.createMatrix(3, 3, [...a]));
      return m.determinant(createResult(), view, m.createWorkspace(3, 3)).value;
    }, { size: 9 })`);
    expect(filled(gradient, 9, ONE_TO_NINE)).toEqual(COFACTORS);
    expectNear(gradient([], [2, 0, 0, 0, 3, 1, 0, 1, 1]), 4);
  });

  test("so a characteristic polynomial has its derivatives at an eigenvalue", async () => {
    const [slope, curvature] = await quiet(`[
      derivativeOf((x) => m.mat2Determinant([2 - x, 1, 1, 2 - x])),
      derivativeOf((x) => m.mat2Determinant([2 - x, 1, 1, 2 - x]), 2)]`);
    expect([slope(3), curvature(3)]).toEqual([2, 2]);
  });

  test("and the kernel itself can still be specialised", async () => {
    expect((await quiet("specialize(m.mat2Determinant)"))([1, 2, 3, 4])).toBe(-2);
  });
});

test.each([
  ["p.multiply(out, [1, t], [2, 3])", [0, 2, 3]],
  ["p.multiply(out, out, [1, t])", [0, 5, 7]],
  ["p.scale(out, [2, 3], t)", [2, 3, 0]],
  ["p.differentiate(out, [1, 1, t])", [0, 2, 0]],
  ["p.integrate(out, [1, t], 4)", [0, 0, 0.5]],
  ["p.compose(out, [1, 0, t], [2, 3])", [4, 12, 9]],
  ["p.compose(out, [1, 0, 1], [2, t])", [0, 4, 0]],
])("%s keeps its slopes at t = 0", async (call, slopes) => {
  const jacobian = await quiet(
    `jacobianOf(([t]) => { const out = [5, 7, 0]; ${call}; return out; })`,
  );
  expectNear(filled(jacobian, 3, [0]), slopes);
});
