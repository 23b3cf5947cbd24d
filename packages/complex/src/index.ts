export { createComplex, createComplexResult } from "./create";
export type { Complex, ComplexFunction, ComplexResult, ReadonlyComplex } from "./types";
