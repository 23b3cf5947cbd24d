import { createResult } from "@microcalc/core";
import {
  createCustomDifferentiator,
  createDifferentiable,
  createDifferentiator,
  createFixedDifferentiator,
} from "@microcalc/derivative";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { curl, curl2d, directionalDerivative, divergence, gradient, laplacian } from "../src/index";

const diff = createDifferentiator();
const near = (numbers: number[], digits: number) =>
  numbers.map((each) => expect.closeTo(each, digits));
const take = (operator, ...args): any => operator(createResult(), ...args);

const POINT = Object.freeze([1, 2, 3]);
const components = [
  (v) => v[0] * v[1] * v[2],
  (v) => Math.sin(v[0]) + v[1] * v[2],
  (v) => v[1] * v[1] * v[0] + v[2],
];
const field = (out, v) => components.forEach((f, i) => (out[i] = f(v)));
const known = createDifferentiable(field, (out) =>
  Object.assign(out, [6, 3, 2, Math.cos(1), 3, 2, 4, 4, 1]),
);
const CURL = [2, -2, Math.cos(1) - 3];
const stencil = (f, x, order) =>
  (order === 1 ? f(x + 1e-4) - f(x - 1e-4) : 2e4 * (f(x + 1e-4) - 2 * f(x) + f(x - 1e-4))) / 2e-4;

describe.each([
  ["adaptive", diff, 10],
  ["fixed", createFixedDifferentiator(1e-4), 6],
  ["custom", createCustomDifferentiator(stencil), 6],
])("with a differentiator that is %s", (_, work, digits) => {
  test.each([
    ["function", field],
    ["list", components],
    ["function with a Jacobian", known],
  ])("a %s has its curl and divergence", (_, f) => {
    const out = [0, 0, 0];
    expect(curl(out, f, POINT, work).ok && out).toEqual(near(CURL, digits));
    const point = [...POINT];
    expect(curl(point, f, point, work).ok && point).toEqual(near(CURL, digits));
    expect(take(divergence, f, POINT, work)).toMatchObject({
      ok: true,
      value: expect.closeTo(10, digits),
    });
  });

  test("plane and scalar fields have their operators", () => {
    const f = (v) => v[0] * v[0] * v[1] + Math.exp(v[2]);
    expect(take(curl2d, [(v) => v[0] * v[1], (v) => v[0] ** 3], [2, 5], work).value).toBeCloseTo(
      10,
      digits,
    );
    expect(take(laplacian, f, POINT, work).value).toBeCloseTo(4 + Math.exp(3), digits - 1);
    expect(take(directionalDerivative, f, POINT, [2, -3, 0], work).value).toBeCloseTo(5, digits);
    expect(take(directionalDerivative, f, POINT, [0, 0, 0], work)).toMatchObject({
      ok: true,
      value: 0,
    });
  });
});

test("a gradient has no curl, and a curl no divergence", () => {
  const inner = createDifferentiator();
  const coordinate = fc.integer({ min: -200, max: 200 }).map((each) => each / 100);
  const property = fc.property(fc.tuple(coordinate, coordinate, coordinate), (point) => {
    const out = [0, 0, 0];
    const slopes = (y, v) =>
      gradient(y, (p) => Math.sin(p[0] * p[1]) + Math.exp(p[2] + p[0]), v, inner);
    expect(curl(out, slopes, point, diff).ok && out).toEqual(near([0, 0, 0], 8));
    expect(take(divergence, (y, v) => curl(y, field, v, inner), point, diff).value).toBeCloseTo(
      0,
      8,
    );
  });
  fc.assert(property, { seed: 11, numRuns: 15 });
});

test("a point charge's potential has a Laplacian of 0, within the estimate", () => {
  const result = take(laplacian, (v) => 1 / Math.hypot(...v), [3e-4, -4e-4, 12e-4], diff);
  expect(result.ok).toBe(true);
  expect(Math.abs(result.value)).toBeLessThan(Math.min(result.error, 1e-9 / 13e-4 ** 3));
});

test("a fixed step takes two calls for each variable that matters", () => {
  const fixed = createFixedDifferentiator(1e-4);
  let calls = 0;
  curl([0, 0, 0], (y, v) => (calls++, field(y, v)), POINT, fixed);
  expect(calls).toBe(6);
  expect(take(divergence, field, POINT, fixed).evaluations).toBe(6);
  expect(take(directionalDerivative, components[0], POINT, [0, 1, 0], fixed).evaluations).toBe(2);
});

test("a sum is right though its callback uses the same result", () => {
  const out: any = createResult();
  const inner = createDifferentiator();
  laplacian(out, (v) => (divergence(out, field, v, inner) as any).value * v[2], POINT, diff);
  // The divergence is yz + z + 1.
  expect(out.ok && out.value).toBeCloseTo(6, 7);
});

test("each failure has its code", () => {
  const kinked = (y, v) => v.forEach((_, i) => (y[i] = Math.abs(v[0] - 1) + v[i]));
  expect(take(divergence, kinked, POINT, diff)).toMatchObject({
    code: "no-convergence",
    value: expect.closeTo(3, 6),
  });
  expect(curl([0, 0, 0], kinked, POINT, diff).code).toBe("no-convergence");
  expect(take(curl2d, kinked, [1, 2], diff).code).toBe("no-convergence");
  expect(take(laplacian, () => NaN, POINT, diff).code).toBe("not-finite");
  expect(take(directionalDerivative, components[0], POINT, [1, NaN, 0], diff).code).toBe(
    "not-finite",
  );
  expect(take(directionalDerivative, components[0], POINT, [1, 0], diff).code).toBe("bad-size");
  expect(take(divergence, field, [], diff).code).toBe("bad-size");
  expect(take(curl2d, field, POINT, diff).code).toBe("bad-size");
  expect(curl([0, 0], field, POINT, diff).code).toBe("bad-size");
  const shared = new Float64Array([1, 2, 3, 4]);
  expect(curl(shared.subarray(1), field, shared.subarray(0, 3), diff).code).toBe("aliased");
});
