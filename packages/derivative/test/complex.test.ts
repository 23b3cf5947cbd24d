import * as complex from "@microcalc/complex";
import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import {
  complexDerivative,
  complexMixedDerivative,
  complexStep,
  createComplexDifferentiator,
  createDifferentiator,
  createFixedDifferentiator,
} from "../src/index";
import { createRandom } from "./families";

const { createComplex, createComplexResult } = complex;
const diff = createComplexDifferentiator(createDifferentiator());
const fixed = createComplexDifferentiator(createFixedDifferentiator(1e-5));
const take = (f, z, order = 1, work = diff): any =>
  complexDerivative(createComplexResult(), f, z, order, work);
const step = (f, x, work = diff): any => complexStep(createResult(), f, x, work);
const distance = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

describe("complexDerivative", () => {
  test("is accurate and honest for exp and log, in the calls of one real derivative", () => {
    const random = createRandom(7);
    for (let trial = 0; trial < 200; trial++) {
      const z = createComplex(random.between(-3, 3), random.sign() * random.decades(-3, 1));
      [1e-11, 1e-9, 1e-7].forEach((tolerance, index) => {
        const expected = complex.exp(createComplex(), z);
        const result = take(complex.exp, z, index + 1);
        expect(result.ok).toBe(true);
        expect(distance(result, expected)).toBeLessThan(
          Math.min(tolerance * Math.exp(z.re), 10 * result.error),
        );
        expect(result.evaluations).toBeLessThan(26);
      });
      const result = take(complex.log, z);
      expect(result.ok).toBe(true);
      expect(distance(result, complex.reciprocal(createComplex(), z))).toBeLessThan(
        10 * result.error,
      );
    }
  });

  test("takes two calls with a fixed step", () => {
    const result = take(complex.sin, createComplex(1, 1), 1, fixed);
    expect(result.evaluations).toBe(2);
    expect(distance(result, complex.cos(createComplex(), createComplex(1, 1)))).toBeLessThan(1e-9);
  });

  test("may write over its point", () => {
    const out: any = Object.assign(createComplexResult(), { re: 1, im: 2 });
    complexDerivative(out, (w, z) => complex.multiply(w, z, z), out, 1, diff);
    expect(distance(out, createComplex(2, 4))).toBeLessThan(1e-13);
  });

  test("fails at a pole, at a branch point, on NaN, on bad sizes and when nested", () => {
    expect(take(complex.reciprocal, createComplex()).code).toBe("not-finite");
    expect(take(complex.sqrt, createComplex()).code).toBe("no-convergence");
    expect(take(complex.exp, createComplex(1, NaN)).code).toBe("not-finite");
    expect(take(() => {}, createComplex()).code).toBe("not-finite");
    expect(take(complex.exp, createComplex(), 7).code).toBe("bad-size");
    expect(
      take(complex.exp, createComplex(), 1, createComplexDifferentiator(createDifferentiator(), 17))
        .code,
    ).toBe("bad-size");
    const codes = new Set();
    const nested = (w, z) => (
      codes.add(take(complex.sin, z).code).add(step(complex.sin, 1).code),
      complex.exp(w, z)
    );
    expect(take(nested, createComplex()).re).toBeCloseTo(1, 12);
    expect([...codes]).toEqual(["busy"]);
  });
});

test("complexMixedDerivative differentiates exp(z w) in both variables", () => {
  const [z, w] = [createComplex(0.5, 1), createComplex(-1, 0.25)];
  const f = (out, v) => complex.exp(out, complex.multiply(out, v[0], v[1]));
  const product = complex.multiply(createComplex(), z, w);
  const expected = complex.multiply(
    createComplex(),
    f(createComplex(), [z, w]),
    createComplex(1 + product.re, product.im),
  );
  const pair = createComplexDifferentiator(createDifferentiator(), 2);
  const result: any = complexMixedDerivative(createComplexResult(), f, [z, w], [0, 1], pair);
  expect(result.ok).toBe(true);
  expect(distance(result, expected)).toBeLessThan(Math.min(1e-10, 10 * result.error));
  expect(complexMixedDerivative(result, f, [z], [0], pair).code).toBe("bad-size");
  expect(complexMixedDerivative(result, f, [z, w], [2], pair).code).toBe("bad-argument");
});

describe("complexStep", () => {
  test("is right to rounding at any scale, and under any offset", () => {
    for (const x of [1e-200, 1e-9, 2, 1e200])
      expect(step(complex.log, x).value * x).toBeCloseTo(1, 14);
    const raised = (w, z) => (complex.sin(w, z).re += 1e15);
    expect(step(raised, 1).value).toBeCloseTo(Math.cos(1), 15);
    expect(step(complex.exp, 0)).toMatchObject({ ok: true, value: 1, evaluations: 3 });
    expect(step(complex.exp, 0, fixed)).toMatchObject({ ok: true, value: 1, evaluations: 1 });
  });

  test("is honest where the slope cancels", () => {
    const random = createRandom(3);
    const f = (w, z) => complex.subtract(w, complex.exp(w, z), z);
    for (let trial = 0; trial < 200; trial++) {
      const x = random.sign() * random.decades(-12, 0);
      const result = step(f, x);
      expect(result.ok).toBe(true);
      expect(Math.abs(result.value - Math.expm1(x))).toBeLessThanOrEqual(10 * result.error);
    }
  });

  test("is ok where the slope is 0", () => {
    expect(step(complex.cos, 0).ok).toBe(true);
    expect(step((w, z) => complex.powi(w, z, 3), 0).ok).toBe(true);
  });

  test("is not ok where the function is not real, or has a branch point", () => {
    expect(step(complex.log, -1).code).toBe("no-convergence");
    expect(step(complex.sqrt, 0).code).toBe("no-convergence");
    expect(step(complex.exp, NaN).code).toBe("not-finite");
  });
});
