import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as poly from "../src/index";
import { add, compose, degree, differentiate, divide, evaluate } from "../src/index";
import { evaluateDerivatives, format, integrate, multiply, scale, subtract } from "../src/index";

// Small whole coefficients keep every result exact.
const small = fc.integer({ min: -9, max: 9 });
const polynomial = fc.array(small, { maxLength: 5 });
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const padded = (p: number[]) => Array.from({ length: 20 }, (_, i) => p[i] ?? 0);
/** Adding 0 turns −0 into 0. */
const at = (p, x: number) => evaluate(p, x) + 0;

function result(operation, ...inputs): number[] {
  const out = new Array(20).fill(NaN);
  expect(operation(out, ...inputs).code).toBe("ok");
  return out.map((c) => c + 0);
}

describe("evaluate", () => {
  test("takes no coefficients as zero", () => {
    expect([evaluate([], 3), degree([]), degree([0, 0])]).toEqual([0, -1, -1]);
  });

  test("follows the leading term to infinity", () => {
    expect([evaluate([5], Infinity), evaluate([2, -3, 1], -Infinity)]).toEqual([5, Infinity]);
  });

  test("derivatives in one pass are those of repeated differentiation", () =>
    holds(
      fc.property(polynomial, small, (p, x) => {
        for (const value of result(evaluateDerivatives, p, x)) {
          expect(value).toBe(at(p, x));
          p = result(differentiate, p);
        }
      }),
    ));

  test("derivatives of an order whose factorial overflows are still zero", () => {
    const out = new Float64Array(200);
    expect(evaluateDerivatives(out, [1, 1], 2).code).toBe("ok");
    expect([out[0], out[1], out[199]]).toEqual([3, 1, 0]);
  });
});

describe("algebra", () => {
  test("results take the values that the operands imply", () =>
    holds(
      fc.property(polynomial, polynomial, fc.integer({ min: -2, max: 2 }), (p, q, x) => {
        expect(at(result(add, p, q), x)).toBe(at(p, x) + at(q, x));
        expect(at(result(subtract, p, q), x)).toBe(at(p, x) - at(q, x));
        expect(at(result(multiply, p, q), x)).toBe(at(p, x) * at(q, x) + 0);
        expect(at(result(scale, p, x), 2)).toBe(at(p, 2) * x + 0);
        expect(at(result(compose, p, q), x)).toBe(at(p, at(q, x)));
      }),
    ));

  test("differentiation undoes integration", () =>
    holds(
      fc.property(polynomial, (p) => {
        const whole = padded(p.map((c) => 60 * c));
        expect(result(differentiate, result(integrate, whole))).toEqual(whole);
      }),
    ));

  test("division recovers quotient and remainder, wherever they are written", () =>
    holds(
      fc.property(polynomial, polynomial, polynomial, (quotient, lower, rest) => {
        const q = [...lower, 2];
        const remainder = rest.slice(0, lower.length);
        const p = result(add, result(multiply, quotient, q), remainder);
        for (const [first, second] of ["ab", "pb", "ap", "aq", "pq"]) {
          const arrays = { a: padded([7]), b: padded([7]), p: [...p], q: padded(q) };
          expect(divide(arrays[first], arrays[second], arrays.p, arrays.q).code).toBe("ok");
          expect(result(add, arrays[first], [])).toEqual(padded(quotient));
          expect(result(add, arrays[second], [])).toEqual(padded(remainder));
        }
      }),
    ));

  test.each(["add", "subtract", "multiply"])("%s may write to either input, or both", (name) =>
    holds(
      fc.property(polynomial, polynomial, (p, q) => {
        const [first, second, both] = [padded(p), padded(q), padded(p)];
        poly[name](first, first, q);
        poly[name](second, p, second);
        poly[name](both, both, both);
        expect([first, second, both].map((each) => result(add, each, []))).toEqual([
          result(poly[name], p, q),
          result(poly[name], p, q),
          result(poly[name], p, p),
        ]);
      }),
    ),
  );

  test("calculus works in place", () => {
    const p = [2, -6, 3, 0];
    integrate(p, p, 4);
    expect(p).toEqual([4, 2, -3, 1]);
    differentiate(p, p);
    expect(p).toEqual([2, -6, 3, 0]);
  });

  test("an output needs room only for what does not cancel", () => {
    const out = [0];
    expect(subtract(out, [3, 1, 2], [1, 1, 2]).code).toBe("ok");
    expect(out).toEqual([2]);
  });
});

describe("failures", () => {
  const OPERATIONS = ["add", "subtract", "multiply", "compose", "scale", "integrate"];
  const secondOf = (name: string) => (name === "scale" || name === "integrate" ? 2 : [1, 2]);

  test.each([...OPERATIONS, "differentiate"])("%s leaves a short output alone", (name) => {
    const out = [7];
    expect(poly[name](out, [1, 2, 3], secondOf(name)).code).toBe("bad-size");
    expect(out).toEqual([7]);
  });

  test.each(OPERATIONS)("%s leaves the output alone for NaN", (name) => {
    const out = padded([7]);
    expect(poly[name](out, [NaN, 2], secondOf(name)).code).toBe("not-finite");
    expect(out).toEqual(padded([7]));
  });

  test.each(OPERATIONS)("%s notices what a Float32Array cannot hold", (name) => {
    expect(poly[name](new Float32Array(4), [1e60, 2], secondOf(name)).code).toBe("not-finite");
  });

  test.each(OPERATIONS)("%s refuses a view that overlaps an input out of step", (name) => {
    const memory = new Float64Array([1, 2, 0, 0, 0]);
    const status = poly[name](memory.subarray(1), memory.subarray(0, 2), secondOf(name));
    expect(status.code).toBe("aliased");
  });

  test("what cannot work in place says so", () => {
    const p = [1, 2, 0];
    expect(evaluateDerivatives(p, p, 1).code).toBe("aliased");
    expect(compose(p, [1, 1], p).code).toBe("aliased");
    expect(divide(p, [0], [1, 2, 1], p).code).toBe("aliased");
    expect(divide(p, p, [1, 2, 1], [1, 1]).code).toBe("aliased");
    expect(p).toEqual([1, 2, 0]);
  });
});

test.each([
  [[], "0"],
  [[0, 0], "0"],
  [[-1], "-1"],
  [[0, -1], "-x"],
  [[1, 1, 0, 1e-7], "1e-7*x^3 + x + 1"],
  [[NaN, -Infinity], "-Infinity*x + NaN"],
])("format shows %j as %s", (p, text) => {
  expect(format(p)).toBe(text);
  expect(format(p, "θ")).toBe(text.replaceAll("x", "θ"));
});
