import { createResult } from "microcalc/core";
import {
  addRow,
  createLU,
  createMatrix,
  createRowFit,
  createWorkspace,
  factorLU,
} from "microcalc/matrix";
import type { Usage, Usages } from "./usage";

function zeros(length: number): number[] {
  const vector: number[] = [];
  while (length--) vector.push(0);
  return vector;
}

const blank = (rows = 2, cols = 2) => createMatrix(rows, cols, zeros(rows * cols));
const definite = () => createMatrix(2, 2, [2, 1, 1, 3]);
const singular = () => createMatrix(2, 2, [0.1, 0.3, 0.3, 0.9]);
const tall = () => createMatrix(3, 2, [1, 0, 1, 1, 1, 2]);
const wide = () => createMatrix(2, 3, [1, 2, 3, 0, 0, 0]);
const work = () => createWorkspace(4, 4);
const turn = () => [0.5, 0.5, -0.5, 0.5];
const vector = (n: number) => [1, -2, 3, 0.5].slice(0, n);

function factored() {
  const lu = createLU(2);
  factorLU(lu, definite());
  return lu;
}

function fitted() {
  const fit = createRowFit(2);
  addRow(fit, [1, 0], 1);
  addRow(fit, [1, 1], 3);
  return fit;
}

const reads = (...calls: Usage["calls"]): Usage => ({ writes: [], calls });
const fills = (...calls: Usage["calls"]): Usage => ({ writes: [0], calls });

/** For `name(out, a, workspace)`, on a regular and on a singular matrix. */
const ofSquare = (out: () => unknown): Usage => ({
  writes: [0],
  workspace: 2,
  calls: [() => [out(), definite(), work()], () => [out(), singular(), work()]],
});

export const usages: Usages = {
  createMatrix: reads(
    () => [2, 2, [1, 2, 3, 4], { order: "column" }],
    () => [2, 2],
  ),
  createWorkspace: reads(() => [2, 2, { rankTolerance: 1e-6 }]),
  createLU: reads(() => [2]),
  createRowFit: reads(() => [2]),
  createBlock: reads(() => [tall(), 1, 0, 2, 2]),
  createTranspose: reads(() => [tall()]),
  viewBlock: fills(() => [blank(), tall(), 1, 0, 2, 2]),
  viewTranspose: fills(() => [blank(), tall()]),
  getEntry: reads(() => [definite(), 1, 0]),
  setEntry: fills(() => [blank(), 1, 0, 5]),
  setIdentity: fills(() => [blank()]),
  setZero: fills(() => [definite()]),
  copy: fills(() => [blank(), definite()]),
  add: fills(() => [blank(), definite(), singular()]),
  subtract: fills(() => [blank(), definite(), singular()]),
  scale: fills(() => [blank(), definite(), 2]),
  multiply: {
    writes: [0],
    workspace: 3,
    calls: [
      () => [blank(), definite(), singular(), work()],
      () => [blank(), definite(), singular()],
      () => [blank(2, 4), definite(), blank(2, 4), work()],
    ],
  },
  multiplyVector: fills(() => [zeros(2), definite(), vector(2)]),
  dot: reads(() => [vector(3), vector(3)]),
  norm: reads(
    () => [vector(3)],
    () => [[1e200, 1e200]],
  ),
  normFrobenius: fills(
    () => [createResult(), definite()],
    () => [createResult(), blank()],
  ),
  normOne: fills(() => [createResult(), definite()]),
  normInfinity: fills(() => [createResult(), definite()]),
  trace: fills(() => [createResult(), definite()]),
  solve: {
    writes: [0],
    workspace: 3,
    calls: [definite, singular].map((a) => () => [zeros(2), a(), vector(2), work()]),
  },
  inverse: ofSquare(blank),
  determinant: ofSquare(createResult),
  factorLU: {
    writes: [],
    workspace: 0,
    calls: [definite, singular].map((a) => () => [createLU(2), a()]),
  },
  solveLU: { writes: [0], workspace: 1, calls: [() => [zeros(2), factored(), vector(2)]] },
  conditionLU: { writes: [0], workspace: 1, calls: [() => [createResult(), factored()]] },
  cholesky: ofSquare(blank),
  solveCholesky: {
    writes: [0],
    workspace: 3,
    calls: [() => [zeros(2), createMatrix(2, 2, [2, 0, 1, 3]), vector(2), work()]],
  },
  qr: {
    writes: [0, 1, 2],
    workspace: 4,
    calls: [() => [blank(3, 2), blank(), zeros(2), tall(), work()]],
  },
  leastSquares: {
    writes: [0],
    workspace: 3,
    calls: [
      () => [zeros(2), tall(), vector(3), work()],
      () => [zeros(2), createMatrix(1, 2, [1, 2]), vector(1), work()],
      () => [zeros(2), singular(), vector(2), work()],
    ],
  },
  addRow: { writes: [], workspace: 0, calls: [() => [fitted(), [1, 2], 5, 2]] },
  solveRowFit: {
    writes: [0],
    workspace: 1,
    calls: [() => [zeros(2), fitted()], () => [zeros(2), createRowFit(2)]],
  },
  resetRowFit: { writes: [], workspace: 0, calls: [() => [fitted()]] },
  symmetricEigenvalues: ofSquare(() => zeros(2)),
  symmetricEigen: {
    writes: [0, 1],
    workspace: 3,
    calls: [() => [zeros(2), blank(), definite(), work()]],
  },
  singularValues: ofSquare(() => zeros(2)),
  svd: {
    writes: [0, 1, 2],
    workspace: 4,
    calls: [
      () => [blank(3, 2), zeros(2), blank(), tall(), work()],
      () => [blank(), zeros(2), blank(3, 2), wide(), work()],
    ],
  },
  rank: ofSquare(createResult),
  pseudoInverse: ofSquare(blank),
  exponential: { writes: [0], workspace: 2, calls: [() => [blank(), singular(), work()]] },

  vec2Cross: reads(() => [vector(2), [3, 4]]),
  vec3Cross: fills(() => [zeros(3), vector(3), [3, 4, 5]]),
  quatMultiply: fills(() => [zeros(4), turn(), turn()]),
  quatConjugate: fills(() => [zeros(4), turn()]),
  quatNormalize: fills(
    () => [zeros(4), vector(4)],
    () => [zeros(4), zeros(4)],
  ),
  quatRotate: fills(() => [zeros(3), turn(), vector(3)]),
  quatSlerp: fills(() => [zeros(4), [1, 0, 0, 0], turn(), 0.3]),
  quatAngle: reads(() => [turn()]),
  quatToMatrix: fills(() => [zeros(9), turn()]),
  quatFromMatrix: fills(
    () => [zeros(4), [0, -1, 0, 1, 0, 0, 0, 0, 1]],
    () => [zeros(4), zeros(9)],
  ),
  quatToAxisAngle: fills(() => [zeros(3), turn()]),
  quatFromAxisAngle: fills(() => [zeros(4), vector(3), 1]),
  quatToEuler: fills(() => [zeros(3), turn()]),
  quatFromEuler: fills(() => [zeros(4), 0.1, 0.2, 0.3]),
};

[2, 3].forEach((n) => {
  usages[`vec${n}Add`] = usages[`vec${n}Subtract`] = fills(() => [zeros(n), vector(n), vector(n)]);
  usages[`vec${n}Dot`] = usages[`vec${n}Angle`] = reads(() => [vector(n), vector(n).reverse()]);
  usages[`vec${n}Scale`] = fills(() => [zeros(n), vector(n), 2]);
  usages[`vec${n}Norm`] = reads(() => [vector(n)]);
  usages[`vec${n}Normalize`] = fills(
    () => [zeros(n), vector(n)],
    () => [zeros(n), zeros(n)],
  );
});

[2, 3, 4].forEach((n) => {
  const filled = (entry: (at: number) => number) => () => zeros(n * n).map((_, at) => entry(at));
  const regular = filled((at) => (at % (n + 1) ? 1 / at : 3));
  const repeated = filled((at) => 0.1 + (at % n));
  const graded = filled((at) => (at % (n + 1) ? 1 / at : 3) * (at % n ? 1 : 1e100));
  const kinds = [regular, repeated, graded];
  usages[`mat${n}Multiply`] = fills(() => [zeros(n * n), regular(), repeated()]);
  usages[`mat${n}Transform`] = fills(() => [zeros(n), regular(), vector(n)]);
  usages[`mat${n}Transpose`] = fills(() => [zeros(n * n), regular()]);
  usages[`mat${n}Solve`] = {
    writes: [0],
    calls: kinds.map((a) => () => [zeros(n), a(), vector(n)]),
  };
  usages[`mat${n}Inverse`] = { writes: [0], calls: kinds.map((a) => () => [zeros(n * n), a()]) };
  usages[`mat${n}Determinant`] = { writes: [], calls: kinds.map((a) => () => [a()]) };
});
