import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import * as matrix from "../src/index";
import { createMatrix } from "../src/index";
import {
  apply,
  diagonal,
  EPSILON,
  expectClose,
  expectOk,
  forAll,
  graded,
  gradings,
  identity,
  matrixOf,
  rowsOf,
  type Rows,
  scaled,
  table,
  times,
  transposed,
  valueOf,
  work,
  zeros,
} from "./support";

const out = createResult();
const square = (data: number[]) =>
  createMatrix(Math.sqrt(data.length), Math.sqrt(data.length), data);

const general = {
  solve: (x: number[], a: number[], b: number[]) => matrix.solve(x, square(a), b, work),
  inverse: (result: number[], a: number[]) => matrix.inverse(square(result), square(a), work),
  determinant: (a: number[]) => (matrix.determinant(out, square(a), work).ok ? valueOf(out) : NaN),
};
const unrolled = (n: number): typeof general => ({
  solve: matrix[`mat${n}Solve`],
  inverse: matrix[`mat${n}Inverse`],
  determinant: matrix[`mat${n}Determinant`],
});

describe.each([
  ...[2, 3, 4].map((n) => ({ n, kind: "unrolled", ...unrolled(n) })),
  ...[2, 3, 4, 9].map((n) => ({ n, kind: "general", ...general })),
])("$kind $n×$n", ({ n, solve, inverse, determinant }) => {
  test("solves and inverts in place, however rows and columns are scaled", () =>
    forAll((random) => {
      const a = random.regular(n);
      const x = zeros(n).map(random.real);
      const [rowScales, colScales] = gradings(random, n, n);
      const data = graded(a, rowScales, colScales).flat();
      const b = apply(a, x).map((value, i) => value * rowScales[i]);
      expectOk(solve(b, data, b));
      // Columns that differ in scale hide the sizes of the rows from the choice of pivots.
      const absolute = colScales.every((scale) => scale === 1) ? 1e-14 : 1e-11;
      expectClose(
        b.map((value, j) => value * colScales[j]),
        x,
        { absolute },
      );
      expectOk(inverse(data, data));
      expectClose(times(a, graded(rowsOf(square(data)), colScales, rowScales)), identity(n), {
        absolute,
      });
    }));

  test("finds an exactly singular matrix singular at any scale, and leaves the output alone", () =>
    forAll((random) => {
      const exact = random.ofRank(n, n, Math.max(1, n - random.whole(1, 2)));
      const data = graded(exact, ...gradings(random, n, n)).flat();
      const before = [...data];
      expect(solve(zeros(n), data, zeros(n)).code).toBe("singular");
      expect(determinant(data)).toBe(0);
      expect([inverse(data, data).code, data]).toEqual(["singular", before]);
    }, 400));

  const withValues = (random, values: number[]): Rows =>
    times(random.orthogonal(n), times(diagonal(values), random.orthogonal(n)));

  test("finds a matrix singular that is so but for the rounding of its entries", () =>
    forAll((random) => {
      const a = random.matrix(n - 1, n);
      const mixed = apply(transposed(a), zeros(n - 1).map(random.real));
      expect(solve(zeros(n), [...mixed, ...a.flat()], zeros(n)).code).toBe("singular");
    }));

  test.each([1e4, 1e8, 1e12])("loses only the digits of a condition number of %s", (cond) =>
    forAll((random) => {
      const values = zeros(n).map((_, i) => (i ? 1 / cond : 1));
      const a = withValues(random, values);
      const x = zeros(n).map(random.real);
      const got = zeros(n);
      expectOk(solve(got, a.flat(), apply(a, x)));
      expectClose(got, x, { relative: 8 * cond * EPSILON });
      expectClose(Math.abs(determinant(a.flat())), cond ** (1 - n), {
        relative: 8 * cond * EPSILON,
      });
    }, 20),
  );

  test("gives the determinant wherever it is a double, with the sign of the row order", () =>
    forAll((random) => {
      const pivots = zeros(n).map(() => random.whole(1, 9));
      const lower = table(n, n, (i, j) => (i > j ? random.whole(-1, 1) : +(i === j)));
      const a = times(
        lower,
        table(n, n, (i, j) => (i < j ? random.whole(-2, 2) : i === j ? pivots[i] : 0)),
      );
      [a[0], a[n - 1]] = [a[n - 1], a[0]];
      const half = random.scales(n >> 1, random.real() < 0 ? 900 : 0);
      const rowScales = [...half, ...half.map((scale) => 1 / scale), 1];
      const expected = -pivots.reduce((product, pivot) => product * pivot);
      expectClose(determinant(graded(a, rowScales, zeros(n).fill(1)).flat()), expected, {
        relative: 1e-12,
      });
    }));

  test.each([1e-300, 1e300])("solves at a scale of %s", (scale) =>
    forAll((random) => {
      const a = scaled(random.regular(n), scale);
      const x = zeros(n).map(random.real);
      const got = zeros(n);
      expectOk(solve(got, a.flat(), apply(a, x)));
      expectClose(got, x, { absolute: 1e-14 });
    }, 10),
  );

  test("tells singular from ill-conditioned with columns from 1e-150 to 1e150", () =>
    forAll((random) => {
      const colScales = zeros(n).map((_, j) => 2 ** (j === 0 ? 498 : j === n - 1 ? -498 : 0));
      if (random.real() < 0) colScales.reverse();
      const codeOf = (a: Rows) =>
        solve(zeros(n), graded(a, zeros(n).fill(1), colScales).flat(), zeros(n)).code;
      expect(codeOf(random.ofRank(n, n, n - 1))).toBe("singular");
      expect(codeOf(withValues(random, zeros(n).fill(1).with(0, 1e-10)))).toBe("ok");
    }));

  test("is not troubled by an entry that has all but underflowed", () => {
    const a = identity(n).flat().with(1, 1e-320);
    const x = zeros(n).fill(1);
    expect([solve(x, a, x).code, x]).toEqual(["ok", zeros(n).fill(1)]);
  });

  test("refuses columns whose ratio is beyond doubles, rather than answer wrongly", () =>
    forAll((random) => {
      const colScales = zeros(n).map((_, j) => (j ? 1e-200 : 1e200));
      const data = graded(random.regular(n), zeros(n).fill(1), colScales).flat();
      expect(solve(zeros(n), data, zeros(n)).code).toBe("not-finite");
    }, 5));

  test.each([NaN, Infinity])("reports %s anywhere in its input", (bad) => {
    for (let at = 0; at < n * n; at++) {
      const data = identity(n).flat().with(at, bad);
      expect([
        solve(zeros(n), data, zeros(n)).code,
        inverse(zeros(n * n), data).code,
        determinant(data),
      ]).toEqual(["not-finite", "not-finite", NaN]);
      const b = zeros(n).with(at % n, bad);
      expect([solve(b, identity(n).flat(), b).code, b]).toEqual([
        "not-finite",
        zeros(n).with(at % n, bad),
      ]);
    }
  });
});

test.each([
  [[-168, -72, -120, 0, -3, 0, 10, 25, -268, -120, -240, 32, 56, 24, 40, -22]],
  [[0, -90, 78, -84, 0, -75, 65, -70, -48, 78, -136, -33, -40, -75, 8, 104]],
  [[108, 0, 0, -162, 306, 126, 198, 0, 272, 112, 176, 0, 378, 98, 154, 105]],
])("a pivot of pure rounding error is noticed before the last one too: %j", (data) => {
  for (const { solve } of [general, unrolled(4)])
    expect(solve(zeros(4), data, zeros(4)).code).toBe("singular");
});

test("unrolled determinants of small integers are exact", () => {
  expect(matrix.mat2Determinant([1, 2, 3, 4])).toBe(-2);
  expect(matrix.mat3Determinant([0, 2, 1, 1, 1, 1, 2, 1, 3])).toBe(-3);
});

describe("factors that are kept", () => {
  const lu = matrix.createLU(8);

  test("solve again and again, and estimate the condition number from below", () =>
    forAll((random) => {
      const n = random.whole(1, 8);
      const a = matrixOf(random.matrix(n, n), "column");
      const rows = rowsOf(a);
      expectOk(matrix.factorLU(lu, a));
      const size = valueOf(matrix.normOne(out, a));
      expectOk(matrix.inverse(a, a, work));
      const cond = size * valueOf(matrix.normOne(out, a));
      const share = valueOf(matrix.conditionLU(out, lu)) / cond;
      expect(share).toBeGreaterThan(1 / 3);
      expect(share).toBeLessThan(1 + 1e-9);
      for (const x of random.matrix(2, n)) {
        const b = apply(rows, x);
        expectOk(matrix.solveLU(b, lu, b));
        expectClose(b, x, { relative: 4 * cond * EPSILON });
      }
    }));

  test("are dropped when factoring fails", () => {
    expectOk(matrix.factorLU(lu, square([2, 1, 1, 3])));
    expect(matrix.factorLU(lu, square([1, 2, 2, 4])).code).toBe("singular");
    expect(matrix.solveLU([0, 0], lu, [1, 2]).code).toBe("bad-size");
    expect(matrix.conditionLU(out, lu).code).toBe("bad-size");
  });
});

describe("cholesky", () => {
  test("recovers the factor of a graded matrix in place, and solves with it", () =>
    forAll((random) => {
      const n = random.whole(1, 8);
      const factor = table(n, n, (i, j) => (i < j ? 0 : random.real() + (i === j ? 3 : 0)));
      const plain = times(factor, transposed(factor));
      const scales = random.scales(n, 250);
      const a = matrixOf(graded(plain, scales, scales));
      expectOk(matrix.cholesky(a, a, work));
      expectClose(
        graded(
          rowsOf(a),
          scales.map((s) => 1 / s),
          zeros(n).fill(1),
        ),
        factor,
        { absolute: 4e-15 },
      );
      const x = zeros(n).map(random.real);
      const b = apply(plain, x).map((value, i) => value * scales[i]);
      expectOk(matrix.solveCholesky(b, a, b, work));
      expectClose(
        b.map((value, i) => value * scales[i]),
        x,
        { absolute: 1e-14 },
      );
    }));

  test("refuses a semidefinite matrix, whatever the sign of its rounding errors", () =>
    forAll((random) => {
      const n = random.whole(2, 8);
      const factor = random.ofRank(n, n, n - 1);
      const a = matrixOf(times(factor, transposed(factor)));
      expect(matrix.cholesky(a, a, work).code).toBe("not-positive-definite");
    }, 400));

  test("refuses a matrix of the wrong form", () => {
    const a = square([4, 1, 0, 4]);
    expect(matrix.cholesky(a, a, work).code).toBe("bad-argument");
    expect(matrix.solveCholesky([0, 0], a, [1, 1], work).code).toBe("bad-argument");
    expect(matrix.solveCholesky([0, 0], square([1, 0, 1, 0]), [1, 1], work).code).toBe("singular");
  });
});
