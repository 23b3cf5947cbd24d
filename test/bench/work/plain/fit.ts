import { cooling, coolingSlopes } from "../models/cooling";
import type { FitInputs, Work } from "../types";

/** Gaussian elimination of positive definite rows, whose last column is the right side. */
function solveInPlace(rows: number[][]): number[] {
  const n = rows.length;
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      const share = rows[i][k] / rows[k][k];
      if (i !== k) for (let j = k; j <= n; j++) rows[i][j] -= share * rows[k][j];
    }
  }
  return rows.map((row, i) => row[n] / row[i]);
}

function sumOfSquares(p: number[], { xs, ys }: FitInputs): number {
  let sum = 0;
  for (let k = xs.length; k--;) {
    const residual = ys[k] - cooling(p, xs[k]);
    sum += residual * residual;
  }
  return sum;
}

function dampedStep(p: number[], damping: number, { xs, ys }: FitInputs): number[] {
  const n = p.length;
  const rows = p.map(() => p.concat(0).fill(0));
  for (let k = xs.length; k--;) {
    const slopes = coolingSlopes(p, xs[k]);
    slopes[n] = ys[k] - cooling(p, xs[k]);
    for (let i = 0; i < n; i++) {
      const row = rows[i];
      const slope = slopes[i];
      for (let j = 0; j <= n; j++) row[j] += slope * slopes[j];
    }
  }
  for (let i = 0; i < n; i++) rows[i][i] *= 1 + damping;
  return solveInPlace(rows).map((change, i) => p[i] + change);
}

/** The textbook method on the normal equations, for `effort` iterations. */
function levenbergMarquardt(inputs: FitInputs): number[] {
  let best = inputs.guess;
  let least = sumOfSquares(best, inputs);
  let damping = 1e-3;
  for (let left = inputs.effort; left--;) {
    const trial = dampedStep(best, damping, inputs);
    const sum = sumOfSquares(trial, inputs);
    damping *= sum < least ? 0.1 : 10;
    if (sum < least) {
      best = trial;
      least = sum;
    }
  }
  return best;
}

export function fit(inputs: FitInputs): Work<number[]> {
  return { run: () => levenbergMarquardt(inputs), read: (parameters) => parameters };
}
