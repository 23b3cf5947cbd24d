import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import * as matrix from "../src/index";
import { createMatrix, createWorkspace } from "../src/index";
import {
  diagonal,
  expectClose,
  expectOk,
  forAll,
  graded,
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
const product = (values: number[]) => values.reduce((a, b) => a * b);
const conjugated = (q: Rows, a: Rows) => times(q, times(a, transposed(q)));

function expectOrthonormal(columns: Rows) {
  expectClose(times(transposed(columns), columns), identity(columns[0].length), {
    absolute: 1e-14,
  });
}

describe("symmetric eigenproblem", () => {
  test("is solved in place with repeated and zero eigenvalues, at any scale", () =>
    forAll((random) => {
      const n = random.whole(1, 9);
      const [scale] = random.scales(1, 900);
      const expected = zeros(n)
        .map(() => random.whole(-2, 2))
        .sort((a, b) => a - b)
        .map((x) => x * scale);
      const a = conjugated(random.orthogonal(n), diagonal(expected));
      const [values, alone, vectors] = [zeros(n), zeros(n), matrixOf(a)];
      expectOk(matrix.symmetricEigenvalues(alone, vectors, work));
      expectOk(matrix.symmetricEigen(values, vectors, vectors, work));
      expectClose([values, alone], [expected, expected], { relative: 1e-14 });
      expectOrthonormal(rowsOf(vectors));
      expectClose(conjugated(rowsOf(vectors), diagonal(values)), a, { relative: 1e-14 });
    }, 300));

  test("keeps the small eigenvalues of a graded matrix", () => {
    const [scales, values] = [[1e-50, 1e50, 1], zeros(3)];
    const a = graded(
      table(3, 3, (i, j) => (i === j ? 2 : 1)),
      scales,
      scales,
    );
    expectOk(matrix.symmetricEigenvalues(values, matrixOf(a), work));
    expectClose([values[0] * 1e100, values[1], values[2] / 1e100], [4 / 3, 3 / 2, 2], {
      relative: 1e-15,
    });
  });

  test("is refused for a matrix that is not symmetric", () => {
    expect(matrix.symmetricEigenvalues([0, 0], createMatrix(2, 2, [1, 2, 3, 4]), work).code).toBe(
      "bad-argument",
    );
  });
});

describe("singular values", () => {
  test("decompose any shape, rank and scale, with orthonormal vectors", () =>
    forAll((random) => {
      const [rows, cols] = [random.whole(1, 8), random.whole(1, 8)];
      const count = Math.min(rows, cols);
      const a = scaled(random.ofRank(rows, cols, random.whole(0, 9)), random.scales(1, 900)[0]);
      const [u, values, v] = [createMatrix(rows, count), zeros(count), createMatrix(cols, count)];
      expectOk(matrix.svd(u, values, v, matrixOf(a), createWorkspace(rows, cols)));
      expect(values).toEqual(values.toSorted((x, y) => y - x));
      expectOrthonormal(rowsOf(u));
      expectOrthonormal(rowsOf(v));
      expectClose(times(rowsOf(u), times(diagonal(values), transposed(rowsOf(v)))), a, {
        relative: 1e-14,
      });
    }, 600));

  test("stay accurate when rows or columns are graded", () =>
    forAll((random) => {
      const n = random.whole(2, 6);
      const scales = random.scales(n, 490).sort((x, y) => y - x);
      const byColumn = graded(random.orthogonal(n), zeros(n).fill(1), scales.toReversed());
      for (const a of [byColumn, transposed(byColumn)]) {
        const values = zeros(n);
        expectOk(matrix.singularValues(values, matrixOf(a), work));
        expectClose(
          values.map((value, k) => value / scales[k]),
          zeros(n).fill(1),
          { absolute: 1e-12 },
        );
      }
    }));

  test("give the rank and the pseudo-inverse", () =>
    forAll((random) => {
      const [rows, cols] = [random.whole(1, 8), random.whole(1, 8)];
      const rank = random.whole(0, Math.min(rows, cols));
      const [u, v, [scale]] = [
        random.orthogonal(rows),
        random.orthogonal(cols),
        random.scales(1, 500),
      ];
      const built = (power: number) =>
        times(
          u,
          times(
            table(rows, cols, (i, j) => (i === j && i < rank ? ((i + 1) * scale) ** power : 0)),
            v,
          ),
        );
      const a = matrixOf(built(1));
      expect(valueOf(matrix.rank(out, a, work))).toBe(rank);
      const inverse = matrix.createTranspose(a);
      expectOk(matrix.pseudoInverse(inverse, a, work));
      expectClose(rowsOf(inverse), transposed(built(-1)), { relative: 2e-14 });
    }, 300));

  test("count towards the rank as the workspace says", () => {
    const a = matrixOf(diagonal([1, 1e-3, 1e-20]));
    const rankAt = (rankTolerance?: number) =>
      matrix.rank(out, a, createWorkspace(3, 3, { rankTolerance }));
    expect([0, undefined, 0.01].map((tolerance) => valueOf(rankAt(tolerance)))).toEqual([3, 2, 1]);
    expect(rankAt(NaN).code).toBe("bad-argument");
  });
});

describe("exponential", () => {
  function exponentialOf(rows: Rows) {
    const a = matrixOf(rows);
    expectOk(matrix.exponential(a, a, work));
    return rowsOf(a);
  }

  test("acts on the eigenvalues", () =>
    forAll((random) => {
      const n = random.whole(1, 8);
      const [q, size] = [random.orthogonal(n), 10 ** random.whole(-9, 2)];
      const values = zeros(n).map(() => size * random.real());
      expectClose(
        exponentialOf(conjugated(q, diagonal(values))),
        conjugated(q, diagonal(values.map(Math.exp))),
        { relative: 4e-15 * (1 + size) },
      );
    }));

  test("of a general matrix has the determinant exp(trace)", () =>
    forAll((random) => {
      const a = random.matrix(4, 4);
      expectClose(
        matrix.mat4Determinant(exponentialOf(a).flat()),
        product(a.map((row, i) => Math.exp(row[i]))),
        { relative: 1e-13 },
      );
    }));

  test("keeps slow, decayed and strongly coupled parts accurate", () => {
    const [[fast], [coupled, slow]] = exponentialOf([
      [-500, 0],
      [1e12, 1e-3],
    ]);
    expectClose(fast, Math.exp(-500), { relative: 5e-13 });
    expectClose(slow, Math.exp(1e-3), { relative: 1e-15 });
    expectClose(coupled, (1e12 * Math.exp(1e-3)) / 500.001, { relative: 1e-14 });
  });

  test.each([1e3, 1e9, 1e13, 1e15, 3e19, 1e200])(
    "a turn of %d radians is right, or not ok",
    (angle) => {
      const a = matrixOf([
        [0, -angle / 64],
        [64 * angle, 0],
      ]);
      const { code } = matrix.exponential(a, a, work);
      expect(code).toBe(angle > 1e13 ? "no-convergence" : "ok");
      if (code === "ok") expectClose(a.data[0], Math.cos(angle), { absolute: 1e-15 * angle });
    },
  );

  test("underflows to zero, and reports overflow without touching its input", () => {
    expectClose(exponentialOf([[-1e150]]), 0);
    const a = matrixOf([[1e150]]);
    expect([matrix.exponential(a, a, work).code, a.data]).toEqual(["not-finite", [1e150]]);
  });
});
