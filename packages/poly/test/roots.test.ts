import fc from "fast-check";
import { expect, test } from "vitest";
import { createRootFinder, degree, multiply, roots } from "../src/index";

const finder = createRootFinder(256);
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 200 });

function rootsOf(p: number[]): number[][] {
  const [re, im] = [new Float64Array(degree(p)), new Float64Array(degree(p))];
  expect(roots(re, im, p, finder).code).toBe("ok");
  return Array.from(re, (x, i) => [x + 0, im[i] + 0]);
}

function productOf(factors: number[][]): number[] {
  const product = Array.from({ length: factors.flat().length + 1 }, (_, i): number => (i ? 0 : 1));
  for (const factor of factors) multiply(product, product, factor);
  return product;
}

test("whole roots come out exact and sorted, however often they repeat", () => {
  const root = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.constantFrom(0, 0, 1, 2));
  holds(
    fc.property(fc.array(root, { minLength: 1, maxLength: 7 }), (chosen) => {
      const p = productOf(chosen.map(([a, b]) => (b ? [a * a + b * b, -2 * a, 1] : [-a, 1])));
      const expected = chosen
        .flatMap(([a, b]) => (b ? [-b, b] : [0]).map((im) => [a, im]))
        .sort((u, v) => u[0] - v[0] || u[1] - v[1]);
      expect(rootsOf(p)).toEqual(expected);
    }),
  );
});

test("the roots have the sum and product that the coefficients say, at any scale", () => {
  const coefficient = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -100, max: 100 }), fc.boolean())
    .map(([digits, exponent, isWild]) => (digits + 0.1) * 10 ** (isWild ? exponent : 0));
  holds(
    fc.property(fc.array(coefficient, { minLength: 2, maxLength: 16 }), (p) => {
      const found = rootsOf(p);
      const sum = (f) => found.reduce((total, [re, im]) => total + f(re, im), 0);
      const [second, leading] = p.slice(-2);
      expect(Math.abs(sum((re) => re) + second / leading)).toBeLessThan(1e-14 * sum(Math.hypot));
      const logProduct = sum((re, im) => Math.log(Math.hypot(re, im)));
      expect(logProduct).toBeCloseTo(Math.log(Math.abs(p[0] / leading)), 11);
    }),
  );
});

test("a root may repeat 30 times", () => {
  expect(rootsOf(productOf(new Array(30).fill([-1, 1])))).toEqual(new Array(30).fill([1, 0]));
});

test("the 256 roots of unity are found", () => {
  const found = rootsOf([-1, ...new Array(255).fill(0), 1]);
  const steps = found.map(([re, im]) => Math.round((Math.atan2(im, re) * 128) / Math.PI));
  expect(new Set(steps).size).toBe(256);
  for (const [re, im] of found) expect(Math.hypot(re, im)).toBeCloseTo(1, 14);
});

test("a double root stays real when the coefficients are rounded", () => {
  for (let a = 0.1; a < 10; a += 0.37) {
    for (const [re, im] of rootsOf([a * a, -2 * a, 1])) {
      expect(im).toBe(0);
      expect(re / a).toBeCloseTo(1, 7);
    }
  }
});

test("a pair close to either axis is not moved onto it", () => {
  expect(rootsOf([1 + 2 ** -40, -2, 1])[1]).toEqual([1, 2 ** -20]);
  expect(rootsOf([1, 1e-20, 1])[1]).toEqual([-5e-21, 1]);
});

test("coefficients may span most of the range", () => {
  expect(rootsOf([2 ** 700, 0, 2 ** -700])[1][1] / 2 ** 700).toBeCloseTo(1, 15);
  expect(rootsOf([1e308, -1e308])).toEqual([[1, 0]]);
  expect(rootsOf([5e-324, 1e-323])).toEqual([[-0.5, 0]]);
});

test("coefficients at both ends of the range keep their digits, or are not ok", () => {
  const [, [re, im]] = rootsOf([1e-300, 1, 1e300]);
  expect(re * 1e300).toBeCloseTo(-0.5, 14);
  expect(im * 1e300).toBeCloseTo(Math.sqrt(0.75), 14);
  expect(roots([0, 0], [0, 0], [1e-320, 0, 1e240], finder).code).toBe("no-convergence");
});

test("an output may be the polynomial, and what is left of it becomes NaN", () => {
  const [p, im] = [Float64Array.of(2, -3, 1), [7, 7, 7]];
  expect(roots(p, im, p, finder).code).toBe("ok");
  expect([...p, ...im]).toEqual([1, 2, NaN, 0, 0, NaN]);
});

test("each failure has its code", () => {
  const [re, im] = [new Float32Array(2), new Float32Array(2)];
  expect(roots(re, im, [], finder).code).toBe("singular");
  expect(roots(re, re, [2, -3, 1], finder).code).toBe("aliased");
  expect(roots(re, im, [1, 1, 1, 1], finder).code).toBe("bad-size");
  expect(roots(re, im, [2, -3, 1], createRootFinder(1)).code).toBe("bad-size");
  expect(roots(re, im, [2, NaN, 1], finder).code).toBe("not-finite");
  expect(roots(re, im, [1e60, 1], finder).code).toBe("not-finite");
  expect(roots([0], [0], [1e300, 1e-300], finder).code).toBe("not-finite");
});

test.each([-1, 1.5, NaN, 1e9])("a finder of size %d serves nothing", (size) => {
  expect(roots([], [], [1], createRootFinder(size)).code).toBe("bad-size");
});
