import type { Status } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { eliminate, substituteBack } from "./elimination";
import { dotRange, setUnit } from "./lines";
import { fits, hasShape } from "./shape";
import { storeColumns } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/**
 * Writes the inverse of `a` to `out`, which may be `a`. Fails as `solve` does.
 *
 * @example inverse(a, a, work)
 */
export function inverse(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): Status {
  const n = a.rows;
  if (!fits(a, n, n, workspace) || !hasShape(out, n, n)) return BAD_SIZE;
  const { down: lines, across: columns, spare } = workspace;
  const status = eliminate(lines, spare, a);
  if (!status.ok) return status;
  for (let first = 0; first < n; first++) {
    // The right-hand side whose 1 was moved to this row: all above it stays zero.
    const x = columns[spare[0][first]];
    setUnit(x, first, n);
    for (let i = first; i < n; i++) x[i] = (x[i] - dotRange(lines[i], x, first, i)) / lines[i][i];
    substituteBack(x, lines, n);
  }
  return storeColumns(out, columns);
}
