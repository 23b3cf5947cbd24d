import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  createAlgebra,
  exp,
  geometricProduct,
  gradeProjection,
  innerProduct,
  outerProduct,
  reverse,
  sandwich,
  squaredNorm,
} from "../src/index";
import { algebras, coefficients, expectNear, largest, sparse, times, written } from "./support";

const RUNS = { seed: 6, numRuns: 8 };

/** Multiplies two blades as words of basis vectors, sorting by swaps of neighbours. */
function bladeSign(left: number, right: number, [p, q]: number[]) {
  const vectors = (blade: number) => [0, 1, 2, 3, 4, 5].filter((i) => blade & (1 << i));
  const word = [...vectors(left), ...vectors(right)];
  let sign = 1;
  for (let i = 1; i < word.length; i++) {
    for (let j = i; j > 0 && word[j - 1] > word[j]; j--) {
      [word[j - 1], word[j]] = [word[j], word[j - 1]];
      sign = -sign;
    }
  }
  for (const i of vectors(left & right)) sign *= i < p ? 1 : i < p + q ? -1 : 0;
  return sign;
}

describe.each(algebras)("products in $name", ({ algebra, signature }) => {
  const { size, dimension } = algebra;
  const dual = coefficients(2 * size);
  const part = (a: number[], k: number) =>
    written(a.length, (out) => gradeProjection(out, a, k, algebra));
  const reversed = (a: number[]) => written(a.length, (out) => reverse(out, a, algebra));

  it("follow the definition blade by blade, and the product rule", () => {
    const property = fc.property(dual, dual, (a, b) => {
      const expected = sparse(2 * size);
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) {
          const sign = bladeSign(i, j, signature);
          expected[i ^ j] += sign * a[i] * b[j];
          expected[size + (i ^ j)] += sign * (a[size + i] * b[j] + a[i] * b[size + j]);
        }
      }
      expectNear(times(a, b, algebra), expected, 1e-14, size);
    });
    fc.assert(property, { ...RUNS, numRuns: 3 });
  });

  it("are associative, and reversal swaps their factors", () => {
    const property = fc.property(dual, dual, dual, (a, b, c) => {
      const ab = times(a, b, algebra);
      expectNear(times(ab, c, algebra), times(a, times(b, c, algebra), algebra), 1e-14, size);
      expectNear(reversed(ab), times(reversed(b), reversed(a), algebra), 1e-14, size);
    });
    fc.assert(property, RUNS);
  });

  it("of grades r and s have the outer part at r + s and the inner at |r − s|", () => {
    const grade = fc.integer({ min: 0, max: dimension });
    const property = fc.property(dual, dual, grade, grade, (x, y, r, s) => {
      const [a, b] = [part(x, r), part(y, s)];
      const ab = times(a, b, algebra);
      const outer = written(2 * size, (out) => outerProduct(out, a, b, algebra));
      const inner = written(2 * size, (out) => innerProduct(out, a, b, algebra));
      expectNear(outer, part(ab, r + s));
      expectNear(inner, part(ab, Math.abs(r - s)));
    });
    fc.assert(property, RUNS);
  });

  it("take a plain factor as a constant, and may overwrite either factor", () => {
    const property = fc.property(dual, coefficients(size), (a, b) => {
      const constant = [...b, ...sparse(size)];
      for (const product of [geometricProduct, outerProduct, innerProduct, sandwich]) {
        const [left, right] = [[...a], [...a]];
        product(left, left, b, algebra);
        product(right, b, right, algebra);
        expect(left).toEqual(written(2 * size, (out) => product(out, a, constant, algebra)));
        expect(right).toEqual(written(2 * size, (out) => product(out, constant, a, algebra)));
      }
    });
    fc.assert(property, { ...RUNS, numRuns: 3 });
  });

  it("by the rotor of a bivector keep vectors vectors, and keep their length", () => {
    const property = fc.property(dual, dual, (b, x) => {
      const rotor = written(2 * size, (out) => exp(out, part(b, 2), algebra));
      const unit = size * largest(rotor) ** 2;
      expectNear(times(rotor, reversed(rotor), algebra), sparse(2 * size, { 0: 1 }), 1e-14, unit);
      const vector = part(x, 1);
      const turned = written(2 * size, (out) => sandwich(out, rotor, vector, algebra));
      expectNear(turned, part(turned, 1), 1e-14, unit);
      const square = (a: number[]) => written(2, (out) => squaredNorm(out, a, algebra));
      expectNear(square(turned), square(vector), 1e-14, unit * unit);
    });
    fc.assert(property, RUNS);
  });
});

describe("products", () => {
  const space = createAlgebra(3);

  it("turn a vector in place", () => {
    const vector = sparse(8, { 1: 1, 2: 2 });
    sandwich(vector, sparse(8, { 0: Math.SQRT1_2, 3: -Math.SQRT1_2 }), vector, space);
    expectNear(vector, sparse(8, { 1: -2, 2: 1 }));
  });

  it("keep the slope of a coefficient whose value is 0", () => {
    const got = times(sparse(16, { 9: 3 }), sparse(16, { 2: 2 }), space);
    expect(got).toEqual(sparse(16, { 11: 6 }));
  });

  it("report a NaN even where it meets only zeros", () => {
    for (const product of [geometricProduct, outerProduct, innerProduct, sandwich]) {
      expect(product(sparse(8), sparse(8), sparse(8, { 3: NaN }), space).code).toBe("not-finite");
      expect(product(sparse(8), sparse(8, { 3: NaN }), sparse(8), space).code).toBe("not-finite");
    }
  });

  it("report a result too large for a Float32Array", () => {
    const big = sparse(8, { 0: 1e30 });
    expect(geometricProduct(new Float32Array(8), big, big, space).code).toBe("not-finite");
  });

  it("refuse to drop a derivative", () => {
    expect(geometricProduct(sparse(8), sparse(16), sparse(8), space).code).toBe("bad-size");
  });

  it("work in 8 dimensions", () => {
    const top = sparse(256, { 255: 1 });
    expect(times(top, top, createAlgebra(7, 1))).toEqual(sparse(256, { 0: -1 }));
  });
});
