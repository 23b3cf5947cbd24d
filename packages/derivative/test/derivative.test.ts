import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import {
  createCustomDifferentiator,
  createDifferentiator,
  createFixedDifferentiator,
  derivative,
} from "../src/index";
import { createRandom, families } from "./families";

const METHODS = ["central", "forward", "backward"] as const;
const TRIALS = 200;
const diff = createDifferentiator();
const take = (f, x, order = 1, work = diff): any => derivative(createResult(), f, x, order, work);

function trials(family: string, order: number, work = diff) {
  const random = createRandom(2718 + order);
  return Array.from({ length: TRIALS }, () => {
    const { f, x, exact } = families[family](random);
    const result = take(f, x, order, work);
    const miss = Math.abs(result.value - exact(order));
    return { ...result, miss, relative: miss / Math.abs(exact(order)) };
  });
}

const share = (list, holds) => list.filter(holds).length / list.length;
const named = (pattern: RegExp) => Object.keys(families).filter((name) => pattern.test(name));

describe("on generated functions", () => {
  // A derivative that happens to be near 0 has few relative digits, hence not every one.
  test.each(named(/^smooth/))("%s is accurate at orders 1 to 3, in few calls", (family) => {
    [1e-11, 1e-9, 1e-7].forEach((tolerance, index) => {
      const results = trials(family, index + 1);
      expect(
        share(results, (each) => each.ok && each.relative <= tolerance),
      ).toBeGreaterThanOrEqual(0.99);
      expect(Math.max(...results.map((each) => each.evaluations))).toBeLessThanOrEqual(25);
    });
  });

  test.each(named(/^(huge|tiny|fast|slow|pole|domain|oscillation|whole|narrow|near|scaled)/))(
    "%s has nine in ten first derivatives within 1e-8",
    (family) => {
      expect(
        share(trials(family, 1), (each) => each.ok && each.relative <= 1e-8),
      ).toBeGreaterThanOrEqual(0.9);
    },
  );

  test.each(named(/^(?!float32 term)/))(
    "%s is within 10 times the estimate, or not ok",
    (family) => {
      for (const order of [1, 2, 3]) {
        expect(
          trials(family, order).filter((each) => each.ok && !(each.miss <= 10 * each.error)),
        ).toEqual([]);
      }
    },
  );

  test("a term rounded to single precision gives two slopes, which is nearly always noticed", () => {
    const results = trials("float32 term", 1);
    expect(
      share(results, (each) => each.code === "no-convergence" && each.relative < 1e-2),
    ).toBeGreaterThan(0.9);
  });

  test.each([
    "float32 values",
    "float32 argument",
    "noise",
    "zero derivative",
    "flat side of a kink",
  ])("%s is mostly ok", (family) =>
    expect(share(trials(family, 1), (each) => each.ok)).toBeGreaterThan(0.85),
  );

  test.each(["forward", "backward"] as const)("%s samples are accurate and honest", (method) => {
    for (const family of named(/^(smooth|pole|domain|oscillation|whole)/)) {
      const results = trials(family, 1, createDifferentiator({ method }));
      expect(share(results, (each) => each.ok && each.relative <= 1e-6)).toBeGreaterThan(0.95);
      expect(results.filter((each) => each.ok && !(each.miss <= 10 * each.error))).toEqual([]);
    }
  });
});

describe("derivative", () => {
  test.each(METHODS)("takes orders 1 to 6 by the %s method", (method) => {
    for (let order = 1; order <= 6; order++) {
      const result = take((x) => Math.exp(-2 * x), 0, order, createDifferentiator({ method }));
      expect(result.ok).toBe(true);
      expect(result.value / (-2) ** order).toBeCloseTo(
        1,
        method === "central" || order < 5 ? 4 : 0,
      );
      expect(Math.abs(result.value - (-2) ** order)).toBeLessThan(10 * result.error);
    }
  });

  test("gives each side of a kink by the one-sided methods", () => {
    expect(take(Math.abs, 0).code).toBe("no-convergence");
    expect(take(Math.abs, 0, 1, createDifferentiator({ method: "forward" })).value).toBe(1);
    expect(take(Math.abs, 0, 1, createDifferentiator({ method: "backward" })).value).toBe(-1);
  });

  test("sees a kink in a derivative only at the orders that it spoils", () => {
    const f = (x) => x * Math.abs(x);
    expect(take(f, 0, 1).ok).toBe(true);
    expect(take(f, 0, 1).value).toBeCloseTo(0, 10);
    expect(take(f, 0, 2).ok).toBe(false);
  });

  test.each([
    ["an infinite slope", Math.cbrt, 0],
    ["a cusp", (x) => Math.sqrt(Math.abs(x)), 0],
    ["a step", Math.floor, 3],
    ["a lone value", (x) => (x === 1 ? 5 : x), 1],
    ["endless oscillation", (x) => (x ? x * Math.sin(1 / x) : 0), 0],
    ["a period below the spacing of doubles", Math.sin, 1e18],
  ])("is not ok at %s", (_, f, x) => expect(take(f, x).ok).toBe(false));

  test("is not-finite without a value at the point or around it", () => {
    expect(take(Math.log, -1)).toMatchObject({ code: "not-finite", evaluations: 1 });
    expect(take((x) => 1 / x, 0).code).toBe("not-finite");
    expect(take(Math.sqrt, 0).code).toBe("not-finite");
    for (const x of [NaN, Infinity, -Infinity]) expect(take(Math.atan, x).code).toBe("not-finite");
  });

  test("works at the ends of the range of doubles", () => {
    expect(take(Math.log, 1e-300).value / 1e300).toBeCloseTo(1, 8);
    expect(take(Math.sqrt, 1e300).value / 5e-151).toBeCloseTo(1, 10);
    expect(take((x) => 1 / x, 1e-200).ok).toBe(false);
  });

  test("counts its calls, passes one argument, and keeps to its side and its reach", () => {
    const calls: number[][] = [];
    const f = (...args) => (calls.push(args), Math.sin(args[0]));
    expect(take(f, 2, 1, createDifferentiator({ method: "forward" })).evaluations).toBe(
      calls.length,
    );
    expect(calls.every((args) => args.length === 1 && args[0] >= 2 && args[0] <= 3)).toBe(true);
  });

  test("gives the same result whatever the differentiator did before", () => {
    const fresh = take(Math.tan, 1, 3, createDifferentiator());
    take(() => Math.random() - 1 / 0, 0, 6);
    take(Math.log, 1e-9, 5);
    expect(take(Math.tan, 1, 3)).toEqual(fresh);
  });

  test("refuses bad orders and bad options", () => {
    for (const order of [0, 7, 1.5, NaN, -1])
      expect(take(Math.sin, 1, order).code).toBe("bad-size");
    const options: any[] = [
      { method: "sideways" },
      { method: "constructor" },
      ...[0, -1, 1.5, NaN, 1e9].map((maxSize) => ({ maxSize })),
    ];
    for (const each of options)
      expect(take(Math.sin, 1, 1, createDifferentiator(each)).code).toBe("bad-size");
  });

  test("nests with another differentiator and the same result, and is busy with the same one", () => {
    const out: any = createResult();
    const inner = createDifferentiator();
    derivative(
      out,
      (x) => x * (derivative(out, (y) => x * y * y, 1, 1, inner) as any).value,
      1,
      1,
      diff,
    );
    expect(out.ok && out.value).toBeCloseTo(4, 9);
    const codes = new Set();
    expect(take((x) => (codes.add(take(Math.sin, x).code), x * x), 3).value).toBeCloseTo(6, 12);
    expect([...codes]).toEqual(["busy"]);
  });

  test("lets an exception through and stays usable", () => {
    expect(() => take(() => JSON.parse("{"), 1)).toThrow(SyntaxError);
    expect(take(Math.exp, 0).value).toBeCloseTo(1, 12);
  });
});

describe("a fixed step", () => {
  test.each(METHODS)(
    "takes order + 1 calls, and is exact for that degree, by the %s method",
    (method) => {
      const fixed = createFixedDifferentiator(0.25, { method });
      [1, 2, 6, 24, 120, 720].forEach((factorial, index) => {
        const result = take((x) => x ** (index + 1), 1, index + 1, fixed);
        expect(result).toMatchObject({ ok: true, error: Infinity, evaluations: index + 2 });
        expect(result.value).toBeCloseTo(factorial, 8);
      });
    },
  );

  test("samples where the method says", () => {
    const slopes = METHODS.map(
      (method) => take((x) => x ** 3, 1, 1, createFixedDifferentiator(1, { method })).value,
    );
    expect(slopes).toEqual([4, 7, 1]);
  });

  test("fails if the step is bad, or lost in x", () => {
    for (const step of [0, -1, NaN, Infinity]) {
      expect(take(Math.sin, 1, 1, createFixedDifferentiator(step)).code).toBe("bad-size");
    }
    expect(take(Math.sin, 1e20, 1, createFixedDifferentiator(1e-5)).code).toBe("not-finite");
  });
});

test("a user's own method is called with the function, the point and the order", () => {
  const own = createCustomDifferentiator((f, x, order) => (order === 1 ? f(x + 1) - f(x) : NaN));
  expect(take((x) => x * x, 3, 1, own)).toMatchObject({ ok: true, value: 7, evaluations: 2 });
  expect(take((x) => x * x, 3, 2, own).code).toBe("not-finite");
});
