import type { Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE } from "@microcalc/core/internal";
import { addRange, divideRange, dotRange, normRange, setUnit } from "./lines";
import { orthogonalize } from "./orthogonalize";
import { outputsOverlap } from "./overlap";
import { fits, hasShape } from "./shape";
import { storeColumns, storeVector } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/**
 * Writes the min(rows, cols) singular values of `a` to `out`, in descending order. The first is the
 * 2-norm. Fails with `bad-size`, `not-finite` or `no-convergence`.
 */
export function singularValues(out: Vector, a: ReadonlyMatrix, workspace: Workspace): Status {
  const { rows, cols } = a;
  const count = rows < cols ? rows : cols;
  if (out.length < count || !fits(a, rows, cols, workspace)) return BAD_SIZE;
  const status = orthogonalize(a, workspace, false);
  return status.ok ? storeVector(out, workspace.spare[0], count) : status;
}

/** The coordinate axis that the first `count` lines, which are orthonormal, cover least. */
function freestAxis(lines: Vector[], count: number, length: number): number {
  let least = Infinity;
  let axis = 0;
  for (let i = 0; i < length; i++) {
    let covered = 0;
    for (let k = 0; k < count; k++) covered += lines[k][i] * lines[k][i];
    if (covered < least) {
      least = covered;
      axis = i;
    }
  }
  return axis;
}

/** Makes line `index` a unit vector that is orthogonal to those before it. */
function completeBasis(lines: Vector[], index: number, length: number): void {
  const line = lines[index];
  setUnit(line, freestAxis(lines, index, length), length);
  // The second pass removes the rounding errors of the first.
  for (let k = 0; k < 2 * index; k++) {
    const other = lines[k % index];
    addRange(line, -dotRange(line, other, 0, length), other, 0, length);
  }
  divideRange(line, normRange(line, 0, length), 0, length);
}

/**
 * The thin singular value decomposition, `a` = `u`·diag(`values`)·`v`ᵀ. For `a` of m × n and
 * k = min(m, n), `u` is m × k and `v` is n × k, with orthonormal columns whatever the rank; one of
 * them may be `a`. Fails as `singularValues` does, or with `aliased` if the outputs overlap.
 */
export function svd(
  u: Matrix,
  values: Vector,
  v: Matrix,
  a: ReadonlyMatrix,
  workspace: Workspace,
): Status {
  const count = Math.min(a.rows, a.cols);
  if (values.length < count || !fits(a, a.rows, a.cols, workspace)) return BAD_SIZE;
  if (!hasShape(u, a.rows, count) || !hasShape(v, a.cols, count)) return BAD_SIZE;
  if (outputsOverlap(u, v, values)) return ALIASED;
  const status = orthogonalize(a, workspace, true);
  return status.ok ? storeFactors(u, values, v, workspace) : status;
}

function storeFactors(u: Matrix, values: Vector, v: Matrix, workspace: Workspace): Status {
  const { down, across } = workspace;
  const sizes = workspace.spare[0];
  for (let k = 0; k < u.cols; k++) {
    if (!sizes[k]) completeBasis(u.rows < v.rows ? across : down, k, Math.max(u.rows, v.rows));
  }
  let status = storeVector(values, sizes, u.cols);
  if (status.ok) status = storeColumns(u, down);
  return status.ok ? storeColumns(v, across) : status;
}
