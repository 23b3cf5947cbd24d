import { createAlgebra } from "microcalc/multivector";
import type { Usage, Usages } from "./usage";

// The complex numbers: Espruino is slow, and every path is the same in a larger algebra.
const algebra = createAlgebra(0, 1);
const split = createAlgebra(1);
const plain = () => [0.5, 1.5];
const dual = () => [1.5, -2.5, 0.5, 0.25];
function double(out, x) {
  for (let i = 0; i < out.length; i++) out[i] = 2 * x[i];
}

/** For a function that writes its first argument and takes the algebra last. */
function writing(...calls: (() => unknown[])[]): Usage {
  return { writes: [0], workspace: calls[0]().length - 1, calls };
}

const unary = writing(
  () => [dual(), dual(), algebra],
  () => [plain(), plain(), algebra],
  () => [dual(), [1, 1], split],
  () => [dual(), [3, 2, 1, 1], split],
  () => [[], [], createAlgebra(-1)],
);
const binary = writing(
  () => [dual(), dual(), dual(), algebra],
  () => [plain(), plain(), plain(), algebra],
  () => [dual(), plain(), dual(), algebra],
);
const fromValues = writing(() => [dual(), plain(), algebra]);
const toDualNumber = writing(
  () => [[0, 0], dual(), algebra],
  () => [[0], plain(), algebra],
);
const toNumber: Usage = { writes: [], workspace: 1, calls: [() => [dual(), algebra]] };

export const usages: Usages = {
  createAlgebra: { writes: [], calls: [() => [1, 0, 1]] },
  createMultivector: { writes: [], workspace: 0, calls: [() => [algebra, plain()]] },
  createDualMultivector: { writes: [], workspace: 0, calls: [() => [algebra, plain(), plain()]] },
  setZero: writing(() => [dual(), algebra]),
  setScalar: writing(
    () => [dual(), [2, 1], algebra],
    () => [plain(), 2, algebra],
  ),
  setBasisVector: writing(() => [dual(), 0, algebra]),
  setConstant: fromValues,
  setVariables: fromValues,
  setDual: writing(() => [dual(), plain(), plain(), algebra]),
  copy: unary,
  getCoefficient: writing(() => [[0, 0], dual(), 1, algebra]),
  setCoefficient: writing(
    () => [dual(), 1, [2, 1], algebra],
    () => [plain(), 1, 2, algebra],
  ),
  valuePart: writing(() => [plain(), dual(), algebra]),
  derivativePart: writing(() => [plain(), dual(), algebra]),
  add: binary,
  subtract: binary,
  scale: writing(
    () => [dual(), dual(), [2, 1], algebra],
    () => [plain(), plain(), 2, algebra],
  ),
  geometricProduct: binary,
  outerProduct: binary,
  innerProduct: binary,
  sandwich: binary,
  reverse: unary,
  grade: toNumber,
  gradeProjection: writing(() => [dual(), dual(), 1, algebra]),
  magnitude: toNumber,
  squaredNorm: toDualNumber,
  norm: toDualNumber,
  normalize: unary,
  inverse: unary,
  exp: unary,
  map: writing(() => [dual(), dual(), Math.exp, Math.exp, algebra]),
  directionalDerivative: writing(() => [dual(), double, plain(), plain(), algebra]),
  gradient: writing(() => [plain(), double, plain(), algebra]),
  jacobian: writing(() => [dual(), double, plain(), algebra]),
};
