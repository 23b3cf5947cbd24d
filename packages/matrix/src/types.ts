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

/** Options of `createWorkspace`. */
export interface WorkspaceOptions {
  /**
   * `rank` and `pseudoInverse` ignore singular values up to this share of the largest. The default
   * is max(rows, cols) × 2.2e-16, for the size of the matrix.
   */
  readonly rankTolerance?: number;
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
  readonly options: WorkspaceOptions | undefined;
}

/** The LU factors of a matrix, from `createLU`. Its fields are private. */
export interface LU {
  /** The size of the factored matrix, or 0 if there is none. */
  size: number;
  /** The 1-norm of the factored matrix. */
  norm: number;
  readonly lines: Vector[];
  readonly spare: Vector[];
}

/** A least-squares problem that is fed one row at a time, from `createRowFit`. */
export interface RowFit {
  readonly unknowns: number;
  /** How many rows have been added. */
  readonly count: number;
  /** The root of the weighted sum of squared residuals, at the solution. */
  readonly residual: number;
  /** Private: the rows of the triangular factor, each after its right-hand side. */
  readonly lines: Vector[];
}
