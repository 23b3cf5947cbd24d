// Cyclic Jacobi rotations: little code, no trouble with repeated eigenvalues, and small eigenvalues
// of graded matrices keep their relative accuracy.
import type { Status, Vector } from "@microcalc/core";
import {
  ALIASED,
  BAD_SIZE,
  EPSILON,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  sharesMemory,
} from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import { jacobiTangent } from "./jacobi";
import { rotate, setUnit, swap } from "./lines";
import { fits, hasShape } from "./shape";
import { MOST_SWEEPS } from "./thresholds";
import { loadSymmetric, storeColumns, storeFinite } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/** Clears entry (`p`, `q`). False if it was negligible beside its two diagonal entries. */
function clearEntry(
  lines: Vector[],
  vectors: Vector[] | null,
  p: number,
  q: number,
  n: number,
): boolean {
  const x = lines[p];
  const y = lines[q];
  const off = x[q];
  const first = x[p];
  const second = y[q];
  if (!off || Math.abs((off / first) * (off / second)) < EPSILON * EPSILON) return false;
  const tan = jacobiTangent(second / 2 - first / 2, off / 2 || off);
  const cos = 1 / sqrt(1 + tan * tan);
  rotate(x, y, cos, cos * tan, n);
  x[p] = first - tan * off;
  y[q] = second + tan * off;
  x[q] = y[p] = 0;
  for (let i = 0; i < n; i++) {
    const line = lines[i];
    line[p] = x[i];
    line[q] = y[i];
  }
  if (vectors) rotate(vectors[p], vectors[q], cos, cos * tan, n);
  return true;
}

/** Leaves the eigenvalues on the diagonal of `lines`, and the eigenvectors in `vectors` if given. */
function diagonalize(lines: Vector[], vectors: Vector[] | null, a: ReadonlyMatrix): Status {
  const n = a.rows;
  const status = loadSymmetric(lines, a);
  if (!status.ok) return status;
  if (vectors) for (let i = 0; i < n; i++) setUnit(vectors[i], i, n);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let settled = true;
    for (let p = 0; p < n; p++) {
      for (let q = p + 1; q < n; q++) if (clearEntry(lines, vectors, p, q, n)) settled = false;
      if (lines[p][p] * 0 !== 0) return NOT_FINITE;
    }
    if (settled) return OK;
  }
  return NO_CONVERGENCE;
}

/** Writes the eigenvalues to `out` in ascending order, and puts the `vectors` in that order too. */
function storeSorted(
  out: Vector,
  vectors: Vector[] | null,
  n: number,
  workspace: Workspace,
): Status {
  const values = workspace.spare[0];
  for (let i = 0; i < n; i++) {
    values[i] = workspace.down[i][i];
    for (let j = i; j > 0 && values[j] < values[j - 1]; j--) {
      swap(values, j, j - 1);
      if (vectors) swap(vectors, j, j - 1);
    }
  }
  return storeFinite(out, values, n);
}

/**
 * Writes the eigenvalues of the symmetric matrix `a` to `out`, in ascending order. Fails with
 * `bad-argument` if `a` is not symmetric, `bad-size`, `not-finite` or `no-convergence`.
 */
export function symmetricEigenvalues(out: Vector, a: ReadonlyMatrix, workspace: Workspace): Status {
  const n = a.rows;
  if (out.length < n || !fits(a, n, n, workspace)) return BAD_SIZE;
  const status = diagonalize(workspace.down, null, a);
  return status.ok ? storeSorted(out, null, n, workspace) : status;
}

/**
 * Writes the eigenvalues of the symmetric matrix `a` to `values`, in ascending order, and matching
 * orthonormal eigenvectors to the columns of `vectors`, which may be `a`. Fails as
 * `symmetricEigenvalues` does, or with `aliased` if the two outputs share memory.
 */
export function symmetricEigen(
  values: Vector,
  vectors: Matrix,
  a: ReadonlyMatrix,
  workspace: Workspace,
): Status {
  const n = a.rows;
  if (values.length < n || !fits(a, n, n, workspace) || !hasShape(vectors, n, n)) return BAD_SIZE;
  if (sharesMemory(values, vectors.data)) return ALIASED;
  let status = diagonalize(workspace.down, workspace.across, a);
  if (status.ok) status = storeSorted(values, workspace.across, n, workspace);
  return status.ok ? storeColumns(vectors, workspace.across) : status;
}
