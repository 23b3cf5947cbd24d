import type { Usage, Usages } from "./usage";

/** The usage of a function of numbers, called with each of these argument lists. */
const at = (...lists: number[][]): Usage => ({
  writes: [],
  calls: lists.map((args) => () => args.slice()),
});

export const usages: Usages = {
  sqrt: at([2], [0]),
  cbrt: at([-5], [27]),
  hypot: at([3, 4], [3e200, 4e200]),
  pow: at([10, 2.5], [1.1, 0.3], [1 - 1e-9, 1e10]),
  powi: at([1.5, 3], [1.5, -20]),
  exp: at([1]),
  expm1: at([0.1], [2]),
  log: at([2]),
  log1p: at([0.1]),
  log2: at([3], [1024]),
  log10: at([3], [1000]),
  sin: at([1], [-1e22]),
  cos: at([1], [1e22]),
  tan: at([1], [1e22]),
  asin: at([0.3], [2]),
  acos: at([0.3], [2]),
  atan: at([0.3], [-3]),
  atan2: at([1, -2], [0, 0]),
  sinh: at([0.5], [-710]),
  cosh: at([0.5], [710]),
  tanh: at([0.5], [800]),
  asinh: at([0.5], [1e200]),
  acosh: at([2], [0]),
  atanh: at([0.5], [1]),
  trunc: at([-2.5]),
};
