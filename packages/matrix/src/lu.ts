import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { createLines } from "./create";
import { eliminate, substitute } from "./elimination";
import { largestSum } from "./norms";
import { hasShape, isShape } from "./shape";
import type { LU, ReadonlyMatrix } from "./types";

/**
 * Makes room for the factors of a matrix of up to `size` × `size`, to solve with it many times.
 *
 * @example const lu = createLU(3); factorLU(lu, a); solveLU(x, lu, b);
 */
export function createLU(size: number): LU {
  if (!isShape(size, size)) size = 0;
  return { size: 0, norm: 0, lines: createLines(size, size), spare: createLines(3, size) };
}

/**
 * Factors `a` into `out`, which does not refer to `a` afterwards. Fails as `solve` does, and then
 * holds no factors.
 */
export function factorLU(out: LU, a: ReadonlyMatrix): Status {
  const n = a.rows;
  out.size = 0;
  if (n > out.lines.length || !hasShape(a, n, n)) return BAD_SIZE;
  const status = eliminate(out.lines, out.spare, a);
  if (status.ok) {
    out.size = n;
    out.norm = largestSum(a, true);
  }
  return status;
}

/**
 * Solves A·x = `b` for the matrix factored into `lu`, in quadratic time, and writes x to `out`,
 * which may be `b`. Fails with `not-finite`, or `bad-size`: also when `lu` holds no factors.
 */
export function solveLU(out: Vector, lu: LU, b: ReadonlyVector): Status {
  const n = lu.size;
  if (!n || b.length !== n || out.length < n) return BAD_SIZE;
  return substitute(out, lu.lines, lu.spare, b, n);
}
