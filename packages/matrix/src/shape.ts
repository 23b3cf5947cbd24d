import type { ReadonlyMatrix, Workspace } from "./types";

/** More entries than any board has room for. */
const MOST_ENTRIES = 1e6;

export function isShape(rows: number, cols: number): boolean {
  return rows > 0 && cols > 0 && rows * cols <= MOST_ENTRIES && !(rows % 1 || cols % 1);
}

/** Whether `a` is `rows` × `cols`, with each entry in a place of its own inside its buffer. */
export function hasShape(a: ReadonlyMatrix, rows: number, cols: number): boolean {
  const { offset, rowStride, colStride } = a;
  return (
    a.rows === rows &&
    a.cols === cols &&
    rows > 0 &&
    cols > 0 &&
    offset >= 0 &&
    ((colStride === 1 && rowStride >= cols) || (rowStride === 1 && colStride >= rows)) &&
    offset + (rows - 1) * rowStride + (cols - 1) * colStride < a.data.length &&
    !(rows % 1 || cols % 1 || offset % 1 || (rowStride * colStride) % 1)
  );
}

export function isMatrix(a: ReadonlyMatrix): boolean {
  return hasShape(a, a.rows, a.cols);
}

/** Whether `a` is `rows` × `cols` and the workspace serves that size. */
export function fits(a: ReadonlyMatrix, rows: number, cols: number, workspace: Workspace): boolean {
  return rows <= workspace.rows && cols <= workspace.cols && hasShape(a, rows, cols);
}
