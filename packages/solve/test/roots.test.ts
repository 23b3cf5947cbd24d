import { createResult, type Result } from "@microcalc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { brent, createSolver, newton } from "../src/index";

type Scalar = (x: number) => number;

const solver = createSolver();
const bracketed = (f: Scalar, a: number, b: number, s = solver) =>
  brent(createResult(), f, a, b, s);
const fromGuess = (f: Scalar, slope: Scalar | null, guess: number, s = solver) =>
  newton(createResult(), f, slope, guess, s);

function expectRoot(result: Result, root: number, relTol = 1.1e-12) {
  expect(result.code).toBe("ok");
  if (!result.ok) return;
  const miss = Math.abs(result.value - root);
  expect(miss).toBeLessThanOrEqual(relTol * Math.abs(root));
  expect(miss).toBeLessThanOrEqual(10 * result.error);
}

describe("brent", () => {
  test.each<[string, Scalar, number, number, number]>([
    ["a smooth root", Math.cos, 0, 3, Math.PI / 2],
    ["reversed ends", (x) => x * x - 2, 5, 0, Math.SQRT2],
    ["a root at an end", (x) => x - 1, 1, 2, 1],
    ["equal ends on a root", (x) => x - 1, 1, 1, 1],
    ["a root at 0", Math.sin, -1, 2, 0],
    ["a triple root at 0", (x) => x ** 3, -1, 2, 0],
    ["a ninefold root", (x) => (x - 1) ** 9, -3, 2.5, 1],
    ["a vertical tangent", (x) => Math.cbrt(x - 0.3), -1, 2, 0.3],
    ["a steep step", (x) => Math.tanh(1e13 * (x - 0.3) + 0.1), -1, 2, 0.3 - 1e-14],
    ["a tiny root in a wide range", (x) => Math.cbrt(x) - 1e-30, -1, 1, 1e-90],
    ["a range of 600 decades", (x) => Math.log(x) - 1, 1e-300, 1e300, Math.E],
    ["the widest range", (x) => Math.atan(x - 7), -1.7e308, 1.7e308, 7],
    ["an infinite value at an end", Math.log, 0, 5, 1],
    ["values whose product underflows", (x) => 1e-200 * (x * x - 2), 0, 2, Math.SQRT2],
    ["values whose product overflows", (x) => 1e200 * (x * x - 2), 0, 2, Math.SQRT2],
    ["tails smaller than all else", (x) => (x - 0.1) * Math.exp(-x * x), -20, 25, 0.1],
    ["a kink at the root", (x) => (x < 0.3 ? 1e-9 : 1e3) * (x - 0.3) + 1e-30, -5, 1, 0.3],
  ])("finds %s", (_, f, a, b, root) => expectRoot(bracketed(f, a, b), root));

  test.each<[string, Scalar, number, number, string]>([
    ["equal signs", (x) => x * x + 1, -1, 1, "not-bracketed"],
    ["a pole", Math.tan, 1, 2, "singular"],
    ["a pole at 0", (x) => 1 / x, -1, 2, "singular"],
    ["a pole that is hit exactly", (x) => 1 / x, -1, 1, "singular"],
    ["a pole dwarfed by the ends", (x) => 1e-3 / (x - 1) + (x - 1) ** 3, -1e9, 1e8, "singular"],
    ["a jump", (x) => (x < 0.3 ? -1 : 1), 0, 1, "singular"],
    ["a jump on a slope", (x) => x + (x < 0 ? -0.01 : 0.01), -1e6, 2e6, "singular"],
    ["an end that has underflowed", (x) => Math.exp(-x), 0, 1000, "singular"],
    ["a dead band", (x) => (Math.abs(x) < 1 ? 0 : x), -2, 3, "no-convergence"],
    ["NaN inside", (x) => (Math.abs(x) < 1 ? NaN : x), -2, 3, "not-finite"],
    ["NaN at an end", Math.log, -1, 2, "not-finite"],
    ["an infinite end", Math.atan, -1, Infinity, "not-finite"],
  ])("refuses %s at any tolerance", (_, f, a, b, code) => {
    expect(bracketed(f, a, b).code).toBe(code);
    expect(bracketed(f, a, b, createSolver({ relTol: 1e-3, absTol: 1e-3 })).code).toBe(code);
  });

  test("takes a function rounded to single precision", () => {
    const f = (x: number) => Math.fround(Math.exp(x)) - 2.00000001;
    expect(bracketed(f, 0, 2)).toMatchObject({ ok: true, value: expect.closeTo(Math.LN2, 6) });
  });

  test("converges faster than bisection, and counts its calls", () => {
    let calls = 0;
    const result = bracketed((x) => (calls++, Math.cos(x) - x), 0, 1);
    expect(result.evaluations).toBe(calls);
    expect(calls).toBeLessThanOrEqual(10);
  });

  test("gives its bracket when the iterations run out", () => {
    const result = bracketed(Math.cos, 0, 3, createSolver({ maxIterations: 2 }));
    if (result.code !== "no-convergence") throw new Error(result.code);
    expect(Math.abs(result.value - Math.PI / 2)).toBeLessThanOrEqual(result.error);
  });

  test("finds roots and refuses poles of any power and scale, and stays in the range", () => {
    const decades = fc.integer({ min: -40, max: 40 }).map((power) => 10 ** power);
    const side = fc.integer({ min: 1, max: 1e6 }).map((count) => count / 997);
    const power = fc.constantFrom(-3, -1, -0.5, 0.2, 0.5, 1, 2, 3, 5);
    const property = fc.property(decades, decades, side, side, power, (unit, gain, l, r, p) => {
      const [a, b] = [unit * (1 - l), unit * (1 + r)];
      const f = (x: number) => {
        if (x < a || x > b) throw new Error("Outside the range");
        return gain * (x < unit ? -1 : 1) * Math.abs(x / unit - 1) ** p;
      };
      if (p > 0) expectRoot(bracketed(f, a, b), unit);
      else expect(bracketed(f, a, b).code).toBe("singular");
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe.each(["a derivative", "differences"])("newton with %s", (mode) => {
  const run = (f: Scalar, slope: Scalar, guess: number, s = solver) =>
    fromGuess(f, mode === "differences" ? null : slope, guess, s);

  test.each<[string, Scalar, Scalar, number, number]>([
    ["a square root", (x) => x * x - 2, (x) => 2 * x, 1, Math.SQRT2],
    ["a root that it starts on", (x) => x * x - 2, (x) => 2 * x, Math.SQRT2, Math.SQRT2],
    ["an exact root that it starts on", (x) => x * x, (x) => 2 * x, 0, 0],
    ["a root that full steps diverge from", Math.atan, (x) => 1 / (1 + x * x), 50, 0],
    ["a root past a NaN region", Math.log, (x) => 1 / x, 1e4, 1],
    ["a root at the domain's edge", (x) => (x - 1) ** 1.5, (x) => 1.5 * (x - 1) ** 0.5, 3, 1],
    ["a root from a flat start", (x) => Math.exp(x) - 2, Math.exp, -25, Math.LN2],
    ["a root from a tiny start", (x) => Math.exp(x) - 2, Math.exp, 1e-25, Math.LN2],
    ["a double root", (x) => Math.sin(x) ** 2, (x) => Math.sin(2 * x), 3, Math.PI],
    ["a triple root at 0", (x) => x ** 3, (x) => 3 * x * x, 1, 0],
    ["a double root with cancellation", (x) => Math.exp(x) - 1 - x, Math.expm1, 2, 0],
    ["a kink", (x) => Math.abs(x - 0.3), (x) => Math.sign(x - 0.3), 2, 0.3],
    ["a vertical tangent", Math.cbrt, (x) => Math.cbrt(x) ** -2 / 3, 1, 0],
    ["a tiny root", (x) => x * x - 1e-40, (x) => 2 * x, 1, 1e-20],
    ["a huge root", (x) => x - 1e30, () => 1, 0, 1e30],
    ["a distant root", (x) => Math.sqrt(x) - 1e10, (x) => 0.5 / Math.sqrt(x), 1, 1e20],
    [
      "a narrow feature far out",
      (x) => Math.tanh(x - 1e9),
      (x) => Math.cosh(x - 1e9) ** -2,
      1e9 + 1,
      1e9,
    ],
    ["a root from beside a pole", (x) => 1 / (x - 1) - 1, (x) => -((x - 1) ** -2), 1 + 1e-13, 2],
  ])("finds %s", (_, f, slope, guess, root) => expectRoot(run(f, slope, guess), root));

  test.each<[string, Scalar, Scalar, number]>([
    ["a minimum above 0", (x) => x * x + 1, (x) => 2 * x, 0.7],
    ["a minimum just above 0", (x) => (x - 1) ** 2 + 1e-14, (x) => 2 * (x - 1), 3],
    ["an asymptote", (x) => 1 / x, (x) => -1 / (x * x), 1],
    ["a tail that underflows", (x) => Math.exp(-x * x), (x) => -2 * x * Math.exp(-x * x), 0.01],
    ["a tail that saturates", (x) => 1 - Math.tanh(x), (x) => -(Math.cosh(x) ** -2), 1],
    ["a wave above 0", (x) => Math.sin(x) + 1.01, Math.cos, Math.PI / 2],
    ["a jump", (x) => x + (x < 0 ? -1 : 1), () => 1, 3],
    ["a domain that ends first", (x) => Math.sqrt(x) + 1, (x) => 0.5 / Math.sqrt(x), 3],
  ])("takes %s for no root", (_, f, slope, guess) => expect(run(f, slope, guess).ok).toBe(false));

  test("says why it cannot start", () => {
    expect(
      run(
        (x) => x * x - 1,
        (x) => 2 * x,
        0,
      ).code,
    ).toBe("singular");
    expect(
      run(
        () => 1,
        () => 0,
        2,
      ).code,
    ).toBe("singular");
    expect(run(Math.log, (x) => 1 / x, -1).code).toBe("not-finite");
    expect(run(Math.sin, Math.cos, NaN).code).toBe("not-finite");
  });

  test.each<[string, Scalar, Scalar, number]>([
    ["double", (x) => x * x - 2 * x + 1, (x) => 2 * x - 2, 1e-7],
    ["triple", (x) => ((x - 3) * x + 3) * x - 1, (x) => (3 * x - 6) * x + 3, 3e-5],
  ])("gets as near as rounding allows to a %s root written out", (_, f, slope, blur) => {
    for (let guess = -4.05; guess < 6; guess += 0.1) {
      const result = run(f, slope, guess);
      if (!result.ok && result.code !== "no-convergence") throw new Error(result.code);
      expect(Math.abs(result.value - 1)).toBeLessThan(blur);
      expect(result.error).toBeLessThan(30 * blur);
    }
  });

  test("widens its error for a function rounded to single precision", () => {
    const f = (x: number) => Math.fround(Math.exp(x)) - 20.0000001;
    expectRoot(run(f, Math.exp, 2), Math.log(20.0000001), 1e-6);
  });

  test("does not depend on units", () => {
    const decades = fc.integer({ min: -100, max: 100 }).map((power) => 10 ** power);
    const property = fc.property(
      decades,
      decades,
      fc.integer({ min: 1, max: 99 }),
      (unit, gain, n) => {
        const f = (x: number) => gain * (Math.exp(x / unit) - 3);
        const slope = (x: number) => (gain / unit) * Math.exp(x / unit);
        expectRoot(run(f, slope, (unit * (n - 50.5)) / 10), unit * Math.log(3));
      },
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

test("newton is not fooled by a derivative that is far too large", () => {
  expect(fromGuess(Math.cos, () => -1e20, 1).ok).toBe(false);
});

test("nested calls may share the solver and the result", () => {
  const out = createResult();
  let calls = 0;
  const squareRoot = (y: number) => {
    calls++;
    const inner = newton(out, (x) => x * x - y, null, 1, solver);
    return inner.ok ? inner.value - 3 : NaN;
  };
  for (const call of [
    () => brent(out, squareRoot, 1, 20, solver),
    () => newton(out, squareRoot, null, 5, solver),
  ]) {
    calls = 0;
    expectRoot(call(), 9, 1e-10);
    expect(out.evaluations).toBe(calls);
  }
});

test("an exception passes through and leaves the solver usable", () => {
  const broken = () => {
    throw new Error("sensor");
  };
  expect(() => bracketed(broken, 0, 1)).toThrow("sensor");
  expect(() => fromGuess(broken, null, 1)).toThrow("sensor");
  expectRoot(bracketed(Math.cos, 0, 3), Math.PI / 2);
});

test.each([
  [{ maxIterations: 1e9 }, "bad-size"],
  [{ maxIterations: 1.5 }, "bad-size"],
  [{ relTol: NaN }, "bad-argument"],
  [{ absTol: -1 }, "bad-argument"],
])("the options %o give %s", (options, code) => {
  expect(bracketed(Math.cos, 0, 3, createSolver(options)).code).toBe(code);
  expect(fromGuess(Math.cos, null, 1, createSolver(options)).code).toBe(code);
});
