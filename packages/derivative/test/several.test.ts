import { createResult } from "@microcalc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  columnMajorJacobian,
  componentDerivative,
  createCustomDifferentiator,
  createDifferentiable,
  createDifferentiator,
  createFixedDifferentiator,
  gradient,
  hessian,
  jacobian,
  jacobianColumn,
  mixedDerivative,
  partialDerivative,
} from "../src/index";
import { createRandom } from "./families";

const diff = createDifferentiator();
const zeros = (length: number) => new Array(length).fill(0);
const near = (numbers: number[], digits: number) =>
  numbers.map((each) => expect.closeTo(each, digits));
const mixed = (f, point, variables, work = diff): any =>
  mixedDerivative(createResult(), f, point, variables, work);

const POINT = Object.freeze([0.5, -0.25, 0.75]);
const RATES = [1, 2, -1];
const growth = (v) => Math.exp(v[0] + 2 * v[1] - v[2]);
const exact = (...variables: number[]) =>
  variables.reduce((all, i) => all * RATES[i], growth(POINT));
const GRADIENT = [0, 1, 2].map((i) => exact(i));
const HESSIAN = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => exact(i, j)));
const growthGradient = (out, v) => RATES.forEach((rate, i) => (out[i] = rate * growth(v)));

const list = [growth, (v) => v[0] * v[1] * v[2]];
const pair = (out, v) => list.forEach((f, i) => (out[i] = f(v)));
const JACOBIAN = [...GRADIENT, -0.1875, 0.375, -0.125];
const BY_COLUMN = [0, 3, 1, 4, 2, 5].map((index) => JACOBIAN[index]);

const stencil = (f, x, order) =>
  order === 1 ? (f(x + 1e-5) - f(x - 1e-5)) / 2e-5 : (f(x + 1e-4) - 2 * f(x) + f(x - 1e-4)) / 1e-8;

describe.each([
  ["adaptive", diff, 9],
  ["adaptive forward", createDifferentiator({ method: "forward" }), 6],
  ["adaptive backward", createDifferentiator({ method: "backward" }), 6],
  ["fixed", createFixedDifferentiator(1e-4), 6],
  ["fixed forward", createFixedDifferentiator(1e-5, { method: "forward" }), 3],
  ["fixed backward", createFixedDifferentiator(1e-5, { method: "backward" }), 3],
  ["custom", createCustomDifferentiator(stencil), 6],
])("a differentiator that is %s", (_, work, digits) => {
  /** Runs `fill`, and checks what it wrote and that it counted the calls of `f`. */
  function expectFilled(fill, f, expected: number[]) {
    let calls = 0;
    const counted =
      (each) =>
      (...args) => (calls++, each(...args));
    const out = zeros(expected.length);
    expect(fill(out, Array.isArray(f) ? f.map(counted) : counted(f), POINT, work).code).toBe("ok");
    expect(out).toEqual(near(expected, digits));
    expect(work.evaluations).toBe(calls);
    out.forEach((each, i) =>
      expect(Math.abs(each - expected[i])).toBeLessThanOrEqual(10 * work.error),
    );
  }

  test("gives gradients and Hessians", () => {
    expectFilled(gradient, growth, GRADIENT);
    expectFilled(hessian, growth, HESSIAN);
  });

  test("gives Jacobians of a vector function and of a list, in both layouts and by the column", () => {
    for (const f of [pair, list]) {
      expectFilled(jacobian, f, JACOBIAN);
      expectFilled(columnMajorJacobian, f, BY_COLUMN);
      expectFilled(
        (out, g, point) => jacobianColumn(out, g, point, 1, work),
        f,
        BY_COLUMN.slice(2, 4),
      );
    }
  });

  test("gives single derivatives", () => {
    const out: any = createResult();
    expect(partialDerivative(out, growth, POINT, 1, 2, work).ok && out.value).toBeCloseTo(
      exact(1, 1),
      digits,
    );
    expect(mixed(growth, POINT, [2, 1], work).value).toBeCloseTo(exact(2, 1), digits);
    expect(mixed(growth, POINT, [1, 1], work).value).toBeCloseTo(exact(1, 1), digits);
    expect(componentDerivative(out, growthGradient, POINT, 2, 1, work).ok && out.value).toBeCloseTo(
      exact(2, 1),
      digits,
    );
  });

  test("may write over the point, even one of single precision", () => {
    const point = new Float32Array(POINT);
    expect(gradient(point, growth, point, work).ok).toBe(true);
    expect([...point]).toEqual(near(GRADIENT, 3));
  });

  test("reports NaN, unwritten values and overflow of the output", () => {
    expect(gradient(zeros(2), (v) => v[0], [1, NaN], work).code).toBe("not-finite");
    expect(hessian(zeros(4), () => NaN, [1, 2], work).code).toBe("not-finite");
    expect(jacobian(zeros(9), pair, POINT, work).code).toBe("not-finite");
    expect(gradient(new Float32Array(1), (v) => 1e100 * v[0], [1], work).code).toBe("not-finite");
  });

  test("is busy inside its own callback, and free after an exception", () => {
    for (const fill of [gradient, hessian, jacobian]) {
      const codes = new Set();
      const nested = (a, b) => (
        codes.add(fill([0], nested as any, [1], work).code),
        b ? (a[0] = b[0]) : a[0]
      );
      expect(fill([0], nested as any, [1], work).code).toBe("ok");
      expect([...codes]).toEqual(["busy"]);
      expect(() => fill([0], () => JSON.parse("{"), [1], work)).toThrow(SyntaxError);
    }
    expectFilled(gradient, growth, GRADIENT);
  });

  test("is right, or busy, if the callback fills the same output", () => {
    const out = zeros(9);
    const meddling = (v) => (out.fill(v[0] + v[2]), growth(v));
    expect(gradient(out, meddling, POINT, work).ok && out.slice(0, 3)).toEqual(
      near(GRADIENT, digits),
    );
    expect(hessian(out, meddling, POINT, work).code).toBe("busy");
    expect(jacobian(out, [meddling, meddling], POINT, work).code).toBe("busy");
  });
});

describe("mixed derivatives", () => {
  test("are right for any list of up to four variables, and honest", () => {
    const variables = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 1, maxLength: 4 });
    const method = fc.constantFrom("central" as const, "forward" as const, "backward" as const);
    const property = fc.property(variables, method, (each, side) => {
      const result = mixed(growth, POINT, each, createDifferentiator({ method: side }));
      const miss = Math.abs(result.value - exact(...each));
      expect(result.ok).toBe(true);
      expect(miss).toBeLessThan(Math.min(side === "central" ? 1e-6 : 1e-2, 10 * result.error));
    });
    fc.assert(property, { seed: 5 });
  });

  test("reach order 6, and order 3 with a fixed step in 8 calls", () => {
    expect(mixed(growth, POINT, [0, 1, 2, 0, 1, 2]).value).toBeCloseTo(exact(0, 1, 2, 0, 1, 2), 3);
    const fixed = mixed(growth, POINT, [0, 1, 2], createFixedDifferentiator(1e-3));
    expect(fixed).toMatchObject({ evaluations: 8, value: expect.closeTo(exact(0, 1, 2), 4) });
  });

  test("cope with variables of very different scales", () => {
    const random = createRandom(99);
    for (let trial = 0; trial < 200; trial++) {
      const [x, rate, y] = [random.decades(-9, 9), random.decades(-1, 4), random.between(-1, 1)];
      const f = (v) => Math.sqrt(v[0]) * Math.sin(rate * v[1]);
      const size = rate / Math.sqrt(x) / 2;
      const out = zeros(4);
      expect(hessian(out, f, [x, y], diff).ok).toBe(true);
      expect(Math.abs(out[1] - size * Math.cos(rate * y))).toBeLessThan(1e-7 * size);
      const result = mixed(f, [x, y], [0, 1]);
      expect(result.ok).toBe(true);
      expect(Math.abs(result.value - size * Math.cos(rate * y))).toBeLessThan(
        Math.min(1e-7 * size, 10 * result.error),
      );
    }
  });

  test("are 0, and ok, for a sum of functions of one variable", () => {
    const result = mixed((v) => 1e6 * Math.sin(v[0]) + Math.log(v[1]), [100, 1e-3], [0, 1]);
    expect(result.ok).toBe(true);
    expect(Math.abs(result.value)).toBeLessThanOrEqual(result.error);
  });

  test("are not ok where they do not exist", () => {
    expect(mixed((v) => Math.abs(v[0]) * v[1], [0, 1], [0, 1]).code).toBe("no-convergence");
    expect(mixed((v) => Math.abs(v[0]) * v[1], [0, 0], [0, 1]).code).toBe("no-convergence");
    expect(mixed((v) => Math.sqrt(v[0]) * v[1], [-1, 1], [0, 1]).code).toBe("not-finite");
  });
});

describe("calls of the function", () => {
  test.each([
    ["central", 6, 6, 13],
    ["forward", 4, 4, 10],
  ] as const)("are the fewest with a fixed %s step", (method, ...expected) => {
    const fixed = createFixedDifferentiator(1e-4, { method });
    const counts = [
      () => gradient(zeros(3), growth, POINT, fixed),
      () => jacobian(zeros(6), pair, POINT, fixed),
      () => hessian(zeros(9), growth, POINT, fixed),
    ].map((call) => call().ok && fixed.evaluations);
    expect(counts).toEqual(expected);
  });

  test("are shared by the rows of a large Jacobian", () => {
    const [rows, columns] = [100, 40];
    const large = createDifferentiator({ maxSize: rows });
    const point = Array.from({ length: columns }, (_, j) => j / columns);
    const f = (out, v) =>
      out.forEach((_, i) => (out[i] = Math.sin(v[i % v.length] + i) + v[0] * v[1]));
    const out = new Float64Array(rows * columns);
    expect(jacobian(out, f, point, large).ok).toBe(true);
    out.forEach((entry, index) => {
      const [i, j] = [Math.floor(index / columns), index % columns];
      const expected =
        (j === i % columns ? Math.cos(point[j] + i) : 0) + (j < 2 ? point[1 - j] : 0);
      expect(entry).toBeCloseTo(expected, 10);
    });
    expect(large.evaluations).toBeLessThan(columns * 60);
  });
});

describe("known derivatives", () => {
  const unused = (): never => expect.unreachable();
  const withGradient = createDifferentiable<(v) => number>(unused, growthGradient);
  const withHessian = createDifferentiable<(v) => number>(unused, growthGradient, (out) =>
    Object.assign(out, HESSIAN),
  );
  const withJacobian = createDifferentiable<(out, v) => void>(unused, (out) =>
    Object.assign(out, JACOBIAN),
  );
  const filled = (fill, f, length) => {
    const out = zeros(length);
    return fill(out, f, POINT, diff).ok && out;
  };

  test("replace differences", () => {
    expect(filled(gradient, withGradient, 3)).toEqual(GRADIENT);
    expect(filled(hessian, withHessian, 9)).toEqual(HESSIAN);
    expect(filled(jacobian, withJacobian, 6)).toEqual(JACOBIAN);
    expect(filled(columnMajorJacobian, withJacobian, 6)).toEqual(BY_COLUMN);
    expect(filled((out, f) => jacobianColumn(out, f, POINT, 2, diff), withJacobian, 2)).toEqual(
      BY_COLUMN.slice(4),
    );
    expect(filled(jacobian, [withGradient, list[1]], 6)).toEqual(near(JACOBIAN, 12));
    expect(mixed(withGradient, POINT, [1]).value).toBe(exact(1));
    expect(mixed(withHessian, POINT, [1, 2]).value).toBe(exact(1, 2));
  });

  test("are differentiated for the higher orders", () => {
    const out = filled(hessian, withGradient, 9);
    expect(out).toEqual(near(HESSIAN, 11));
    expect(out[1]).toBe(out[3]);
    expect(mixed(withHessian, POINT, [0, 1, 2]).value).toBeCloseTo(exact(0, 1, 2), 9);
    const third: any = partialDerivative(createResult(), withGradient, POINT, 1, 3, diff);
    expect(third.value).toBeCloseTo(exact(1, 1, 1), 9);
  });

  test("are stored by column for any shape", () => {
    for (let rows = 1; rows <= 7; rows++) {
      for (let columns = 1; columns <= 7; columns++) {
        const f = createDifferentiable<(out, v) => void>(unused, (out) =>
          (out as number[]).forEach((_, k) => (out[k] = k)),
        );
        const out = zeros(rows * columns);
        columnMajorJacobian(out, f, zeros(columns), diff);
        expect(out).toEqual(out.map((_, k) => (k % rows) * columns + Math.floor(k / rows)));
      }
    }
  });

  test("leave the function's value as it was", () => {
    expect(createDifferentiable(growth, growthGradient)(POINT)).toBe(growth(POINT));
  });
});

test("a kink in one variable leaves best estimates for all", () => {
  const out = zeros(2);
  expect(gradient(out, (v) => Math.abs(v[0]) + 3 * v[1], [0, 1], diff).code).toBe("no-convergence");
  expect(out).toEqual(near([0, 3], 9));
});

test("sizes and indexes that do not fit are refused, and nothing is written", () => {
  const out = [7, 7];
  const result = createResult();
  const calls = {
    "bad-size": [
      gradient(out, growth, POINT, diff),
      gradient(out, growth, [], diff),
      gradient(zeros(17), growth, zeros(17), diff),
      gradient(out, growth, [1], createDifferentiator({ maxSize: NaN })),
      hessian(out, growth, [1, 2], diff),
      jacobian(out, pair, POINT, diff),
      jacobian(out, list, [1, 2], diff),
      jacobian(zeros(17), pair, [1], diff),
      jacobianColumn(out, [growth], POINT, 0, diff),
      mixed(growth, POINT, []),
      mixed(growth, POINT, zeros(7)),
      { ...partialDerivative(result, growth, POINT, 0, 7, diff) },
      { ...componentDerivative(result, list, POINT, 0, 0, diff) },
    ],
    "bad-argument": [
      jacobianColumn(out, pair, POINT, 3, diff),
      mixed(growth, POINT, [0, 0.5]),
      { ...partialDerivative(result, growth, POINT, -1, 1, diff) },
      { ...componentDerivative(result, growthGradient, POINT, 3, 0, diff) },
    ],
  };
  for (const [code, each] of Object.entries(calls))
    expect(each.map((call) => call.code)).toEqual(each.map(() => code));
  expect(out).toEqual([7, 7]);
});
