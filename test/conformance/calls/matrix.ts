import type { Call } from "microcalc/emulator";

export interface MatrixCase {
  id: string;
  kind: string;
  a: number[][];
  b?: number[];
  expected: number | number[] | number[][] | null;
  cond: number;
  condScaled?: number;
  condExp?: number;
}

/** The call of matrix.device.ts for a case of matrices.json. It gives a result for each method. */
export const matrixCall = ({ kind, a, b }: MatrixCase): Call => [kind, b ? [a, b] : [a]];

/** Eigenvalues and singular values are perfectly conditioned, relative to the largest. */
export function conditionOf(c: MatrixCase): number {
  if (c.kind === "symmetricEigenvalues" || c.kind === "singularValues") return 1;
  return Math.max(1, c.condExp ?? c.condScaled ?? c.cond);
}

/** What every method must give for a matrix without full rank, or not positive definite. */
export function refusalOf({ kind }: MatrixCase): string | number {
  if (kind === "determinant") return 0;
  return kind === "cholesky" ? "not-positive-definite" : "singular";
}
