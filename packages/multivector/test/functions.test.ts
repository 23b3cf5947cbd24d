import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  createAlgebra,
  directionalDerivative,
  exp,
  geometricProduct,
  gradient,
  inverse,
  jacobian,
  magnitude,
  map,
  norm,
  normalize,
  reverse,
  squaredNorm,
} from "../src/index";
import { algebras, coefficients, expectNear, largest, sparse, times, written } from "./support";

const RUNS = { seed: 6, numRuns: 10 };
const plane = createAlgebra(2);
const spacetime = createAlgebra(1, 3);
const projective = createAlgebra(3, 0, 1);
const conformal = createAlgebra(4, 1);

describe.each(algebras)("in $name", ({ algebra, signature: [p] }) => {
  const { size } = algebra;
  const dual = coefficients(2 * size);
  const one = sparse(2 * size, { 0: 1 });

  it("the inverse undoes a multivector from both sides, at any scale", () => {
    const property = fc.property(dual, fc.constantFrom(1, 1e-150, 1e150), (x, factor) => {
      const a = x.map((value, i) => factor * (i === 0 ? value + Math.PI / 2 : value));
      const inverted = written(2 * size, (out) => inverse(out, a, algebra));
      const unit = size * (largest(a) * largest(inverted)) ** 2;
      expectNear(times(a, inverted, algebra), one, 1e-14, unit);
      expectNear(times(inverted, a, algebra), one, 1e-14, unit);
    });
    fc.assert(property, RUNS);
  });

  if (p > 0)
    it("a multiple of the zero divisor 1 + e1 is singular", () => {
      const property = fc.property(coefficients(size), coefficients(size), (x, y) => {
        const a = times(times(x, sparse(size, { 0: 1, 1: 1 }), algebra), y, algebra);
        const out = sparse(size, { 0: 7 });
        expect(inverse(out, a, algebra).code).toBe("singular");
        expect(out).toEqual(sparse(size, { 0: 7 }));
      });
      fc.assert(property, RUNS);
    });

  it("exp is the sum of its series, derivative included", () => {
    const property = fc.property(dual, (a) => {
      let term = one;
      let sum = one;
      let unit = 1;
      for (let k = 1; k < 60; k++) {
        term = times(term, a, algebra).map((x) => x / k);
        sum = sum.map((x, i) => x + term[i]);
        unit = Math.max(unit, largest(term), largest(sum));
      }
      const inPlace = [...a];
      expect(exp(inPlace, inPlace, algebra).code).toBe("ok");
      expectNear(inPlace, sum, 1e-13, unit);
    });
    fc.assert(property, { ...RUNS, numRuns: 3 });
  });

  it("the squared norm is the scalar part of a times its reverse, and normalises to ±1", () => {
    const property = fc.property(dual, (x) => {
      const a = x.map((value, i) => (i === 0 ? value + Math.PI / 2 : value));
      const reversed = written(2 * size, (out) => reverse(out, a, algebra));
      const product = times(a, reversed, algebra);
      const square = written(2, (out) => squaredNorm(out, a, algebra));
      expectNear(square, [product[0], product[size]], 1e-14, size);
      const [value, slope] = written(2, (out) => norm(out, a, algebra));
      const sign = Math.sign(square[0]);
      expectNear([sign * value * value, sign * 2 * value * slope], square);
      expect(magnitude(a, algebra)).toBe(value);
      const unit = written(2 * size, (out) => normalize(out, a, algebra));
      expectNear(times(unit, sparse(2 * size, { 0: value, [size]: slope }), algebra), a, 1e-12);
    });
    fc.assert(property, RUNS);
  });
});

describe("inverse", () => {
  it.each([1e-3, 1e-7, 1e-12])("solves 1 + (1 − %d) e1 as well as its condition allows", (gap) => {
    const b = 1 - gap;
    const determinant = (1 - b) * (1 + b);
    const got = written(32, (out) => inverse(out, sparse(32, { 0: 1, 1: b }), conformal));
    expectNear(got, sparse(32, { 0: 1 / determinant, 1: -b / determinant }), 1e-15 / gap);
  });

  it("undoes a translation of any length", () => {
    const got = written(16, (out) => inverse(out, sparse(16, { 0: 1, 9: 1e20 }), projective));
    expect(got).toEqual(sparse(16, { 0: 1, 9: -1e20 }));
  });

  it("calls zero and null vectors singular", () => {
    expect(inverse(sparse(16), sparse(16), projective).code).toBe("singular");
    expect(inverse(sparse(16), sparse(16, { 8: 1 }), projective).code).toBe("singular");
    const light = sparse(16, { 1: 0.5, 2: 0.3, 4: 0.4 });
    expect(inverse(sparse(16), light, spacetime).code).toBe("singular");
    expect(normalize(sparse(16), light, spacetime).code).toBe("singular");
  });

  it("reports an inverse that overflows", () => {
    expect(inverse(sparse(4), [1e-320, 0, 0, 0], plane).code).toBe("not-finite");
  });
});

describe("exp", () => {
  it("of a scalar is the scalar exponential", () => {
    for (const x of [0, -10, -700, 700]) {
      expect(written(4, (out) => exp(out, [x, 0, 0, 0], plane))).toEqual([Math.exp(x), 0, 0, 0]);
    }
  });

  it("stays finite where its factors would not", () => {
    const got = written(4, (out) => exp(out, [-1000, 1000, 0, 0], plane));
    expectNear(got, [0.5, 0.5, 0, 0], 1e-12);
  });

  it("of a long translation is exact", () => {
    const got = written(16, (out) => exp(out, sparse(16, { 9: 1e15 }), projective));
    expect(got).toEqual(sparse(16, { 0: 1, 9: 1e15 }));
  });

  it("fails where the result overflows or the angle is lost", () => {
    expect(exp(sparse(4), [0, 800, 0, 0], plane).code).toBe("not-finite");
    expect(exp(sparse(4), [0, 0, 0, 1e17], plane).code).toBe("no-convergence");
  });
});

describe("norms", () => {
  it.each([1e-200, 1, 1e200])("do not overflow or underflow at %d", (unit) => {
    const a = [0, 3 * unit, 4 * unit, 0, 0, unit, 0, 0];
    expectNear([magnitude(a, plane)], [5 * unit]);
    expectNear(
      written(2, (out) => norm(out, a, plane)),
      [5 * unit, 0.6 * unit],
    );
    normalize(a, a, plane);
    expectNear(a, [0, 0.6, 0.8, 0, 0, 0.128, -0.096, 0]);
  });

  it("have a slope of 0 at zero, and none on the light cone", () => {
    expect(written(2, (out) => norm(out, sparse(8, { 5: 1 }), plane))).toEqual([0, 0]);
    expect(norm([0, 0], sparse(32, { 1: 1, 2: 1, 17: 1 }), spacetime).code).toBe("not-finite");
  });
});

describe("map", () => {
  it("applies the chain rule, and leaves constants constant where the slope is infinite", () => {
    const a = [4, 0, 9, 0, 2, 0, 3, 0];
    expect(map(a, a, Math.sqrt, (x) => 0.5 / Math.sqrt(x), plane).code).toBe("ok");
    expect(a).toEqual([2, 0, 3, 0, 0.5, 0, 0.5, 0]);
    expect(map(a, a, Math.log, (x) => 1 / x, plane).code).toBe("not-finite");
  });
});

describe("differentiation", () => {
  const square = (out, x) => geometricProduct(out, x, x, plane);

  it("follows a direction", () => {
    const got = written(8, (out) =>
      directionalDerivative(out, square, [2, 1, 0, 0], [1, 0, 3, 0], plane),
    );
    expect(got).toEqual([5, 4, 0, 0, 4, 2, 12, 0]);
  });

  it("gives the gradient of the scalar part, and the whole Jacobian", () => {
    // x² = s² + a² + b² − c² + 2 s (a e1 + b e2 + c e12)
    const at = [1, 2, 3, 4];
    expect(written(4, (out) => gradient(out, square, at, plane))).toEqual([2, 4, 6, -8]);
    expect(written(16, (out) => jacobian(out, square, at, plane))).toEqual([
      2, 4, 6, -8, 4, 2, 0, 0, 6, 0, 2, 0, 8, 0, 0, 2,
    ]);
    gradient(at, square, at, plane);
    expect(at).toEqual([2, 4, 6, -8]);
  });

  it("passes on the failure of the function", () => {
    const invert = (out, x) => inverse(out, x, plane);
    expect(gradient(sparse(4), invert, [1, 1, 0, 0], plane).code).toBe("singular");
  });

  it("is busy when nested, and usable after an exception", () => {
    const nested = () => gradient(sparse(4), square, sparse(4), plane);
    expect(gradient(sparse(4), nested, sparse(4), plane).code).toBe("busy");
    const throwing = () => {
      throw new Error("sensor");
    };
    expect(() => gradient(sparse(4), throwing, sparse(4), plane)).toThrow("sensor");
    expect(nested().code).toBe("ok");
  });
});
