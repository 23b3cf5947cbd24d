import { createResult } from "@microcalc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  accumulate,
  accumulated,
  boole,
  createAccumulator,
  createHermiteRule,
  createLaguerreRule,
  createLegendreRule,
  createMultiIntegrator,
  integrateGauss,
  integrateGaussBox,
  integrateWeighted,
  resetAccumulator,
  simpson,
  simpsonSamples,
  trapezoid,
  trapezoidSamples,
} from "../src/index";

const { abs, cos, exp, log, PI, sqrt } = Math;
const out = createResult();
const valueOf = (got) => (got.ok ? got.value : got.code);
const range = (length) => Array.from({ length }, (_, index) => index);

describe.each([
  ["trapezoid", trapezoid, 1],
  ["simpson", simpson, 3],
  ["boole", boole, 5],
])("%s", (_, method, degree) => {
  test(`is exact for degree ${degree}, backward too`, () => {
    const f = (x) => (degree + 1) * x ** degree;
    expect(valueOf(method(out, f, 2, 1, 8))).toBeCloseTo(1 - 2 ** (degree + 1), 12);
  });

  test(`converges at order ${degree + 1}`, () => {
    const miss = (steps) => valueOf(method(out, exp, 0, 2, steps)) - Math.expm1(2);
    expect(Math.log2(miss(16) / miss(32))).toBeCloseTo(degree + 1, 1);
  });

  test("fails for bad steps and for what is not finite", () => {
    for (const steps of [0, -4, 4.5, NaN, 1e9])
      expect(method(out, exp, 0, 1, steps).code).toBe("bad-size");
    expect(method(out, log, 0, 1, 4).code).toBe("not-finite");
    expect(method(out, exp, -Infinity, 1, 4).code).toBe("not-finite");
  });
});

test("steps must fill whole panels", () => {
  expect([simpson(out, exp, 0, 1, 3).code, boole(out, exp, 0, 1, 6).code]).toEqual([
    "bad-size",
    "bad-size",
  ]);
});

describe.each([
  ["Legendre", createLegendreRule, (k) => (k % 2 ? 0 : 2 / (k + 1))],
  [
    "Hermite",
    createHermiteRule,
    (k) => (k % 2 ? 0 : range(k / 2).reduce((m, j) => m * (j + 0.5), sqrt(PI))),
  ],
  ["Laguerre", createLaguerreRule, (k) => range(k).reduce((m, j) => m * (j + 1), 1)],
])("%s rules", (_, createRule, moment) => {
  test("of every order give the moments up to degree 2n − 1", () => {
    for (let order = 1; order <= 64; order++) {
      const rule = createRule(order);
      for (const k of range(2 * order)) {
        const got = valueOf(integrateWeighted(out, (x) => x ** k, 0, 1, rule));
        expect(abs(got - moment(k)) <= 1e-12 * (moment(k) || moment(k + 1)), `${order}, ${k}`).toBe(
          true,
        );
      }
    }
  });

  test("take a finite range, without touching its ends", () => {
    const f = (x) => (x > 1 && x < 3 ? exp(x) : NaN);
    expect(valueOf(integrateGauss(out, f, 3, 1, createRule(64)))).toBeCloseTo(exp(1) - exp(3), 10);
  });

  test("work as plain data", () => {
    const { kind, nodes, weights } = createRule(6);
    const literal = { kind, nodes: Array.from(nodes), weights: Array.from(weights) };
    expect(valueOf(integrateGauss(out, cos, 0, 1, literal))).toBe(
      valueOf(integrateGauss(out, cos, 0, 1, createRule(6))),
    );
  });

  test.each([0, 65, 1.5, NaN])("of order %d are bad-size", (order) => {
    expect(integrateGauss(out, cos, 0, 1, createRule(order)).code).toBe("bad-size");
    expect(integrateWeighted(out, cos, 0, 1, createRule(order)).code).toBe("bad-size");
  });
});

describe("Gauss rules", () => {
  const [legendre, hermite, laguerre] = [
    createLegendreRule(3),
    createHermiteRule(40),
    createLaguerreRule(40),
  ];

  test("shift and scale with their weight", () => {
    expect(valueOf(integrateWeighted(out, (x) => x * x, 3, 2, hermite))).toBeCloseTo(
      22 * sqrt(PI),
      12,
    );
    expect(valueOf(integrateWeighted(out, (x) => x, 1, 2, laguerre))).toBeCloseTo(6, 12);
    expect(valueOf(integrateWeighted(out, (x) => x, 1, -2, laguerre))).toBeCloseTo(-2, 12);
  });

  test("take the infinite ranges that suit them", () => {
    expect(
      valueOf(integrateGauss(out, (x) => exp(-x * x) * cos(x), Infinity, -Infinity, hermite)),
    ).toBeCloseTo(-sqrt(PI) * exp(-0.25), 12);
    expect(valueOf(integrateGauss(out, (x) => exp(-2 * x), 1, Infinity, laguerre))).toBeCloseTo(
      exp(-2) / 2,
      12,
    );
    expect(valueOf(integrateGauss(out, exp, 1, -Infinity, laguerre))).toBeCloseTo(-Math.E, 12);
    for (const rule of [legendre, hermite])
      expect(integrateGauss(out, exp, -Infinity, 0, rule).code).toBe("bad-argument");
  });

  test("cover a box in eight dimensions", () => {
    const multi = createMultiIntegrator(8, { maxIntervals: 2 });
    const [lower, upper] = [range(8).fill(0), range(8).map((index) => index + 1)];
    const f = (v) => v.reduce((product, x, index) => (product * 6 * x ** 5) / (index + 1) ** 6, 1);
    expect(valueOf(integrateGaussBox(out, f, lower, upper, legendre, multi))).toBeCloseTo(1, 12);
    expect(out.evaluations).toBe(3 ** 8);
    expect(integrateGaussBox(out, f, lower, upper, createLegendreRule(20), multi).code).toBe(
      "bad-size",
    );
    expect(integrateGaussBox(out, f, [0], [1], hermite, multi).code).toBe("bad-argument");
  });
});

describe("samples", () => {
  const steps = fc.array(fc.double({ min: 0.1, max: 2, noNaN: true }), {
    minLength: 2,
    maxLength: 9,
  });

  test("are exact for lines and parabolas at any spacing, rising or falling", () => {
    const property = fc.property(steps, fc.constantFrom(1, -1), (gaps, sign) => {
      const xs = gaps.reduce((all, gap) => [...all, all.at(-1)! + sign * gap], [0]);
      const end = xs.at(-1)!;
      expect(
        valueOf(
          trapezoidSamples(
            out,
            xs.map((x) => 2 * x + 1),
            xs,
          ),
        ),
      ).toBeCloseTo(end ** 2 + end, 10);
      expect(
        valueOf(
          simpsonSamples(
            out,
            xs.map((x) => 3 * x * x),
            xs,
          ),
        ),
      ).toBeCloseTo(end ** 3, 9);
    });
    fc.assert(property, { seed: 4 });
  });

  test("at even steps, Simpson's rule is exact for cubics, and two values give the trapezoid", () => {
    expect(valueOf(simpsonSamples(out, new Float32Array([0, 1, 8, 27, 64]), 1))).toBeCloseTo(
      64,
      13,
    );
    expect(valueOf(simpsonSamples(out, [1, 3], 0.5))).toBe(1);
  });

  test.each([
    [[1], 1, "bad-size"],
    [[1, 2, 3], [0, 1], "bad-size"],
    [[1, 2], 0, "bad-argument"],
    [[1, 2, 3], [0, 2, 1], "bad-argument"],
    [[1, 2, 3], [NaN, 1, 2], "not-finite"],
    [[1, NaN, 3], 1, "not-finite"],
  ])("%j at %j fail with %s", (values, spacing, code) => {
    expect(trapezoidSamples(out, values, spacing).code).toBe(code);
    expect(simpsonSamples(out, values, spacing).code).toBe(code);
  });
});

describe("an accumulator", () => {
  test("leaves out a bad reading, and bridges the gap", () => {
    const charge = createAccumulator();
    const codes = [
      [10, 1],
      [11, NaN],
      [9, 5],
      [12, 3],
    ].map(([time, value]) => accumulate(charge, time, value).code);
    expect(codes).toEqual(["ok", "not-finite", "bad-argument", "ok"]);
    expect(accumulated(charge)).toBe(4);
  });

  test("takes a step change as two readings at one time, and starts afresh after a reset", () => {
    const charge = createAccumulator();
    accumulate(charge, 50, 7);
    accumulate(charge, 60, 7);
    resetAccumulator(charge);
    for (const [time, value] of [
      [0, 1],
      [1, 1],
      [1, 5],
      [2, 5],
    ])
      accumulate(charge, time, value);
    expect(accumulated(charge)).toBe(6);
  });

  test("keeps additions that are below the rounding of the sum", () => {
    const charge = createAccumulator();
    accumulate(charge, 0, 2e9);
    for (let time = 1; time <= 100_001; time++) accumulate(charge, time, 1e-8);
    expect(accumulated(charge) - 1e9).toBeCloseTo(1e-3, 6);
  });
});
