export { createResult } from "./result";
export type {
  FailureCode,
  ReadonlyVector,
  Result,
  ScalarField,
  ScalarFunction,
  Status,
  Vector,
  VectorFunction,
} from "./types";
