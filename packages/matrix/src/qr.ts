import type { Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE } from "@microcalc/core/internal";
import { applyReflection, choosePivot, reduceColumn, resetOrders } from "./householder";
import { setUnit } from "./lines";
import { outputsOverlap } from "./overlap";
import { fits, hasShape } from "./shape";
import { loadLines, storeColumn, storeVector } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/**
 * QR with column pivoting: column j of `q`·`r` is column `order[j]` of `a`. For `a` of m × n and
 * k = min(m, n), `q` is m × k with orthonormal columns, and `r` is k × n and upper triangular, with
 * a diagonal that is not negative and does not rise. One of them may be `a`. Fails with `bad-size`,
 * `not-finite`, or `aliased` if the outputs overlap.
 */
export function qr(
  q: Matrix,
  r: Matrix,
  order: Vector,
  a: ReadonlyMatrix,
  workspace: Workspace,
): Status {
  const { rows, cols } = a;
  const steps = rows < cols ? rows : cols;
  if (!fits(a, rows, cols, workspace) || order.length < cols) return BAD_SIZE;
  if (!hasShape(q, rows, steps) || !hasShape(r, steps, cols)) return BAD_SIZE;
  if (outputsOverlap(q, r, order)) return ALIASED;
  const { down: columns, spare } = workspace;
  if (!(loadLines(columns, a, true) >= 0)) return NOT_FINITE;
  resetOrders(spare, rows, cols);
  for (let k = 0; k < steps; k++) {
    choosePivot(columns, spare, k, rows, cols);
    reduceColumn(columns, k, rows, cols);
  }
  if (!storeR(r, columns, spare[2]) || !storeQ(q, columns, spare)) return NOT_FINITE;
  return storeVector(order, spare[0], cols);
}

function storeR(r: Matrix, columns: Vector[], line: Vector): boolean {
  for (let j = 0; j < r.cols; j++) {
    for (let i = 0; i < r.rows; i++) {
      line[i] = i > j ? 0 : columns[i][i] < 0 ? -columns[j][i] : columns[j][i];
    }
    if (!storeColumn(r, j, line)) return false;
  }
  return true;
}

function storeQ(q: Matrix, columns: Vector[], spare: Vector[]): boolean {
  const { rows } = q;
  const rowOrder = spare[1];
  const x = spare[2];
  const line = spare[3];
  for (let j = 0; j < q.cols; j++) {
    setUnit(x, j, rows);
    if (columns[j][j] < 0) x[j] = -1;
    for (let k = j; k >= 0; k--) applyReflection(x, columns, k, rows);
    for (let i = 0; i < rows; i++) line[rowOrder[i]] = x[i];
    if (!storeColumn(q, j, line)) return false;
  }
  return true;
}
