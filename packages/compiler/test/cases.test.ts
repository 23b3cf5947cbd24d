import { expect, test } from "vitest";
import { casesOf } from "../../../test/support/cases";
import { build, expectNear, filled } from "./support";

const TOLERANCE = 1e-12;

const ofVector = ({ vars, f }: any) => `([${vars}]) => ${Array.isArray(f) ? `[${f}]` : f}`;

async function compileEach(cases: any[], expression: (each: any) => string) {
  const { exports, warnings } = await build(`export const all = [${cases.map(expression)}];`);
  expect(warnings).toEqual([]);
  return exports.all;
}

test("gives the reference derivatives of orders 1 to 4", async () => {
  const cases = casesOf("derivatives", "single");
  const all = await compileEach(
    cases,
    ({ f }) => `[${[1, 2, 3, 4].map((order) => `derivativeOf((x) => ${f}, ${order})`)}]`,
  );
  cases.forEach(({ at, expected: { derivatives } }, index) => {
    const got = all[index].map((f: any) => f(at[0]));
    // At "near-stationary" the slope is the difference of terms 50,000 times its size.
    const wellPosed = cases[index].id === "near-stationary" ? [1, 2, 3] : [0, 1, 2, 3];
    for (const k of wellPosed) expectNear(got[k], derivatives[k], TOLERANCE);
    expectNear(got, derivatives, TOLERANCE);
  });
});

test("gives the reference gradients and Hessians", async () => {
  const cases = casesOf("derivatives", "multi");
  const all = await compileEach(
    cases,
    (each) => `[gradientOf(${ofVector(each)}), hessianOf(${ofVector(each)})]`,
  );
  cases.forEach(({ at, expected: { value, gradient, hessian } }, index) => {
    const [first, second] = all[index];
    expectNear(filled(first, at.length, at), gradient, TOLERANCE);
    expectNear(filled(second, at.length ** 2, at), hessian.flat(), TOLERANCE);
    expectNear([first([], at), second([], at)], [value, value], TOLERANCE);
  });
});

test("gives the reference Jacobians", async () => {
  const cases = casesOf("derivatives", "vector");
  const all = await compileEach(cases, (each) => `jacobianOf(${ofVector(each)})`);
  cases.forEach(({ at, expected: { jacobian } }, index) => {
    expectNear(filled(all[index], jacobian.flat().length, at), jacobian.flat(), TOLERANCE);
  });
});
