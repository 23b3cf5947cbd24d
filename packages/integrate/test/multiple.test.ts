import * as complex from "@microcalc/complex";
import { createResult } from "@microcalc/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createComplexIntegrator,
  createMultiIntegrator,
  integrateComplex,
  integrateMultiple,
  integrateMultipleComplex,
  integratePartial,
  integratePartialComplex,
  integrateRepeated,
  integrateRepeatedBox,
  integrateRepeatedBoxComplex,
  integrateRepeatedComplex,
} from "../src/index";

const { abs, cos, exp, hypot, log, PI, sin, sqrt } = Math;
const z = complex.createComplex;
const multi = createMultiIntegrator(4);
const contour = createComplexIntegrator(4);
const run = (f, lower, upper, workspace = multi): any =>
  integrateMultiple(createResult(), f, lower, upper, workspace);

function expectValue(got, re, im = 0) {
  expect(got.code).toBe("ok");
  const miss = hypot((got.value ?? got.re) - re, (got.im ?? 0) - im);
  expect(miss).toBeLessThanOrEqual(Math.max(1e-10 * hypot(re, im), 1e-12));
}

const rim = (v) => sqrt(1 - v[0] * v[0]);
const DISC = [
  [-1, (v) => -rim(v)],
  [1, rim],
];
const SQUARE = [
  [0, 0],
  [1, 1],
];
const CENTRED = [
  [-1, -1],
  [1, 1],
];

describe("integrateMultiple", () => {
  test.each<[string, (v) => number, unknown[][], number]>([
    ["a hemisphere's volume", (v) => sqrt(1 - v[0] ** 2 - v[1] ** 2), DISC, (2 * PI) / 3],
    ["a hemisphere's area", (v) => 1 / sqrt(1 - v[0] ** 2 - v[1] ** 2), DISC, 2 * PI],
    ["a jump that grazes the limits", (v) => +(hypot(v[0], v[1]) < 1), CENTRED, PI],
    ["a kink that crosses the limits", (v) => abs(v[0] - v[1]), SQUARE, 1 / 3],
    ["a pole at the centre", (v) => 1 / hypot(v[0], v[1]), CENTRED, 8 * Math.asinh(1)],
    ["a pole in a corner", (v) => 1 / (1 - v[0] * v[1]), SQUARE, PI ** 2 / 6],
    [
      "the plane",
      (v) => exp(-(v[0] ** 2) - v[1] ** 2),
      [
        [-Infinity, -Infinity],
        [Infinity, Infinity],
      ],
      PI,
    ],
    [
      "reversed limits",
      (v) => v[0] * v[1],
      [
        [0, 2],
        [1, 0],
      ],
      -1,
    ],
    [
      "an empty inner range",
      () => NaN,
      [
        [0, 1],
        [1, 1],
      ],
      0,
    ],
    [
      "an integral of zero",
      (v) => sin(v[0] + v[1]),
      [
        [0, 0],
        [2 * PI, 2 * PI],
      ],
      0,
    ],
    [
      "a simplex in four dimensions",
      () => 1,
      [
        [0, 0, 0, 0],
        [1, (v) => v[0], (v) => v[1], (v) => v[2]],
      ],
      1 / 24,
    ],
  ])("takes %s", (_, f, [lower, upper], exact) => {
    let calls = 0;
    const got = run((v) => (calls++, f(v)), lower, upper);
    expectValue(got, exact);
    expect(got.evaluations).toBe(calls);
  });

  test("steps aside from a singular diagonal, on which nodes fall", () => {
    const loose = createMultiIntegrator(2, { relTol: 1e-5, maxIntervals: 50 });
    const got = run((v) => log(abs(v[0] - v[1])), [0, 0], [1, 1], loose);
    expect(got.ok).toBe(true);
    expect(got.value).toBeCloseTo(-1.5, 5);
  });

  test("counts the inner integrals' errors", () => {
    const cramped = createMultiIntegrator(2, { maxIntervals: 2 });
    const got = run((v) => cos(200 * v[1]), [0, 0], [1, 1], cramped);
    expect(got.code).toBe("no-convergence");
    expect(abs(got.value - sin(200) / 200)).toBeLessThan(got.error);
  });

  test("is never ok where it diverges", () => {
    for (const f of [(v) => 1 / v[0], (v) => 1 / v[1], (v) => 1 / (v[0] ** 2 + v[1] ** 2)]) {
      expect(run(f, [0, 0], [1, 1]).ok).toBe(false);
    }
  });

  test("stops splitting at maxEvaluations, and is whole again for the next call", () => {
    const thrifty = createMultiIntegrator(2, { maxEvaluations: 2000 });
    const got = run((v) => sin(1e4 * v[0] * v[1]), [0, 0], [1, 1], thrifty);
    expect(got.code).toBe("no-convergence");
    expect(got.evaluations).toBeLessThan(4000);
    expectValue(
      run((v) => sqrt(v[0]), [0], [1], thrifty),
      2 / 3,
    );
  });

  test("fails clearly for bad sizes, NaN and a workspace in use", () => {
    const one = () => 1;
    expect(run(one, [], []).code).toBe("bad-size");
    expect(run(one, [0], [1, 1]).code).toBe("bad-size");
    expect(run(one, [0, 0], [1, 1], createMultiIntegrator(1)).code).toBe("bad-size");
    expect(run(one, [0], [1], createMultiIntegrator(1.5)).code).toBe("bad-size");
    expect(run(one, [0, 0], [1, () => NaN]).code).toBe("not-finite");
    expect(run((v) => (v[1] > 0.5 ? NaN : 1), [0, 0], [1, 1]).code).toBe("not-finite");
    const oneIfBusy = () => +(run(one, [0], [1]).code === "busy");
    expectValue(run(oneIfBusy, [0, 0], [oneIfBusy, oneIfBusy]), 1);
  });
});

describe("integratePartial", () => {
  const f = (v) => v[0] * v[1] ** 2 * v[2];

  test("holds the other variables, and takes limits that depend on them", () => {
    const point = Object.freeze([NaN, 3, NaN]);
    const got = integratePartial(
      createResult(),
      f,
      point,
      [2, 0],
      [0, 0],
      [(v) => v[1], (v) => v[2]],
      multi,
    );
    expectValue(got, (9 * 3 ** 4) / 8);
  });

  test.each([[[0, 0]], [[0, 3]], [[0, 0.5]]])("refuses the indexes %j", (over) => {
    expect(integratePartial(createResult(), f, [1, 1, 1], over, [0, 0], [1, 1], multi).code).toBe(
      "bad-argument",
    );
  });
});

describe("repeated integrals", () => {
  const limit = fc.integer({ min: -20, max: 20 }).map((tenths) => tenths / 10);

  /** Integrates z² term by term, from the innermost lower limit outward. */
  function byAntiderivatives(lower, upper) {
    const valueAt = (terms, x) =>
      terms.reduceRight((sum, term) => complex.add(sum, complex.multiply(sum, sum, x), term), z());
    let terms = [z(), z(), z(1)];
    for (const from of [...lower].reverse()) {
      terms = [z(), ...terms.map((term, power) => z(term.re / (power + 1), term.im / (power + 1)))];
      terms[0] = complex.negate(z(), valueAt(terms, from));
    }
    return valueAt(terms, upper);
  }

  test("the textbook one takes any lower limits", () => {
    const property = fc.property(
      fc.array(limit, { minLength: 1, maxLength: 4 }),
      limit,
      (lower, upper) => {
        const exact = byAntiderivatives(
          lower.map((x) => z(x)),
          z(upper),
        );
        const got: any = integrateRepeated(createResult(), (x) => x * x, lower, upper, multi);
        expectValue(got, exact.re);
      },
    );
    fc.assert(property, { seed: 4 });
  });

  test("the textbook one takes any complex lower limits", () => {
    const place = fc.tuple(limit, limit).map(([re, im]) => z(re, im));
    const square = (out, x) => complex.multiply(out, x, x);
    const property = fc.property(
      fc.array(place, { minLength: 1, maxLength: 4 }),
      place,
      (lower, upper) => {
        const exact = byAntiderivatives(lower, upper);
        expectValue(
          integrateRepeatedComplex(complex.createComplexResult(), square, lower, upper, contour),
          exact.re,
          exact.im,
        );
      },
    );
    fc.assert(property, { seed: 4 });
  });

  test("equal lower limits cost one integral, and may be infinite", () => {
    expect(integrateRepeated(createResult(), exp, [0, 0, 0, 0], 1, multi).evaluations).toBe(21);
    expectValue(integrateRepeated(createResult(), exp, [-Infinity, -Infinity], 1, multi), Math.E);
  });

  test("the box convention multiplies by the outer ranges", () => {
    expectValue(integrateRepeatedBox(createResult(), sin, [1, 5, 0], [4, 3, PI], multi), -12);
    const got = integrateRepeatedBoxComplex(
      complex.createComplexResult(),
      complex.sin,
      [z(), z()],
      [z(0, 3), z(PI)],
      contour,
    );
    expectValue(got, 0, 6);
  });
});

describe("complex integrals", () => {
  const line = (f, a, b) => integrateComplex(complex.createComplexResult(), f, a, b, contour);

  test("1 / z around a square gives 2πi", () => {
    const corners = [z(1, 1), z(-1, 1), z(-1, -1), z(1, -1)];
    corners.forEach((from, index) =>
      expectValue(line(complex.reciprocal, from, corners[(index + 1) % 4]), 0, PI / 2),
    );
  });

  test("a slanted line from a branch point", () => {
    const f = (out, x) => complex.reciprocal(out, complex.sqrt(out, x));
    expectValue(line(f, z(), z(3, 4)), 4, 2);
  });

  test("infinite lines along either axis", () => {
    const damped = (re, im) => (out, x) => complex.exp(out, complex.multiply(out, x, z(re, im)));
    expectValue(line(damped(-1, 1), z(), z(Infinity)), 0.5, 0.5);
    expectValue(line(damped(0, 1), z(), z(0, Infinity)), 0, 1);
    expect(line(damped(-1, 0), z(), z(Infinity, 1)).code).toBe("not-finite");
  });

  test("a pole on the line is not ok, nor is a callback that writes nothing", () => {
    expect(line(complex.reciprocal, z(-1, -1), z(1, 1)).ok).toBe(false);
    expect(line(() => {}, z(), z(1)).code).toBe("not-finite");
  });

  test("multiple and partial", () => {
    const product = (out, v) => complex.multiply(out, v[0], v[1]);
    const out = complex.createComplexResult();
    expectValue(
      integrateMultipleComplex(out, product, [z(), z()], [z(1, 1), z(0, 2)], contour),
      0,
      -2,
    );
    expectValue(
      integratePartialComplex(out, product, [z(2, 1), z()], [1], [z()], [z(1, 1)], contour),
      -1,
      2,
    );
  });

  test("the result may be one of the limits", () => {
    const out: any = Object.assign(complex.createComplexResult(), { re: 0, im: PI });
    expectValue(integrateComplex(out, complex.exp, z(), out, contour), -2);
  });
});
