import { createResult } from "microcalc/core";
import * as m from "microcalc/matrix";

const out = createResult();
const work = m.createWorkspace(120, 120);

function problem(n: number) {
  const a = m.createMatrix(n, n);
  // Dense and definite. It is so small, and so near diagonal, that the iterative methods take
  // few passes, each of them in full.
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      a.data[i * n + j] = i === j ? (1 + i / n) * 1e-8 : Math.cos(i * j) * 1e-20;
    }
  }
  const [x, b] = [new Float64Array(n), new Float64Array(n).fill(1)];
  return { a, b, x, result: m.createMatrix(n, n) };
}

const [half, full] = [problem(60), problem(120)];

function measured(call: (p: typeof half) => { ok: boolean }) {
  return [half, full].map((p) => {
    let calls = 0;
    // The profiler counts the second call. Its warm-up and its timed calls would only cost time.
    return () => {
      if (++calls === 2 && !call(p).ok) throw new Error("The call failed.");
    };
  });
}

export const [multiply60, multiply120] = measured((p) => m.multiply(p.result, p.a, p.a, work));
export const [solve60, solve120] = measured((p) => m.solve(p.x, p.a, p.b, work));
export const [determinant60, determinant120] = measured((p) => m.determinant(out, p.a, work));
export const [inverse60, inverse120] = measured((p) => m.inverse(p.result, p.a, work));
export const [cholesky60, cholesky120] = measured((p) => m.cholesky(p.result, p.a, work));
export const [leastSquares60, leastSquares120] = measured((p) =>
  m.leastSquares(p.x, p.a, p.b, work),
);
export const [eigen60, eigen120] = measured((p) => m.symmetricEigenvalues(p.x, p.a, work));
export const [singular60, singular120] = measured((p) => m.singularValues(p.x, p.a, work));
export const [exponential60, exponential120] = measured((p) => m.exponential(p.result, p.a, work));
