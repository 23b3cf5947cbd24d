import { expect, test } from "vitest";
import * as matrix from "../src/index";
import {
  apply,
  diagonal,
  expectClose,
  expectOk,
  forAll,
  matrixOf,
  table,
  times,
  transposed,
  zeros,
} from "./support";

const N = 120;
const work = matrix.createWorkspace(N, N);

test("a random 120×120 system is solved, and with a dependent row it is singular", () =>
  forAll((random) => {
    const [a, x, got] = [random.matrix(N, N), zeros(N).map(random.real), zeros(N)];
    for (const solve of [matrix.solve, matrix.leastSquares]) {
      expectOk(solve(got, matrixOf(a), apply(a, x), work));
      expectClose(got, x, { absolute: 1e-11 });
      const dependent = a.with(7, apply(transposed(a), x.with(7, 0)));
      expect(solve(got, matrixOf(dependent), x, work).code).toBe("singular");
    }
  }, 2));

test("the iterations converge on a dense 120×120 matrix", () => {
  // The sine transform is orthogonal and symmetric.
  const q = table(
    N,
    N,
    (i, j) =>
      Math.sqrt(2 / (N + 1)) * Math.sin((Math.PI * (((i + 1) * (j + 1)) % (2 * N + 2))) / (N + 1)),
  );
  const values = zeros(N).map((_, k) => (k * k) / N);
  const [a, got] = [matrixOf(times(q, times(diagonal(values), q))), zeros(N)];
  expectOk(matrix.symmetricEigenvalues(got, a, work));
  expectClose(got, values, { relative: 2e-14 });
  expectOk(matrix.singularValues(got, a, work));
  expectClose(got, values.toReversed(), { relative: 5e-14 });
});
