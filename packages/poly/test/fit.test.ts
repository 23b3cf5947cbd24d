import fc from "fast-check";
import { expect, test } from "vitest";
import { createFitter, evaluate, fit } from "../src/index";

const fitter = createFitter(6);

test("the residuals are orthogonal to every power, and their squares sum to rss", () => {
  const reading = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 500);
  const samples = fc.uniqueArray(fc.tuple(reading, reading), {
    minLength: 12,
    selector: ([x]) => x,
  });
  fc.assert(
    fc.property(samples, fc.integer({ min: 1, max: 4 }), (points, size) => {
      const out = new Array(size).fill(NaN);
      const [x, y] = [0, 1].map((column) => points.map((point) => point[column]));
      expect(fit(out, x, y, fitter).code).toBe("ok");
      const residuals = x.map((at, i) => y[i] - evaluate(out, at));
      const dot = (f) => residuals.reduce((sum, r, i) => sum + r * f(x[i], r), 0);
      for (let k = 0; k < size; k++) expect(dot((at) => at ** k)).toBeCloseTo(0, 7);
      expect(dot((_, r) => r)).toBeCloseTo(fitter.rss, 7);
    }),
    { seed: 1 },
  );
});

test.each([
  ["spread over decades", [1, 10, 100, 1e3, 1e4, 1e5, 1e6], [3, -2, 0.5, 0, 0, 0]],
  ["tiny", [1e-100, 2e-100, 3e-100, 5e-100], [1, 1e100, -1e200]],
  ["repeated", [2, 2, 2, 1, 1, 0, 0], [1, 2, 3]],
])("samples may be %s", (_, x, p) => {
  const out = p.map(() => NaN);
  const y = x.map((at) => evaluate(p, at));
  expect(fit(out, x, y, fitter).code).toBe("ok");
  // The exact fit to readings that differ from these in the last digits of the largest.
  const allowed = 8 * Number.EPSILON * Math.max(...y.map(Math.abs));
  x.forEach((at, i) => expect(Math.abs(evaluate(out, at) - y[i])).toBeLessThan(allowed));
});

test("the output may be one of the inputs", () => {
  const y = [1, 3];
  const apart = [0, 0];
  fit(apart, [0, 1], y, fitter);
  expect(fit(y, [0, 1], y, fitter).code).toBe("ok");
  expect(y).toEqual(apart);
});

test.each([
  ["singular", 1, [], []],
  ["singular", 3, new Array(500).fill([0.1, 0.7]).flat(), new Array(1000).fill(1)],
  ["bad-size", 0, [1], [1]],
  ["bad-size", 8, [1], [1]],
  ["bad-size", 1, [1, 2], [1]],
  ["not-finite", 1, [1, NaN], [1, 2]],
  ["not-finite", 1, [1, 2], [1, Infinity]],
  ["not-finite", 3, [1e200, 2e200, 3e200], [1, 4, 9]],
  ["not-finite", 3, [1e-200, 2e-200, 3e-200], [1, 4, 9]],
])("case %# fails with %s, and writes nothing", (code, size, x, y) => {
  const out = new Array(size).fill(7);
  expect(fit(out, x, y, fitter).code).toBe(code);
  expect([...out, fitter.rss]).toEqual([...new Array(size).fill(7), NaN]);
});

test.each([-1, 1.5, NaN, 1e9])("a fitter of size %d serves nothing", (size) => {
  expect(fit([0], [1], [1], createFitter(size)).code).toBe("bad-size");
});
