import type { ReadonlyVector, Vector } from "@microcalc/core";

/**
 * A matrix that a call only reads. Entry (i, j) is `data[offset + i * rowStride + j * colStride]`.
 */
export interface ReadonlyMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: ReadonlyVector;
  readonly offset: number;
  readonly rowStride: number;
  readonly colStride: number;
}

/** A matrix whose entries a call may write. `createMatrix` and the view functions make one. */
export interface Matrix extends ReadonlyMatrix {
  readonly data: Vector;
}

/** Options of `createMatrix`. */
export interface MatrixOptions {
  /** Whether `data` holds one row after another (the default) or one column after another. */
  readonly order?: "row" | "column";
}

/** Scratch memory from `createWorkspace`. Its fields are private. */
export interface Workspace {
  readonly rows: number;
  readonly cols: number;
  /** `cols` lines of `rows` numbers. */
  readonly down: Vector[];
  /** min(`rows`, `cols`) lines of `cols` numbers. */
  readonly across: Vector[];
  /** Four lines of max(`rows`, `cols`) numbers. */
  readonly spare: Vector[];
}
