import type { Usage, Usages } from "./usage";

const z = (re = 0, im = 0) => ({ re, im });

const unary: Usage = {
  writes: [0],
  calls: [() => [z(), z(0.5, -1.25)], () => [z(), z(-1e200, 800)]],
};
const binary: Usage = {
  writes: [0],
  calls: [() => [z(), z(0.5, -1.25), z(2, 3)], () => [z(), z(1e308, 1e-300), z()]],
};
const withNumber: Usage = { writes: [0], calls: [() => [z(), z(0.5, -1.25), -5]] };
const fromNumbers: Usage = { writes: [0], calls: [() => [z(), 2, 0.5]] };
const toNumber: Usage = { writes: [], calls: [() => [z(3, -4)]] };

export const usages: Usages = {
  createComplex: { writes: [], calls: [() => [1, 2]] },
  createComplexResult: { writes: [], calls: [() => []] },
  set: fromNumbers,
  fromPolar: fromNumbers,
  magnitude: toNumber,
  phase: toNumber,
  scale: withNumber,
  powi: withNumber,
  add: binary,
  subtract: binary,
  multiply: binary,
  divide: binary,
  pow: binary,
  copy: unary,
  negate: unary,
  conjugate: unary,
  reciprocal: unary,
  sqrt: unary,
  exp: unary,
  log: unary,
  sin: unary,
  cos: unary,
  tan: unary,
  sinh: unary,
  cosh: unary,
  tanh: unary,
  asin: unary,
  acos: unary,
  atan: unary,
  asinh: unary,
  acosh: unary,
  atanh: unary,
};
