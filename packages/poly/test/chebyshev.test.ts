import fc from "fast-check";
import { expect, test } from "vitest";
import { approximate, createApproximator, degree, evaluateChebyshev } from "../src/index";
import { fromChebyshev } from "../src/index";

function measure(
  f,
  lower: number,
  upper: number,
  options = {},
  series: any = new Float64Array(65),
) {
  const approximator = createApproximator(options);
  const { code } = approximate(series, f, lower, upper, approximator);
  const xs = Array.from({ length: 1001 }, (_, i) => lower + ((upper - lower) * i) / 1000);
  const misses = xs.map((x) => Math.abs(evaluateChebyshev(series, lower, upper, x) - f(x)));
  return { code, series, worst: Math.max(...misses), error: approximator.error };
}

test.each([
  ["exp", Math.exp, 0, 1, 8],
  ["a reversed range", Math.exp, 1, 0, 8],
  ["a cubic", (x) => x ** 3 - x, -2, 5, 3],
  ["a constant", () => 1e300, 0, 1, 0],
  ["zero", () => 0, 0, 1, -1],
  ["a polynomial that is 1 on the first grids", (x) => Math.cos(32 * Math.acos(x)), -1, 1, 32],
])("%s gets the lowest degree that will do", (_, f, lower, upper, expected) => {
  const { code, series, worst, error } = measure(f, lower, upper);
  expect([code, degree(series)]).toEqual(["ok", expected]);
  expect(worst).toBeLessThanOrEqual(error);
});

test("ok means that the tolerance is met, for rough functions too", () => {
  const kinds = [
    (c) => (x) => Math.abs(x - c),
    (c) => (x) => Math.abs(x - c) ** 1.5,
    (c) => (x) => Math.sqrt(Math.abs(x - c)),
    (c) => (x) => (x < c ? 0 : 1),
    (c) => (x) => Math.sin(60 * c * x),
    (c) => (x) => 1 / (1 + 25 * (x - c) ** 2),
    (c) => (x) => Math.tanh(20 * (x - c)),
    (c) => (x) => Math.sqrt(x + 1 + Math.abs(c) / 10),
  ];
  const place = fc.integer({ min: -950, max: 950 }).map((n) => n / 1000);
  const digits = fc.integer({ min: 2, max: 16 }).map((n) => n / 2);
  let successes = 0;
  fc.assert(
    fc.property(fc.constantFrom(...kinds), place, digits, (kind, c, n) => {
      const absTol = 10 ** -n;
      const { code, worst, error } = measure(kind(c), -1, 1, { absTol, relTol: 0, maxDegree: 64 });
      expect(worst).toBeLessThanOrEqual(code === "ok" ? absTol : 2 * error);
      if (code === "ok") successes++;
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(successes).toBeGreaterThan(60);
});

test("a short output limits the degree, and holds the best series that fits", () => {
  const { code, worst, error } = measure(Math.exp, 0, 1, {}, [0, 0, 0, 0]);
  expect(code).toBe("no-convergence");
  expect(worst).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(6e-4);
});

test("a Float32Array cannot meet a tolerance beyond its digits", () => {
  expect(measure(Math.exp, 0, 1, {}, new Float32Array(20)).code).toBe("no-convergence");
  expect(measure(Math.exp, 0, 1, { relTol: 1e-6 }, new Float32Array(20)).code).toBe("ok");
});

test("the function is called inside the range only, and the calls are counted", () => {
  const seen: number[] = [];
  const approximator = createApproximator();
  approximate(new Array(33), (x) => Math.sin(seen[seen.push(x) - 1]), 0.1, 0.7, approximator);
  expect([Math.min(...seen), Math.max(...seen)]).toEqual([0.1, 0.7]);
  expect(approximator.evaluations).toBe(seen.length);
});

test("a series converts to the polynomial that it came from", () => {
  const { series } = measure((x) => 2 - 3 * x + x ** 5, 1, 4);
  const out = new Array(7).fill(7);
  expect(fromChebyshev(out, series, 1, 4).code).toBe("ok");
  [2, -3, 0, 0, 0, 1, 0].forEach((c, k) => expect(out[k]).toBeCloseTo(c, 9));
  expect(fromChebyshev([0], series, 1, 4).code).toBe("bad-size");
  expect(fromChebyshev(out, series, 1, 1).code).toBe("bad-argument");
});

test.each([
  ["not-finite", Math.log, 0, 1, {}],
  ["not-finite", () => undefined, 0, 1, {}],
  ["not-finite", Math.exp, 0, Infinity, {}],
  ["bad-argument", Math.exp, 1, 1, {}],
  ["bad-argument", Math.exp, 0, 1, { relTol: NaN }],
  ["bad-argument", Math.exp, 0, 1, { absTol: -1 }],
  ["bad-size", Math.exp, 0, 1, { maxDegree: 1e9 }],
  ["bad-size", Math.exp, 0, 1, { maxDegree: 1.5 }],
])("case %# fails with %s, and writes nothing", (expected, f, lower, upper, options) => {
  const { code, series, error } = measure(f, lower, upper, options, [7, 7]);
  expect([code, series, error]).toEqual([expected, [7, 7], Infinity]);
});
