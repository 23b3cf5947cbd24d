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

function toleranceOf(a: ReadonlyMatrix, { options }: Workspace): number {
  return options && options.rankTolerance !== undefined
    ? options.rankTolerance
    : Math.max(a.rows, a.cols) * EPSILON;
}

function checkArguments(a: ReadonlyMatrix, workspace: Workspace): Status {
  if (!fits(a, a.rows, a.cols, workspace)) return BAD_SIZE;
  const tolerance = toleranceOf(a, workspace);
  return tolerance >= 0 && tolerance < 1 ? OK : BAD_ARGUMENT;
}

/** How many of the singular values that `orthogonalize` left are above the tolerance. */
function countSignificant(a: ReadonlyMatrix, workspace: Workspace): number {
  const values = workspace.spare[0];
  const tolerance = toleranceOf(a, workspace);
  let count = Math.min(a.rows, a.cols);
  while (count && values[count - 1] <= tolerance * values[0]) count--;
  return count;
}

/**
 * The number of singular values above the workspace's `rankTolerance` times the largest. Fails as
 * `singularValues` does, or with `bad-argument` unless that tolerance is from 0 to below 1.
 */
export function rank(out: Result, a: ReadonlyMatrix, workspace: Workspace): Result {
  let status = checkArguments(a, workspace);
  if (status.ok) status = orthogonalize(a, workspace, false);
  return status.ok ? settle(out, OK, countSignificant(a, workspace), 0, 0) : fail(out, status, 0);
}

/**
 * Writes the Moore–Penrose inverse of `a`, of any shape and rank, to `out`. That has the shape of
 * the transpose, and may share the memory of `a`. Singular values that `rank` does not count are
 * taken as zero. Fails as `rank` does.
 */
export function pseudoInverse(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): Status {
  if (!hasShape(out, a.cols, a.rows)) return BAD_SIZE;
  let status = checkArguments(a, workspace);
  if (status.ok) status = orthogonalize(a, workspace, true);
  return status.ok ? storeInverse(out, countSignificant(a, workspace), workspace) : status;
}

/** Writes V·Σ⁻¹·Uᵀ, from the first `count` singular values. */
function storeInverse(out: Matrix, count: number, workspace: Workspace): Status {
  const { down, across, spare } = workspace;
  const values = spare[0];
  const column = spare[1];
  if (count && 1 / values[count - 1] === Infinity) return NOT_FINITE;
  for (let j = 0; j < out.cols; j++) {
    setUnit(column, -1, out.rows);
    for (let k = 0; k < count; k++)
      addRange(column, down[k][j] / values[k], across[k], 0, out.rows);
    if (!storeColumn(out, j, column)) return NOT_FINITE;
  }
  return OK;
}
