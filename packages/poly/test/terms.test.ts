import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addTerms, createTerms, evaluateTerms, formatTerms, gradientOfTerms } from "../src/index";
import { multiplyTerms, subtractTerms, type Terms } from "../src/index";
import { atan, cos, cosh, exp, ln, pow, sin, sinh, sqrt, tan } from "../src/index";

const POWERS = [-3, -1, 0, 1, 2, 5].map(pow);
const factor = fc.constantFrom(...POWERS, sin, cos, tan, exp, ln, sqrt, atan, sinh, cosh);
const cell = fc.oneof(factor, factor, fc.tuple(factor, factor));
const terms = fc.array(fc.tuple(fc.integer({ min: -3, max: 3 }), cell, cell), { maxLength: 4 });
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const POINT = [0.7, 1.2];
const value = (p: Terms) => evaluateTerms(p, POINT);

describe("evaluation", () => {
  test("the gradient agrees with central differences", () =>
    holds(
      fc.property(terms, (p) => {
        const gradient = [NaN, NaN];
        expect(gradientOfTerms(gradient, p, POINT).code).toBe("ok");
        gradient.forEach((slope, v) => {
          const at = (step) =>
            evaluateTerms(
              p,
              POINT.map((x, i) => (i === v ? x + step : x)),
            );
          const difference = (at(1e-6) - at(-1e-6)) / 2e-6;
          expect(Math.abs(slope - difference)).toBeLessThan(1e-7 * (1 + Math.abs(slope)));
        });
      }),
    ));

  test("powers have their slopes at zero and below it", () => {
    const gradient = [NaN, NaN, NaN];
    const p = [
      [1, pow(2), pow(0), pow(0)],
      [1, pow(0), pow(2), pow(1)],
    ];
    expect(gradientOfTerms(gradient, p, [0, -2, 0]).code).toBe("ok");
    expect(gradient).toEqual([0, 0, 4]);
  });

  test.each<[string, any, number[]]>([
    ["bad-size", [[1, pow(1)]], [1, 2]],
    ["bad-size", [[1, pow(1), sin]], [1]],
    ["bad-argument", [[1, pow(0.5)]], [4]],
    ["bad-argument", [[1, Math.sin]], [4]],
    ["bad-argument", [[sin, pow(1)]], [4]],
    ["not-finite", [[NaN, pow(1)]], [4]],
    ["not-finite", [[1, ln]], [-1]],
    ["not-finite", [[1, sqrt]], [-1]],
  ])("case %# has no value, and its gradient is %s", (code, p, point) => {
    expect(evaluateTerms(p, point)).toBeNaN();
    expect(gradientOfTerms([...point], p, point).code).toBe(code);
  });

  test("the gradient cannot overwrite the point", () => {
    const point = [2];
    expect(gradientOfTerms(point, [[1, sin]], point).code).toBe("aliased");
  });
});

describe("arithmetic", () => {
  test.each([
    ["sums", addTerms, (a, b) => a + b],
    ["differences", subtractTerms, (a, b) => a - b],
    ["products", multiplyTerms, (a, b) => a * b],
  ])("%s take the values that the operands imply", (_, operation, combine) => {
    // One buffer for all, so that what an earlier result leaves behind would show.
    const out = createTerms(16, 2, 4);
    holds(
      fc.property(terms, terms, (p, q) => {
        expect(operation(out, p, q).code).toBe("ok");
        expect(value(out)).toBeCloseTo(combine(value(p), value(q)), 8);
      }),
    );
  });

  test("a difference may overwrite either input, or both", () =>
    holds(
      fc.property(terms, terms, (p, q) => {
        const out = createTerms(8, 2);
        addTerms(out, p, []);
        expect(subtractTerms(out, out, q).code).toBe("ok");
        expect(value(out)).toBeCloseTo(value(p) - value(q), 10);
        expect(subtractTerms(out, p, out).code).toBe("ok");
        expect(value(out)).toBeCloseTo(value(q), 10);
        subtractTerms(out, out, out);
        expect(formatTerms(out)).toBe("0");
      }),
    ));

  test("like terms are collected, in whatever order their factors come", () => {
    const out = createTerms(3, 1);
    const [sum, difference] = [1, -1].map((sign) => [
      [1, sin],
      [sign, cos],
    ]);
    expect(multiplyTerms(out, sum, difference).code).toBe("ok");
    expect(formatTerms(out)).toBe("sin(x)^2 - cos(x)^2");
    multiplyTerms(out, [[2, pow(3)]], [[3, pow(-3)]]);
    expect(formatTerms(out)).toBe("6");
  });

  test("a sum in place that does not fit leaves the input whole", () => {
    const out = createTerms(2, 1);
    addTerms(out, [[1, sin]], []);
    expect(
      addTerms(
        out,
        out,
        [sin, cos, tan].map((each) => [1, each]),
      ).code,
    ).toBe("full");
    expect(formatTerms(out)).toBe("sin(x)");
  });

  test("each failure has its code", () => {
    const out = createTerms(1, 1, 1);
    expect(addTerms(out, [[1, sin]], [[1, cos]]).code).toBe("full");
    expect(multiplyTerms(out, [[1, sin]], [[1, pow(1)]]).code).toBe("full");
    expect(multiplyTerms(out, [[1e200, 1]], [[1e200, 1]]).code).toBe("not-finite");
    addTerms(out, [[1, sin]], []);
    expect(addTerms(out, [[1, sin, cos]], []).code).toBe("bad-size");
    expect(multiplyTerms(out, out, [[2, 0]]).code).toBe("aliased");
    expect(addTerms(out, out.slice(), []).code).toBe("aliased");
    expect(formatTerms(out)).toBe("sin(x)");
  });

  test.each([0, -1, 1.5, NaN, 1e9])("a buffer with a size of %d serves nothing", (size) => {
    for (const out of [createTerms(size, 1), createTerms(1, size), createTerms(1, 1, size)]) {
      expect(addTerms(out, [], []).code).toBe("bad-size");
    }
  });
});

test("variables are named x, y, z, by number, or by the caller", () => {
  expect(formatTerms([[-1, pow(-2), ln, pow(1)]])).toBe("-x^-2*ln(y)*z");
  expect(formatTerms([[2, pow(1), pow(0), pow(0), exp]])).toBe("2*x1*exp(x4)");
  expect(formatTerms([[2.5, pow(2), sin]], ["r", "θ"])).toBe("2.5*r^2*sin(θ)");
});
