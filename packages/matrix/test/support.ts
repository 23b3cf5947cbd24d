import fc from "fast-check";
import { expect } from "vitest";
import { createMatrix, createWorkspace, getEntry, type Matrix } from "../src/index";

export type Rows = number[][];

export const EPSILON = Number.EPSILON;
export const work = createWorkspace(16, 16);

export const zeros = (length: number) => new Array<number>(length).fill(0);

export const table = (rows: number, cols: number, entry: (i: number, j: number) => number): Rows =>
  zeros(rows).map((_, i) => zeros(cols).map((_, j) => entry(i, j)));

export const identity = (n: number) => table(n, n, (i, j) => +(i === j));
export const diagonal = (d: number[]) => table(d.length, d.length, (i, j) => (i === j ? d[i] : 0));
export const transposed = (a: Rows) => table(a[0].length, a.length, (i, j) => a[j][i]);
export const scaled = (a: Rows, factor: number) => a.map((row) => row.map((x) => x * factor));
export const apply = (a: Rows, x: number[]) =>
  a.map((row) => row.reduce((sum, entry, k) => sum + entry * x[k], 0));
export function times(a: Rows, b: Rows): Rows {
  const columns = transposed(b);
  return a.map((row) => apply(columns, row));
}

export const matrixOf = (a: Rows, order: "row" | "column" = "row") =>
  createMatrix(a.length, a[0].length, (order === "row" ? a : transposed(a)).flat(), { order });
export const rowsOf = (a: Matrix) => table(a.rows, a.cols, (i, j) => getEntry(a, i, j));

export interface Random {
  /** Uniform from −1 to 1. */
  real(): number;
  /** From `least` to `most`, with both. */
  whole(least: number, most: number): number;
  matrix(rows: number, cols: number): Rows;
  /** Random, with singular values from 1 to 3 or so. */
  regular(n: number): Rows;
  orthogonal(n: number): Rows;
  /** Of at most this rank, exactly, and sometimes with many zeros. */
  ofRank(rows: number, cols: number, rank: number): Rows;
  /** Powers of two, with exponents up to ±`reach`. */
  scales(count: number, reach: number): number[];
}

function createRandom(state: number): Random {
  const real = () => (state = (state * 48271) % 2147483647) / 1073741823.5 - 1;
  const whole = (least: number, most: number) =>
    least + Math.floor(((real() + 1) / 2) * (most - least + 1));
  const reflection = (n: number) => {
    const v = zeros(n).map(real);
    const squared = apply([v], v)[0];
    return table(n, n, (i, j) => +(i === j) - (2 * v[i] * v[j]) / squared);
  };
  const orthogonal = (n: number) => times(reflection(n), times(reflection(n), reflection(n)));
  real();
  return {
    real,
    whole,
    orthogonal,
    matrix: (rows, cols) => table(rows, cols, real),
    regular: (n) =>
      times(orthogonal(n), times(diagonal(zeros(n).map(() => 2 + real())), orthogonal(n))),
    ofRank(rows, cols, rank) {
      const sparsity = real();
      const entry = () => (real() < sparsity - 1 + Math.abs(sparsity) ? 0 : whole(-20, 20));
      if (rank === 0) return table(rows, cols, () => 0);
      return times(table(rows, rank, entry), table(rank, cols, entry));
    },
    scales: (count, reach) => zeros(count).map(() => 2 ** whole(-reach, reach)),
  };
}

/** Checks a property on many seeded streams of random numbers. */
export function forAll(property: (random: Random) => void, numRuns = 100): void {
  const streams = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2147483646 })));
  fc.assert(
    fc.property(streams, (state) => void property(createRandom(state))),
    { seed: 6, numRuns },
  );
}

export const graded = (a: Rows, rowScales: number[], colScales: number[]) =>
  table(a.length, a[0].length, (i, j) => a[i][j] * rowScales[i] * colScales[j]);

/** Scales for rows only, for columns only, or for both, that together reach 1e±150. */
export function gradings(random: Random, rows: number, cols: number): [number[], number[]] {
  const share = random.whole(0, 2) / 2;
  return [random.scales(rows, 496 * share), random.scales(cols, 496 * (1 - share))];
}

export function expectOk(status: { code: string }): void {
  expect(status.code).toBe("ok");
}

export function valueOf(result: any): number {
  expectOk(result);
  return result.value;
}

export { expectClose } from "../../../test/support/expect-close";

/** Well conditioned, but elimination doubles its last column at each step. */
export const wilkinson = (n: number) =>
  table(n, n, (i, j) => (i === j || j === n - 1 ? 1 : j < i ? -1 : 0));
