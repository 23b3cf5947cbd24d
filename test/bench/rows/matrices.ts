import { rowsOf } from "../work/arrays";
import type { ArrayType } from "../work/types";
import { apply, times } from "./reference";
import { EITHER_ARRAY, onBoth, scattered, withEitherArray } from "./support";
import type { Contender, Problem, Row } from "./types";

function productProblem(size: number): Problem {
  const [a, b] = [scattered(size * size, 1), scattered(size * size, 2)];
  return { inputs: { size, a, b }, expected: times(rowsOf(a, size), rowsOf(b, size)).flat() };
}

/** Pivoting depends on the numbers, so there are several matrices. */
function solveProblems(size: number): Problem[] {
  return [1, 2, 3].map((seed) => {
    const [a, x] = [scattered(size * size, 10 + seed), scattered(size, 20 + seed)];
    return {
      title: `matrix ${seed}`,
      inputs: { size, a, b: apply(rowsOf(a, size), x) },
      expected: x,
    };
  });
}

const numericSolve: Contender = {
  label: "numeric.solve",
  file: "peers/numeric",
  name: "solution",
  variants: EITHER_ARRAY,
};

const MATHJS = { label: "mathjs", file: "peers/mathjs", isForBrowsers: true };

const SOLVE_NOTES =
  "Dense random matrices, which both sides leave unchanged. Ours also scales its pivots by their rows, and reports a matrix that is singular or not finite; numeric does neither, and those steps weigh most on small matrices.";

export function kernelProduct(size: number, arrayType: ArrayType): Row {
  const shared = { name: `product${size}`, variants: [{ arrayType }] };
  return {
    title: `${size}×${size} multiply, ${arrayType}`,
    targets: onBoth(1),
    problems: [productProblem(size)],
    tolerance: arrayType === "Float32Array" ? 1e-6 : 1e-14,
    ours: { label: `mat${size}Multiply`, file: "ours/matrix", ...shared },
    rivals: [{ label: "gl-matrix", file: "peers/gl-matrix", ...shared }],
    notes:
      "Both are unrolled, and let the output be an input. Ours also checks the output's length.",
  };
}

export const kernelSolve: Row = {
  title: "4×4 solve, unrolled kernel",
  targets: onBoth(2.5),
  problems: solveProblems(4),
  tolerance: 1e-12,
  ours: { label: "mat4Solve", file: "ours/matrix", name: "solution4", variants: EITHER_ARRAY },
  rivals: [numericSolve],
  notes: SOLVE_NOTES,
};

export function product(size: number): Row {
  const methods = ["dot", "dotMMsmall", "dotMMbig"].map((method) => ({ method }));
  return {
    title: `${size}×${size} multiply`,
    targets: { "cortex-m4": 1.2, espruino: 3 },
    problems: [productProblem(size)],
    tolerance: 1e-14,
    ours: { label: "multiply", file: "ours/matrix", name: "product", variants: EITHER_ARRAY },
    rivals: [
      {
        label: "numeric",
        file: "peers/numeric",
        name: "product",
        variants: withEitherArray(methods),
      },
      { ...MATHJS, name: "product" },
    ],
    notes:
      "numeric is tried through `dot` and through each of the two kernels behind it. Ours has a workspace, and also checks shapes, overlap and that the result is finite. On Espruino it uses native dot products, for which it must first copy each column.",
  };
}

export function solution(size: number): Row {
  return {
    title: `${size}×${size} solve`,
    targets: { "cortex-m4": 1.2 },
    problems: solveProblems(size),
    tolerance: 1e-12,
    ours: { label: "solve", file: "ours/matrix", name: "solution", variants: EITHER_ARRAY },
    rivals: [numericSolve, { ...MATHJS, name: "solution" }],
    notes: SOLVE_NOTES,
  };
}
