import { describe, expect, test } from "vitest";
import * as portable from "../src/index";
import * as libm from "../src/libm";
import * as native from "../src/native";
import { NAMES, truth, ulpsFrom } from "./reference";
import { DISTANT_ANGLES, samplesOf, specialCasesOf } from "./samples";

const ENTRIES = Object.entries<any>({ portable, libm, native });

describe("the reference", () => {
  test("tells a correctly rounded value from its neighbours", () => {
    expect(ulpsFrom(truth("atan2", [0, -1]), Math.PI)).toBeCloseTo(0.276, 3);
    expect(ulpsFrom(truth("log", [2]), Math.LN2)).toBeLessThan(0.5);
    expect(ulpsFrom(truth("sqrt", [9]), 3 + 5 * 2 ** -51)).toBe(5);
    expect(ulpsFrom(truth("hypot", [15e-324, 20e-324]), 0)).toBe(5);
  });

  test("passes neither NaN nor a needless overflow", () => {
    expect(ulpsFrom(truth("exp", [1]), NaN)).toBe(Infinity);
    expect(ulpsFrom(truth("cosh", [710]), Infinity)).toBeGreaterThan(1e15);
  });
});

test.each(ENTRIES)("the %s entry point exports every function", (_, entry) => {
  expect(Object.keys(entry).sort()).toEqual([...NAMES].sort());
});

describe.each(NAMES)("%s", (name) => {
  test("is within 4 ulp in every entry point", () => {
    for (const args of samplesOf(name, 300)) {
      const exact = truth(name, args);
      for (const [title, entry] of ENTRIES) {
        expect(ulpsFrom(exact, entry[name](...args)), `${title} at ${args}`).toBeLessThan(4);
      }
    }
  });

  test("has the special cases of the language", () => {
    for (const { args, expected } of specialCasesOf(name)) {
      for (const [title, entry] of ENTRIES) {
        expect(entry[name](...args), `${title} at ${args}`).toBe(expected);
      }
    }
  });
});

test.each(["sin", "cos", "tan"] as const)("the portable %s holds at any angle", (name) => {
  for (const x of [...DISTANT_ANGLES, Number.MAX_VALUE]) {
    expect(ulpsFrom(truth(name, [x]), portable[name](x)), `at ${x}`).toBeLessThan(4);
  }
});

describe.each(ENTRIES)("%s powers", (_, { pow, powi }) => {
  test("keep their digits for a huge exponent and a base just below 1", () => {
    const args = [0.9999999147043223, -8298208016];
    expect(ulpsFrom(truth("pow", args), pow(...args))).toBeLessThan(4);
    expect(ulpsFrom(truth("pow", args), powi(...args))).toBeLessThan(4);
  });

  test("take an exponent beyond every odd number as even", () => {
    expect([-1, -2, -0.5].map((x) => powi(x, 1e300))).toEqual([1, Infinity, 0]);
  });

  test.each([0.5, 2.5, -7.25, NaN, Infinity])("powi is NaN for the exponent %d", (n) => {
    expect(powi(2, n)).toBeNaN();
  });
});
