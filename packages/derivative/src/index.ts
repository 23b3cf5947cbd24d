export { createDifferentiator } from "./adaptive";
export { derivative } from "./derivative";
export type { Differentiator, DifferentiatorOptions } from "./types";
