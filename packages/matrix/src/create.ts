import type { Vector } from "@microcalc/core";
import { isShape } from "./shape";
import type { Matrix, MatrixOptions, Workspace, WorkspaceOptions } from "./types";

/** Espruino's global object of utilities. */
declare const E: unknown;

/**
 * Makes a matrix on the caller's buffer, which is not copied, or on a new `Float64Array` of zeros.
 * A bad size, or more than a million entries, gives an empty matrix. Every call on that, or on a
 * matrix whose buffer is too short, fails with `bad-size`.
 *
 * @example createMatrix(2, 2, [2, 1, 1, 3])
 * @example createMatrix(2, 3, buffer, { order: "column" })
 */
export function createMatrix(
  rows: number,
  cols: number,
  data?: Vector,
  options?: MatrixOptions,
): Matrix {
  if (!isShape(rows, cols)) rows = cols = 0;
  const byColumn = options && options.order === "column";
  return {
    rows,
    cols,
    data: data || new Float64Array(rows * cols),
    offset: 0,
    rowStride: byColumn ? 1 : cols,
    colStride: byColumn ? rows : 1,
  };
}

/** Lines of zeros. An `Array` is twice as fast as a typed one on XS, but slow on Espruino. */
export function createLines(count: number, length: number): Vector[] {
  const lines: Vector[] = [];
  while (count--) {
    const line: Vector = typeof E === "undefined" ? [] : new Float64Array(length);
    for (let i = 0; i < length; i++) line[i] = 0;
    lines.push(line);
  }
  return lines;
}

/**
 * Makes the scratch memory for matrices of up to `rows` × `cols`: about twice as many numbers as
 * one such matrix. It keeps nothing between calls, so one workspace serves a whole program. A bad
 * size gives an empty workspace, on which every call fails with `bad-size`.
 *
 * @example const work = createWorkspace(4, 4);
 */
export function createWorkspace(rows: number, cols: number, options?: WorkspaceOptions): Workspace {
  if (!isShape(rows, cols)) rows = cols = 0;
  return {
    rows,
    cols,
    down: createLines(cols, rows),
    across: createLines(Math.min(rows, cols), cols),
    spare: createLines(4, Math.max(rows, cols)),
    options,
  };
}
