import { createResult } from "@microcalc/core";
import { expect, test } from "vitest";
import * as matrix from "../src/index";
import { apply, expectClose, expectOk, matrixOf, wilkinson, zeros } from "./support";

function problem(n: number) {
  const x = zeros(n).map((_, i) => Math.sin(i + 1));
  return {
    a: matrixOf(wilkinson(n)),
    b: apply(wilkinson(n), x),
    x,
    work: matrix.createWorkspace(n, n),
  };
}

test("pivots that grow moderately still give a solution", () => {
  const { a, b, x, work } = problem(20);
  expectOk(matrix.solve(b, a, b, work));
  expectClose(b, x, { relative: 1e-10 });
});

test.each([30, 60])("LU refuses Wilkinson's matrix of %d rows, which QR solves", (n) => {
  const { a, b, x, work } = problem(n);
  const statuses = [
    matrix.solve(b, a, b, work),
    matrix.inverse(a, a, work),
    matrix.factorLU(matrix.createLU(n), a),
    matrix.determinant(createResult(), a, work),
  ];
  for (const { code } of statuses) expect(code).toBe("no-convergence");
  expectOk(matrix.leastSquares(b, a, b, work));
  expectClose(b, x, { relative: 1e-13 });
});
