import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import { createIntegrator, integrate, integratePiecewise } from "../src/index";
import { convergent, divergent, seeded } from "./families";

const { abs, cos, exp, log, PI, sin, sqrt } = Math;
const run = (f, a, b, options?): any =>
  integrate(createResult(), f, a, b, createIntegrator(options));
const pieces = (f, points, options?): any =>
  integratePiecewise(createResult(), f, points, createIntegrator(options));

function trials(make, relTol) {
  const random = seeded(20240607);
  const quad = createIntegrator({ relTol, maxIntervals: 200 });
  return Array.from({ length: 100 }, () => {
    const { f, a, b, exact } = make(random);
    let calls = 0;
    const got: any = integrate(createResult(), (x) => (calls++, f(x)), a, b, quad);
    return { got, calls, exact, miss: abs(got.value - exact) };
  });
}

/** Doubles cannot resolve these to 1e-10, or not with 200 intervals. */
const OFTEN_OUT_OF_REACH = ["logarithmic convergence", "far from the origin"];

describe.each(Object.entries(convergent))("%s", (name, make) => {
  test.each([1e-3, 1e-6, 1e-10])("an ok answer is right to %d, as nearly as it says", (relTol) => {
    const all = trials(make, relTol);
    const solved = all.filter(({ got }) => got.ok);
    const allowed = ({ got, exact }) => Math.max(relTol * abs(exact), got.error);
    expect(solved.filter((each) => !(each.miss <= 10 * allowed(each)))).toEqual([]);
    expect(all.filter(({ got, calls }) => got.evaluations !== calls)).toEqual([]);
    if (OFTEN_OUT_OF_REACH.includes(name)) return;
    expect(solved.filter((each) => each.miss <= allowed(each)).length).toBeGreaterThanOrEqual(95);
  });
});

test.each(Object.entries(divergent))("a divergent integral is never ok: %s", (_, make) => {
  for (const relTol of [1e-3, 1e-6, 1e-10]) {
    expect(trials(make, relTol).filter(({ got }) => got.ok)).toEqual([]);
  }
});

describe("integrate", () => {
  test("is exact for degree 31 with one rule", () => {
    const got = run((x) => 32 * x ** 31, 0, 1, { relTol: 0.1 });
    expect(got.evaluations).toBe(21);
    expect(got.value).toBeCloseTo(1, 14);
  });

  test.each([
    ["a pole at the centre", (x) => 1 / sqrt(abs(x)), -1, 1, 4],
    ["a pole at 0, off the centre", (x) => 1 / sqrt(abs(x)), -1, 2, 2 + 2 * sqrt(2)],
    ["a pole between doubles", (x) => sqrt(Math.tan(x)), 0, PI / 2, PI / sqrt(2)],
    [
      "two poles",
      (x) => abs(x - 0.3) ** -0.5 + abs(x - 0.7) ** -0.5,
      0,
      1,
      4 * (sqrt(0.3) + sqrt(0.7)),
    ],
    ["the widest range", () => 1e-308, -1e308, 1e308, 2],
    ["the whole line backward", (x) => 1 / (1 + x * x), Infinity, -Infinity, -PI],
    ["a cancelling integral", sin, 0, 6.28, 2 * sin(3.14) ** 2],
  ])("takes %s with the default workspace", (_, f, a, b, exact) => {
    const got = run(f, a, b);
    expect(got.code).toBe("ok");
    expect(abs(got.value - exact)).toBeLessThanOrEqual(got.error);
  });

  test("holds a cancelling integral to relTol once absTol is given", () => {
    expect(run(sin, 0, 6.283, { absTol: 0 }).code).toBe("no-convergence");
    expect(run(sin, 0, 2 * PI, { absTol: 0 }).code).toBe("ok");
  });

  test("gives its best estimate when it misses the tolerance", () => {
    for (const [got, exact] of [
      [run((x) => cos(200 * x), 0, 1, { maxIntervals: 4 }), sin(200) / 200],
      [run(exp, 0, 1, { relTol: 1e-18 }), Math.expm1(1)],
      [run((x) => sin(1 / x), 0, 1), 0.5040670619069283],
    ]) {
      expect(got.code).toBe("no-convergence");
      expect(abs(got.value - exact)).toBeLessThanOrEqual(got.error);
    }
  });

  test("keeps a good extrapolation when rounding bars a better one", () => {
    const got = run((x) => x ** -0.9 * exp(-x), 0, Infinity, { relTol: 1e-13 });
    expect(got.value).toBeCloseTo(9.513507698668732, 6);
  });

  test("does not take a missed peak on an infinite range for zero", () => {
    expect(run((x) => exp(-((x - 1000) ** 2)), -Infinity, Infinity).ok).toBe(false);
    expect(run(() => 0, 0, Infinity, { absTol: 1e-9 })).toMatchObject({ ok: true, value: 0 });
    expect(run(() => 0, 0, 1)).toMatchObject({ ok: true, value: 0 });
  });

  test("gives 0 for equal limits, without running f", () => {
    for (const limit of [2, Infinity]) {
      expect(run(log, limit, limit)).toMatchObject({ ok: true, value: 0, evaluations: 0 });
    }
  });

  test("is not-finite for NaN in a limit or a value, and for overflow", () => {
    for (const got of [run(exp, NaN, 1), run(exp, 0, NaN), run(log, -1, 1), run(exp, 0, 800)]) {
      expect(got.code).toBe("not-finite");
    }
  });

  test.each([
    ...[1, 2.5, -1, NaN, 1e9].map((maxIntervals) => ({ maxIntervals })),
    ...[-1, NaN, 1].map((relTol) => ({ relTol })),
    ...[-1, NaN].map((absTol) => ({ absTol })),
  ])("is bad-size with the options %o", (options) => {
    expect(run(exp, 0, 1, options).code).toBe("bad-size");
  });

  test("nests with a second workspace and the same result, and says busy with the same one", () => {
    const [out, outer, inner] = [createResult() as any, createIntegrator(), createIntegrator()];
    integrate(out, (x) => (integrate(out, exp, 0, x, inner) as any).value, 0, 1, outer);
    expect(out.value).toBeCloseTo(Math.E - 2, 14);
    const codes = new Set();
    integrate(out, (x) => (codes.add(integrate(out, exp, 0, 1, outer).code), x), 0, 1, outer);
    expect([...codes]).toEqual(["busy"]);
    expect(out.value).toBeCloseTo(0.5, 15);
  });

  test("does not depend on what the workspace did before", () => {
    const quad = createIntegrator();
    const random = seeded(7);
    for (const make of [...Object.values(divergent), ...Object.values(convergent)]) {
      const { f, a, b } = make(random);
      expect(integrate(createResult(), f, a, b, quad)).toEqual(run(f, a, b));
    }
  });
});

describe("integratePiecewise", () => {
  test("needs one rule a piece for a staircase, in either direction", () => {
    expect(pieces(Math.ceil, [0, 1, 2, 2, 3])).toMatchObject({ ok: true, evaluations: 63 });
    expect(pieces(Math.ceil, [3, 2, 1, 0]).value).toBeCloseTo(-6, 14);
  });

  test("finds a far peak that it is told of", () => {
    const got = pieces((x) => exp(-((x - 1e4) ** 2)), [-Infinity, 1e4, Infinity]);
    expect(got.ok).toBe(true);
    expect(got.value).toBeCloseTo(sqrt(PI), 10);
  });

  test("holds the sum to the tolerance when the pieces cancel", () => {
    const f = (x) => Math.sign(x) / (1 + 100 * x * x);
    const exact = (Math.atan(10.01) - Math.atan(10)) / 10;
    const got = pieces(f, [-1, 0, 1.001], { relTol: 1e-6, absTol: 0 });
    expect(got.ok).toBe(true);
    expect(got.error).toBeLessThanOrEqual(1e-6 * exact);
    expect(abs(got.value - exact)).toBeLessThanOrEqual(got.error);
  });

  test("leaves the tolerances as they were, also after an exception", () => {
    const quad = createIntegrator();
    const failing = () => {
      throw new Error("sensor lost");
    };
    for (let turn = 0; turn < 20; turn++) {
      expect(() => integratePiecewise(createResult(), failing, [0, 1, 2], quad)).toThrow("lost");
    }
    expect(integrate(createResult(), sqrt, 0, 1, quad)).toEqual(run(sqrt, 0, 1));
  });

  test("fails for a divergent piece, a NaN point or too few points", () => {
    expect(pieces((x) => 1 / x, [-1, 0, 1]).code).toBe("no-convergence");
    expect(pieces(exp, [0, NaN, 1]).code).toBe("not-finite");
    expect(pieces(exp, [0]).code).toBe("bad-size");
  });
});
