// Gaussian elimination with scaled partial pivoting, on the matrix with `b` as its last column.
import type { Status } from "@microcalc/core";
import { BAD_SIZE, EPSILON, NO_CONVERGENCE, SINGULAR, isSize } from "@microcalc/core/internal";
import { add, divide, multiply, subtract } from "./arithmetic";
import { checkValues } from "./checks";
import { less } from "./compare";
import { abs } from "./piecewise";
import { constant, createTrackedVector, put, readValue, refuse } from "./tracker";
import type { ReadonlyTrackedVector, TrackedVector, Tracker } from "./types";

/** The scratch of `solve`. */
export interface Solver {
  /** The most unknowns that it serves; 0 if creation failed. */
  readonly size: number;
}

interface SolverState extends Solver {
  /** The factors L and U, in rows of `stride` numbers. */
  readonly factors: TrackedVector;
  readonly stride: number;
  /** The largest magnitude in each row of the matrix. */
  readonly scales: Float64Array;
  /** The combinations of columns and of rows that leave only the current pivot. */
  readonly columnMix: Float64Array;
  readonly rowMix: Float64Array;
}

const MAX_SIZE = 128;
// A replay keeps the recorded pivots until another row would be this much better.
const MAX_GROWTH = 16;
// Pivots can double at each step. One this far above its row has taken six digits from the result.
const LARGEST_PIVOT = 1e6;

/** Makes the scratch for linear systems of up to `size` unknowns, at most 128. */
export function createSolver(size: number): Solver {
  const n = isSize(size, 1, MAX_SIZE) ? size : 0;
  const solver: SolverState = {
    size: n,
    factors: createTrackedVector(n * (n + 1)),
    stride: n + 1,
    scales: new Float64Array(n),
    columnMix: new Float64Array(n),
    rowMix: new Float64Array(n),
  };
  return solver;
}

function factorAt(row: number, col: number, tracker: Tracker, solver: SolverState): number {
  return readValue(solver.factors[row * solver.stride + col], tracker);
}

function loadSystem(
  a: ReadonlyTrackedVector,
  b: ReadonlyTrackedVector,
  tracker: Tracker,
  solver: SolverState,
): void {
  const n = b.length;
  for (let row = 0; row < n; row++) {
    let scale = 0;
    for (let col = 0; col < n; col++) {
      solver.factors[row * solver.stride + col] = a[row * n + col];
      scale = Math.max(scale, Math.abs(factorAt(row, col, tracker, solver)));
    }
    solver.factors[row * solver.stride + n] = b[row];
    solver.scales[row] = scale > 0 ? scale : 1;
  }
}

/** Brings up the row whose entry in column `k` is the largest for its scale. */
function choosePivot(k: number, n: number, tracker: Tracker, solver: SolverState): void {
  const { factors, scales, stride } = solver;
  let best = k;
  let largest = 0;
  for (let row = k; row < n; row++) {
    const size = Math.abs(factorAt(row, k, tracker, solver)) / scales[row];
    if (size > largest) {
      best = row;
      largest = size;
    }
  }
  for (let col = 0; col <= n; col++) {
    const entry = factors[k * stride + col];
    factors[k * stride + col] = factors[best * stride + col];
    factors[best * stride + col] = entry;
  }
  const scale = scales[k];
  scales[k] = scales[best];
  scales[best] = scale;
}

/**
 * How far rounding can have moved pivot `k`: ε |y|ᵀ |L| |U| |x|, with the mixes x and y. Scaling
 * rows or columns changes this as it does the pivot.
 */
function pivotNoise(k: number, tracker: Tracker, solver: SolverState): number {
  const { columnMix, rowMix } = solver;
  let noise = Math.abs(factorAt(k, k, tracker, solver));
  columnMix[k] = 1;
  rowMix[k] = 1;
  for (let j = k - 1; j >= 0; j--) {
    let upper = 0;
    let upperSize = 0;
    let lower = 0;
    let lowerSize = 0;
    for (let i = j + 1; i <= k; i++) {
      const u = factorAt(j, i, tracker, solver) * columnMix[i];
      const l = factorAt(i, j, tracker, solver) * rowMix[i];
      upper += u;
      upperSize += Math.abs(u);
      lower += l;
      lowerSize += Math.abs(l);
    }
    columnMix[j] = -upper / factorAt(j, j, tracker, solver);
    rowMix[j] = -lower;
    noise += (upperSize + Math.abs(upper)) * (lowerSize + Math.abs(lower));
  }
  return 2 * EPSILON * noise;
}

/** Records that pivot `k` stands out from the noise, taken to follow the terms that made it. */
function guardPivot(k: number, noise: number, tracker: Tracker, solver: SolverState): void {
  const { factors, stride } = solver;
  const pivot = abs(factors[k * stride + k], tracker);
  let terms = pivot;
  for (let j = 0; j < k; j++) {
    const term = multiply(factors[k * stride + j], factors[j * stride + k], tracker);
    terms = add(terms, abs(term, tracker), tracker);
  }
  const share = constant(noise / readValue(terms, tracker), tracker);
  terms = multiply(terms, share, tracker);
  less(terms, pivot, tracker);
}

/** Records that the multipliers of column `k` are small, for the scales of their rows. */
function guardMultipliers(k: number, n: number, tracker: Tracker, solver: SolverState): void {
  for (let row = k + 1; row < n; row++) {
    const size = abs(solver.factors[row * solver.stride + k], tracker);
    const most = constant((MAX_GROWTH * solver.scales[row]) / solver.scales[k], tracker);
    less(size, most, tracker);
  }
}

function eliminate(k: number, n: number, tracker: Tracker, solver: SolverState): void {
  const { factors, stride } = solver;
  for (let row = k + 1; row < n; row++) {
    const multiplier = divide(factors[row * stride + k], factors[k * stride + k], tracker);
    factors[row * stride + k] = multiplier;
    for (let col = k + 1; col <= n; col++) {
      const term = multiply(multiplier, factors[k * stride + col], tracker);
      factors[row * stride + col] = subtract(factors[row * stride + col], term, tracker);
    }
  }
}

function substituteBack(n: number, tracker: Tracker, solver: SolverState): void {
  const { factors, stride } = solver;
  for (let row = n - 1; row >= 0; row--) {
    let sum = factors[row * stride + n];
    for (let col = row + 1; col < n; col++) {
      const term = multiply(factors[row * stride + col], factors[col * stride + n], tracker);
      sum = subtract(sum, term, tracker);
    }
    factors[row * stride + n] = divide(sum, factors[row * stride + row], tracker);
  }
}

function solveLoaded(out: TrackedVector, tracker: Tracker, solver: SolverState): Status {
  const n = out.length;
  for (let k = 0; k < n; k++) {
    choosePivot(k, n, tracker, solver);
    const noise = pivotNoise(k, tracker, solver);
    const pivot = Math.abs(factorAt(k, k, tracker, solver));
    if (pivot > LARGEST_PIVOT * solver.scales[k]) return refuse(tracker, NO_CONVERGENCE);
    if (!(pivot > noise)) return refuse(tracker, SINGULAR);
    eliminate(k, n, tracker, solver);
    if (tracker.mode === "reverse") {
      guardPivot(k, noise, tracker, solver);
      guardMultipliers(k, n, tracker, solver);
    }
  }
  substituteBack(n, tracker, solver);
  for (let i = 0; i < n; i++) put(out, i, solver.factors[i * solver.stride + n], tracker);
  return checkValues(out, tracker);
}

/**
 * Solves `a x = b` on tracked numbers, for a flat, row-major square matrix. `out` may be `b`. Fails,
 * and the tracker with it, with `bad-size`, `not-finite`, `singular`, or `no-convergence` for the
 * rare matrix of over 20 rows whose pivots grow a millionfold. A replay says `branch-changed`
 * when the recorded pivots no longer serve.
 *
 * @example solve(x, a, b, tracker, createSolver(2));
 */
export function solve(
  out: TrackedVector,
  a: ReadonlyTrackedVector,
  b: ReadonlyTrackedVector,
  tracker: Tracker,
  solver: Solver,
): Status {
  const state = solver as SolverState;
  const n = b.length;
  if (n === 0 || n > state.size || a.length !== n * n || out.length !== n) {
    return refuse(tracker, BAD_SIZE);
  }
  let status = checkValues(a, tracker);
  if (status.ok) status = checkValues(b, tracker);
  if (!status.ok) return status;

  loadSystem(a, b, tracker, state);
  return solveLoaded(out, tracker, state);
}
