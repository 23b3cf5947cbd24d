import { createResult } from "@microcalc/core";
import { describe, expect, test } from "vitest";
import * as matrix from "../src/index";
import { createBlock, createMatrix, createTranspose, createWorkspace } from "../src/index";
import {
  apply,
  expectClose,
  expectOk,
  forAll,
  matrixOf,
  rowsOf,
  table,
  times,
  valueOf,
  work,
  zeros,
} from "./support";

const out = createResult();
const counting = (rows: number, cols: number) =>
  matrixOf(table(rows, cols, (i, j) => i * cols + j));

describe("matrices and views", () => {
  test("use the caller's buffer in either order", () => {
    const data = [1, 2, 3, 4, 5, 6];
    const byColumn = createMatrix(2, 3, data, { order: "column" });
    expectOk(matrix.setEntry(createMatrix(2, 3, data), 1, 0, 9));
    expect(rowsOf(byColumn).flat()).toEqual([1, 3, 5, 2, 9, 6]);
  });

  test.each([0, -1, 1.5, NaN, Infinity, 1e9])("a size of %s makes an empty object", (size) => {
    const one = matrixOf([[1]]);
    expect(matrix.setZero(createMatrix(size, 1)).code).toBe("bad-size");
    expect(matrix.solve([0], one, [1], createWorkspace(1, size)).code).toBe("bad-size");
    expect(matrix.factorLU(matrix.createLU(size), one).code).toBe("bad-size");
    expect(matrix.addRow(matrix.createRowFit(size), [], 1).code).toBe("bad-size");
  });

  test("a short buffer, or a block that sticks out, is refused", () => {
    expect(matrix.setZero(createMatrix(2, 2, [1, 2, 3])).code).toBe("bad-size");
    expect(createBlock(counting(3, 3), 2, 0, 2, 2).rows).toBe(0);
    expect(matrix.getEntry(counting(2, 2), 0, 2)).toBeNaN();
  });

  test("views nest, and write through", () => {
    const a = counting(3, 4);
    const view = createBlock(createTranspose(a), 1, 1, 3, 2);
    expect(rowsOf(view).flat()).toEqual([5, 9, 6, 10, 7, 11]);
    expectOk(matrix.viewTranspose(view, view));
    expectOk(matrix.viewBlock(view, view, 0, 1, 2, 2));
    expectOk(matrix.setIdentity(view));
    expect(a.data).toEqual([0, 1, 2, 3, 4, 5, 1, 0, 8, 9, 0, 1]);
  });
});

describe("arithmetic", () => {
  test("adds, subtracts and scales in place, across layouts", () => {
    const a = counting(2, 3);
    const b = matrixOf(rowsOf(a), "column");
    expectOk(matrix.add(a, a, b));
    expectOk(matrix.scale(a, a, 2));
    expectOk(matrix.subtract(b, a, b));
    expect(rowsOf(b).flat()).toEqual([0, 3, 6, 9, 12, 15]);
  });

  test("multiplies any shapes and layouts, with or without a workspace", () =>
    forAll((random) => {
      const [rows, inner, cols] = zeros(3).map(() => random.whole(1, 10));
      const order = () => (random.real() < 0 ? "row" : "column");
      const [a, b] = [random.matrix(rows, inner), random.matrix(inner, cols)];
      for (const workspace of [undefined, work, createWorkspace(inner, cols)]) {
        const product = createMatrix(rows, cols, undefined, { order: order() });
        expectOk(matrix.multiply(product, matrixOf(a, order()), matrixOf(b, order()), workspace));
        expectClose(rowsOf(product), times(a, b), { absolute: 2e-15 });
      }
      const image = zeros(inner);
      expectOk(matrix.multiplyVector(image, matrixOf(b, order()), b[0]));
      expectClose(image, apply(b, b[0]), { absolute: 2e-15 });
    }));

  test("a workspace lets the product replace its factors", () => {
    const a = counting(5, 5);
    const squared = times(rowsOf(a), rowsOf(a));
    expect(matrix.multiply(a, a, a).code).toBe("aliased");
    expectOk(matrix.multiply(a, a, a, work));
    expect(rowsOf(a)).toEqual(squared);
  });

  test("views of one buffer give the right answer or `aliased`, and apart they always work", () =>
    forAll((random) => {
      const whole = matrixOf(table(6, 6, () => random.whole(-9, 9)));
      const n = random.whole(1, 3);
      const corners = zeros(3).map(() => [random.whole(0, 6 - n), random.whole(0, 6 - n)]);
      const [target, a, b] = corners.map(([row, col]) => {
        const block = createBlock(whole, row, col, n, n);
        return random.real() < 0 ? block : createTranspose(block);
      });
      const isApart = corners
        .slice(1)
        .every((c) => c.some((x, k) => Math.abs(x - corners[0][k]) >= n));
      const [left, right, before] = [rowsOf(a), rowsOf(b), rowsOf(whole)];
      const kind = random.whole(0, 2);
      const status = kind
        ? matrix.multiply(target, a, b, kind > 1 ? work : undefined)
        : matrix.add(target, a, b);
      if (isApart || status.ok) {
        expectClose(
          rowsOf(target),
          kind ? times(left, right) : table(n, n, (i, j) => left[i][j] + right[i][j]),
        );
      } else {
        expect([status.code, rowsOf(whole)]).toEqual(["aliased", before]);
      }
    }, 600));

  test("typed arrays on the same bytes are noticed", () => {
    const memory = new Float64Array(8).fill(1);
    const at = (start: number) => createMatrix(2, 2, memory.subarray(start, start + 4));
    expect(matrix.copy(at(1), at(0)).code).toBe("aliased");
    expect(matrix.copy(createMatrix(2, 2, new Float32Array(memory.buffer)), at(0)).code).toBe(
      "aliased",
    );
    expect(matrix.multiplyVector(memory.subarray(5), at(0), memory.subarray(4, 6)).code).toBe(
      "aliased",
    );
    expectOk(matrix.scale(at(0), at(0), 2));
    expectOk(matrix.multiply(at(4), at(0), at(0)));
    expect([...memory]).toEqual([2, 2, 2, 2, 8, 8, 8, 8]);
  });

  test("a result that overflows its Float32Array is not ok", () => {
    const single = createMatrix(1, 1, new Float32Array(1));
    const [large, small] = [matrixOf([[1e40]]), matrixOf([[1e-40]])];
    const statuses = [
      matrix.copy(single, large),
      matrix.setEntry(single, 0, 0, 1e40),
      matrix.multiply(single, large, matrixOf([[1]])),
      matrix.multiply(single, large, matrixOf([[1]]), work),
      matrix.multiplyVector(single.data, large, [1]),
      matrix.solve(single.data, small, [1], work),
      matrix.inverse(single, small, work),
      matrix.pseudoInverse(single, small, work),
      matrix.leastSquares(single.data, small, [1], work),
      matrix.singularValues(single.data, large, work),
      matrix.symmetricEigenvalues(single.data, large, work),
      matrix.exponential(single, matrixOf([[100]]), work),
    ];
    expect(statuses.map(({ code }) => code)).toEqual(statuses.map(() => "not-finite"));
    expectOk(matrix.multiply(createMatrix(1, 1), large, large, work));
  });
});

describe("norms", () => {
  test.each([1, 1e-150, 1e150, 1e-300, 1e300])("are right at a scale of %s", (scale) => {
    const a = createMatrix(
      2,
      2,
      [1, -2, 2, -4].map((x) => x * scale),
    );
    const { normOne, normInfinity, normFrobenius, trace } = matrix;
    const values = [normOne, normInfinity, normFrobenius, trace].map((f) => valueOf(f(out, a)));
    expectClose(
      [...values, matrix.norm(a.data)],
      [6, 6, 5, -3, 5].map((x) => x * scale),
      { relative: 5e-16 },
    );
  });

  test("tell rows from columns", () => {
    expect(valueOf(matrix.normOne(out, counting(2, 3)))).toBe(7);
    expect(valueOf(matrix.normInfinity(out, counting(2, 3)))).toBe(12);
    expect(matrix.trace(out, counting(2, 3)).code).toBe("bad-size");
  });

  test("do not pass over a NaN", () => {
    const a = createMatrix(2, 2, [NaN, 1, 2, 3]);
    for (const f of [matrix.normOne, matrix.normInfinity, matrix.normFrobenius, matrix.trace]) {
      expect(f(out, a).code).toBe("not-finite");
    }
  });

  test("dot takes vectors of one length", () => {
    expect([matrix.dot([1, 2], [3, 4]), matrix.dot([1, 2], [3])]).toEqual([11, NaN]);
  });
});
