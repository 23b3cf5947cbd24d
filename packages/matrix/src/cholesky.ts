import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  NOT_FINITE,
  NOT_POSITIVE_DEFINITE,
  SINGULAR,
} from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { pivotNoise } from "./elimination";
import { addRange, dotRange } from "./lines";
import { fits, hasShape } from "./shape";
import { CLEARLY_REGULAR, NOISE_MARGIN } from "./thresholds";
import { loadLines, loadSymmetric, storeColumns, storeFinite, storeVector } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/** Factors a symmetric matrix as `eliminate` does, but without row exchanges. */
function eliminateDefinite(lines: Vector[], spare: Vector[], n: number): boolean {
  const column = spare[1];
  let volume = 1;
  for (let j = 0; j < n; j++) {
    const line = lines[j];
    const diagonal = line[j];
    for (let i = 0; i < j; i++) lines[i][j] = column[i] = line[i] / lines[i][i];
    for (let i = j; i < n; i++) lines[i][j] -= dotRange(lines[i], column, 0, j);
    if (!(line[j] > 0)) return false;
    volume *= line[j] / diagonal / 2;
  }
  return volume > CLEARLY_REGULAR || pivotNoise(lines, spare, n) < NOISE_MARGIN;
}

/**
 * Writes to `out`, which may be `a`, the lower triangular L with L·Lᵀ = `a`. Fails with
 * `not-positive-definite` (also for a semidefinite matrix), `bad-argument` if `a` is not symmetric,
 * `bad-size` or `not-finite`.
 */
export function cholesky(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): Status {
  const n = a.rows;
  if (!fits(a, n, n, workspace) || !hasShape(out, n, n)) return BAD_SIZE;
  const { down: lines, across: columns } = workspace;
  const status = loadSymmetric(lines, a);
  if (!status.ok) return status;
  if (!eliminateDefinite(lines, workspace.spare, n)) return NOT_POSITIVE_DEFINITE;
  for (let j = 0; j < n; j++) {
    const root = sqrt(lines[j][j]);
    for (let i = 0; i < n; i++) columns[j][i] = i < j ? 0 : i > j ? lines[i][j] / root : root;
  }
  return storeColumns(out, columns);
}

/**
 * Solves L·Lᵀ·x = `b` for a `factor` L from `cholesky`, in quadratic time, and writes x to `out`,
 * which may be `b`. Fails with `bad-argument` if `factor` is not lower triangular, `singular`,
 * `bad-size` or `not-finite`.
 */
export function solveCholesky(
  out: Vector,
  factor: ReadonlyMatrix,
  b: ReadonlyVector,
  workspace: Workspace,
): Status {
  const n = b.length;
  if (out.length < n || !fits(factor, n, n, workspace)) return BAD_SIZE;
  const lines = workspace.down;
  const x = workspace.spare[0];
  if (!(loadLines(lines, factor, false) >= 0) || !storeVector(x, b, n).ok) return NOT_FINITE;
  for (let i = 0; i < n; i++) {
    const line = lines[i];
    for (let j = i + 1; j < n; j++) if (line[j]) return BAD_ARGUMENT;
    if (!line[i]) return SINGULAR;
    x[i] = (x[i] - dotRange(line, x, 0, i)) / line[i];
  }
  for (let i = n; i--;) addRange(x, -(x[i] /= lines[i][i]), lines[i], 0, i);
  return storeFinite(out, x, n);
}
