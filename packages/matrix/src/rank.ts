import type { Result, Status } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  EPSILON,
  fail,
  NOT_FINITE,
  OK,
  settle,
} from "@microcalc/core/internal";
import { addRange, setUnit } from "./lines";
import { orthogonalize } from "./orthogonalize";
import { fits, hasShape } from "./shape";
import { storeColumn } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

function decompose(a: ReadonlyMatrix, workspace: Workspace, withVectors: boolean): Status {
  if (!fits(a, a.rows, a.cols, workspace)) return BAD_SIZE;
  const tolerance = workspace.rankTolerance;
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < 1)) return BAD_ARGUMENT;
  return orthogonalize(a, workspace, withVectors);
}

/** How many of the singular values that `decompose` left are above the tolerance. */
function countSignificant(a: ReadonlyMatrix, workspace: Workspace): number {
  const values = workspace.spare[0];
  const { rankTolerance = Math.max(a.rows, a.cols) * EPSILON } = workspace;
  let count = Math.min(a.rows, a.cols);
  while (count && values[count - 1] <= rankTolerance * values[0]) count--;
  return count;
}

/**
 * The number of singular values above the workspace's `rankTolerance` times the largest. Fails as
 * `singularValues` does, or with `bad-argument` unless that tolerance is from 0 to below 1.
 */
export function rank(out: Result, a: ReadonlyMatrix, workspace: Workspace): Result {
  const status = decompose(a, workspace, false);
  return status.ok ? settle(out, OK, countSignificant(a, workspace), 0, 0) : fail(out, status, 0);
}

/**
 * Writes the Moore–Penrose inverse of `a`, of any shape and rank, to `out`. That has the shape of
 * the transpose, and may share the memory of `a`. Singular values that `rank` does not count are
 * taken as zero. Fails as `rank` does.
 */
export function pseudoInverse(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): Status {
  const { rows, cols } = a;
  if (!hasShape(out, cols, rows)) return BAD_SIZE;
  const status = decompose(a, workspace, true);
  if (!status.ok) return status;
  const { down, across, spare } = workspace;
  const values = spare[0];
  const column = spare[1];
  const count = countSignificant(a, workspace);
  if (count && 1 / values[count - 1] === Infinity) return NOT_FINITE;
  for (let j = 0; j < rows; j++) {
    setUnit(column, -1, cols);
    for (let k = 0; k < count; k++) addRange(column, down[k][j] / values[k], across[k], 0, cols);
    if (!storeColumn(out, j, column)) return NOT_FINITE;
  }
  return OK;
}
