export { createMatrix, createWorkspace } from "./create";
export { multiply, multiplyVector } from "./multiply";
export { solve } from "./solve";
export type { Matrix, MatrixOptions, ReadonlyMatrix, Workspace } from "./types";
