import { describe, expect, test } from "vitest";
import * as matrix from "../src/index";
import {
  addRow,
  createMatrix,
  createRowFit,
  createWorkspace,
  leastSquares,
  solveRowFit,
} from "../src/index";
import {
  apply,
  expectClose,
  expectOk,
  forAll,
  graded,
  identity,
  matrixOf,
  rowsOf,
  scaled,
  times,
  transposed,
  work,
  zeros,
} from "./support";

const ones = (length: number) => zeros(length).fill(1);

/** A well-conditioned tall problem, with its solution and the length of its residual. */
function tallProblem(random) {
  const cols = random.whole(1, 6);
  const rows = cols + random.whole(1, 6);
  const basis = random.orthogonal(rows);
  const a = times(
    basis.map((row) => row.slice(0, cols)),
    random.regular(cols),
  );
  const x = zeros(cols).map(random.real);
  return { rows, cols, a, x, b: apply(a, x).map((value, i) => value + 0.5 * basis[i][cols]) };
}

describe("qr", () => {
  test("factors any shape, rank and scale", () =>
    forAll((random) => {
      const [rows, cols] = [random.whole(1, 8), random.whole(1, 8)];
      const steps = Math.min(rows, cols);
      const a = scaled(random.ofRank(rows, cols, random.whole(0, 9)), random.scales(1, 900)[0]);
      const [q, r, order] = [createMatrix(rows, steps), createMatrix(steps, cols), zeros(cols)];
      expectOk(matrix.qr(q, r, order, matrixOf(a), createWorkspace(rows, cols)));
      expect(order.toSorted()).toEqual(zeros(cols).map((_, j) => j));
      expectClose(
        times(rowsOf(q), rowsOf(r)),
        a.map((row) => order.map((j) => row[j])),
        { relative: 4e-15 },
      );
      expectClose(times(transposed(rowsOf(q)), rowsOf(q)), identity(steps), { absolute: 4e-15 });
      rowsOf(r).forEach((row, i, all) => {
        expect(row.slice(0, i)).toEqual(zeros(i));
        expect(row[i] >= 0 && (!i || row[i] <= all[i - 1][i - 1] * (1 + 1e-14))).toBe(true);
      });
    }, 300));

  test("cannot write both factors to one place", () => {
    const a = matrixOf(identity(2));
    expect(matrix.qr(a, a, [0, 0], a, work).code).toBe("aliased");
  });
});

describe("leastSquares", () => {
  test("minimises the residual, however the columns are scaled", () =>
    forAll((random) => {
      const { rows, cols, a, x, b } = tallProblem(random);
      const scales = random.scales(cols, 900);
      expectOk(
        leastSquares(b, matrixOf(graded(a, ones(rows), scales)), b, createWorkspace(rows, cols)),
      );
      expectClose(
        scales.map((scale, j) => b[j] * scale),
        x,
        { absolute: 1e-14 },
      );
    }));

  test("keeps light rows accurate beside heavy ones", () =>
    forAll((random) => {
      const n = random.whole(2, 6);
      const a = graded(random.regular(n), random.scales(n, 490), ones(n));
      const [x, got] = [zeros(n).map(random.real), zeros(n)];
      expectOk(leastSquares(got, matrixOf(a), apply(a, x), work));
      expectClose(got, x, { absolute: 1e-13 });
    }));

  test("gives the shortest solution of a wide system", () =>
    forAll((random) => {
      const { rows, cols, a, x } = tallProblem(random);
      const [wide, shortest, got] = [transposed(a), apply(a, x), zeros(rows)];
      expectOk(
        leastSquares(got, matrixOf(wide), apply(wide, shortest), createWorkspace(cols, rows)),
      );
      expectClose(got, shortest, { absolute: 1e-14 });
    }));

  test("is singular without full rank, at once or row by row", () =>
    forAll((random) => {
      const cols = random.whole(2, 6);
      const rows = cols + random.whole(0, 10);
      const a = graded(
        random.ofRank(rows, cols, cols - 1),
        random.scales(rows, 10),
        random.scales(cols, 400),
      );
      expect(leastSquares(zeros(cols), matrixOf(a), ones(rows), work).code).toBe("singular");
      expect(leastSquares(zeros(rows), matrixOf(transposed(a)), ones(cols), work).code).toBe(
        "singular",
      );
      const fit = createRowFit(cols);
      for (const row of a) expectOk(addRow(fit, row, 1));
      expect(solveRowFit(zeros(cols), fit).code).toBe("singular");
    }, 600));
});

describe("a fit that is fed by rows", () => {
  test("finds the solution and its residual, however the columns are scaled", () =>
    forAll((random) => {
      const { rows, cols, a, x, b } = tallProblem(random);
      const scales = random.scales(cols, 900);
      const [fit, got] = [createRowFit(cols), zeros(cols)];
      graded(a, ones(rows), scales).forEach((row, i) => expectOk(addRow(fit, row, b[i])));
      expectOk(solveRowFit(got, fit));
      expectClose(
        [got.map((value, j) => value * scales[j]), fit.residual, fit.count],
        [x, 0.5, rows],
        { absolute: 1e-14 },
      );
    }));

  test("tells a thousand good rows from a thousand that repeat a column", () => {
    const [good, redundant, got] = [createRowFit(3), createRowFit(3), zeros(3)];
    for (let t = 1000; t < 2000; t++) {
      addRow(good, [1, t, t * t], 3 - 2 * t + t * t);
      addRow(redundant, [1, t / 7, 3 - t / 10], t);
    }
    expectOk(solveRowFit(got, good));
    expectClose(got, [3, -2, 1], { absolute: 1e-7 });
    expect(solveRowFit(got, redundant).code).toBe("singular");
  });

  test("weighs rows, survives bad ones, and starts afresh", () => {
    const [fit, mean] = [createRowFit(1), [0]];
    addRow(fit, [1], 10, 3);
    const refused = [
      addRow(fit, [NaN], 1),
      addRow(fit, [1], Infinity),
      addRow(fit, [1], 1, -1),
      addRow(fit, [1, 1], 1),
    ];
    expect(refused.map(({ code }) => code)).toEqual([
      "not-finite",
      "not-finite",
      "bad-argument",
      "bad-size",
    ]);
    addRow(fit, [1], 2);
    expectOk(solveRowFit(mean, fit));
    expectClose([mean, fit.residual, fit.count], [8, Math.sqrt(48), 2], { relative: 1e-15 });
    expectOk(matrix.resetRowFit(fit));
    expect([solveRowFit(mean, fit).code, fit.count, fit.residual]).toEqual(["singular", 0, 0]);
  });
});
