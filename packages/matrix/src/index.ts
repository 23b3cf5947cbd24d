export { cholesky, solveCholesky } from "./cholesky";
export { conditionLU } from "./condition";
export { createMatrix, createWorkspace } from "./create";
export { determinant } from "./determinant";
export { symmetricEigen, symmetricEigenvalues } from "./eigen";
export { add, copy, scale, subtract } from "./elementwise";
export { getEntry, setEntry, setIdentity, setZero } from "./entries";
export { exponential } from "./exponential";
export { inverse } from "./inverse";
export { leastSquares } from "./least-squares";
export { createLU, factorLU, solveLU } from "./lu";
export { multiply, multiplyVector } from "./multiply";
export { dot, norm, normFrobenius, normInfinity, normOne, trace } from "./norms";
export { qr } from "./qr";
export { pseudoInverse, rank } from "./rank";
export { addRow, createRowFit, resetRowFit, solveRowFit } from "./row-fit";
export { solve } from "./solve";
export { singularValues, svd } from "./svd";
export type {
  LU,
  Matrix,
  MatrixOptions,
  ReadonlyMatrix,
  RowFit,
  Workspace,
  WorkspaceOptions,
} from "./types";
export { createBlock, createTranspose, viewBlock, viewTranspose } from "./views";

export * from "./generated/mat2";
export * from "./generated/mat3";
export * from "./generated/mat4";
export * from "./generated/vectors";
export * from "./quaternion";
export * from "./quaternion-conversions";
export * from "./vectors";
