import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as complex from "../src/index";
import { createComplex, divide, magnitude, pow, powi } from "../src/index";

const part = fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000 + 1e-4);
const number = fc.record({ re: part, im: part });
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const apply = (name: string, ...args) => complex[name](createComplex(), ...args);

function expectNear(got, expected, tolerance = 1e-13) {
  const distance = Math.hypot(got.re - expected.re, got.im - expected.im);
  expect(distance).toBeLessThanOrEqual(tolerance * Math.max(1, magnitude(expected)));
}

const INVERSES = Object.entries({
  log: "exp",
  asin: "sin",
  acos: "cos",
  atan: "tan",
  asinh: "sinh",
  acosh: "cosh",
  atanh: "tanh",
});
const UNARY = [...INVERSES.flat(), "sqrt", "reciprocal", "negate", "conjugate", "copy"];

describe("identities", () => {
  test.each(INVERSES)("%s is undone by %s", (inverse, forward) =>
    holds(fc.property(number, (z) => expectNear(apply(forward, apply(inverse, z)), z))),
  );

  test("division undoes multiplication", () =>
    holds(
      fc.property(number, number, (a, b) =>
        expectNear(apply("divide", apply("multiply", a, b), b), a),
      ),
    ));

  test("cos z + i sin z is exp(iz)", () =>
    holds(
      fc.property(number, (z) => {
        const i = createComplex(0, 1);
        const sum = apply("add", apply("cos", z), apply("multiply", i, apply("sin", z)));
        expectNear(sum, apply("exp", apply("multiply", i, z)));
      }),
    ));

  test("polar form leads back to the number", () =>
    holds(
      fc.property(number, (z) => expectNear(apply("fromPolar", magnitude(z), complex.phase(z)), z)),
    ));

  test("whole powers agree with exp(n log z)", () =>
    holds(
      fc.property(number, fc.integer({ min: -9, max: 9 }), (z, n) =>
        expectNear(apply("powi", z, n), apply("exp", apply("scale", apply("log", z), n))),
      ),
    ));

  test.each(UNARY)("%s commutes with conjugation, on its branch cuts too", (name) => {
    for (const [re, im] of [-2, -0.5, 0.5, 2].flatMap((x) => [
      [x, 0],
      [0, x],
      [x, 0.3],
    ])) {
      const z = createComplex(re, im);
      expectNear(apply(name, apply("conjugate", z)), apply("conjugate", apply(name, z)), 0);
    }
  });
});

describe("the output may be an input", () => {
  test.each(UNARY)("of %s", (name) =>
    holds(
      fc.property(number, (z) => {
        const expected = apply(name, z);
        const out = { ...z };
        expect(complex[name](out, out)).toBe(out);
        expect(out).toEqual(expected);
      }),
    ),
  );

  test.each(["add", "subtract", "multiply", "divide", "pow"])("of %s", (name) =>
    holds(
      fc.property(number, number, (a, b) => {
        const [first, second, both] = [{ ...a }, { ...b }, { ...a }];
        expect(complex[name](first, first, b)).toEqual(apply(name, a, b));
        expect(complex[name](second, a, second)).toEqual(apply(name, a, b));
        expect(complex[name](both, both, both)).toEqual(apply(name, a, a));
      }),
    ),
  );
});

describe("what has no value", () => {
  const isFiniteNumber = (z) => Number.isFinite(z.re) && Number.isFinite(z.im);

  test.each(UNARY)("%s does not hide NaN", (name) => {
    for (const other of [0, 1, 30, -800, 1e200]) {
      expect(isFiniteNumber(apply(name, createComplex(NaN, other))), `${other}i`).toBe(false);
      expect(isFiniteNumber(apply(name, createComplex(other, NaN))), `${other}`).toBe(false);
    }
  });

  test("a quotient by zero, or a negative power of it, is not finite", () => {
    const [zero, one] = [createComplex(), createComplex(1)];
    expect(divide(createComplex(), one, zero).re).toBe(Infinity);
    expect(divide(createComplex(), zero, zero).re).toBeNaN();
    expect(isFiniteNumber(pow(createComplex(), zero, createComplex(-0.5)))).toBe(false);
    expect(isFiniteNumber(powi(createComplex(), zero, -2))).toBe(false);
  });

  test.each([0.5, NaN, Infinity, 2 ** 31])("powi refuses the exponent %d", (n) => {
    expect(powi(createComplex(), createComplex(1, 1), n)).toEqual({ re: NaN, im: NaN });
  });
});
