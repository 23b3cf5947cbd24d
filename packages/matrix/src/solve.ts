import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { eliminate, substitute } from "./elimination";
import { fits } from "./shape";
import type { ReadonlyMatrix, Workspace } from "./types";

/**
 * Solves `a`·x = `b` by LU with scaled partial pivoting, and writes x to `out`, which may be `b`.
 * The matrix is `singular` when a pivot cannot be told from its rounding error, whatever the scale
 * of its rows and columns. Also fails with `bad-size`, `not-finite`, and `no-convergence` for the
 * rare matrix of over 20 rows whose pivots grow a millionfold: `leastSquares` solves that.
 *
 * @example solve(x, createMatrix(2, 2, [2, 1, 1, 3]), [3, 4], work) // x is [1, 1]
 */
export function solve(
  out: Vector,
  a: ReadonlyMatrix,
  b: ReadonlyVector,
  workspace: Workspace,
): Status {
  const n = b.length;
  if (out.length < n || !fits(a, n, n, workspace)) return BAD_SIZE;
  const { down, spare } = workspace;
  const status = eliminate(down, spare, a);
  return status.ok ? substitute(out, down, spare, b, n) : status;
}
