import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, isSize, NOT_FINITE, SINGULAR } from "@microcalc/core/internal";
import { hypot } from "@microcalc/math";
import { allFinite, fillFrom, finish } from "./vectors";

/** The workspace of `fit`. */
export interface Fitter {
  /** The residual sum of squares of the last fit; NaN if that failed. */
  readonly rss: number;
}

interface State {
  rss: number;
  /** Basis polynomial k + 1 is basis polynomial k times (x − nodes[k]) / widths[k]. */
  nodes: Float64Array;
  widths: Float64Array;
  /** The factor R of the QR decomposition, row after row, each followed by its entry of Qᵀy. */
  triangle: Float64Array;
  /** One sample's equation, and in the end the solution. */
  row: Float64Array;
}

const MAX_DEGREE = 40;

/**
 * Makes the workspace for fits up to `maxDegree` (at most 40), to any number of samples. It holds
 * about `(maxDegree + 5)² / 2` doubles.
 */
export function createFitter(maxDegree: number): Fitter {
  const size = isSize(maxDegree, 0, MAX_DEGREE) ? maxDegree + 1 : 0;
  const state: State = {
    rss: NaN,
    nodes: new Float64Array(size),
    widths: new Float64Array(size),
    triangle: new Float64Array((size * (size + 3)) / 2),
    row: new Float64Array(size + 1),
  };
  return state;
}

/**
 * Chooses a Newton basis whose nodes are samples, each where the basis polynomial before it is
 * largest (Leja's order). Unlike powers of x, it is well conditioned however the samples lie.
 * False if there are too few different ones.
 */
function chooseBasis(x: ReadonlyVector, size: number, state: State): boolean {
  const nodes = state.nodes;
  const widths = state.widths;
  const count = x.length;
  // Starting nearest to 0 spares the constant term most of the cancellation.
  nodes[0] = Infinity;
  for (let i = 0; i < count; i++) if (Math.abs(x[i]) < Math.abs(nodes[0])) nodes[0] = x[i];
  for (let k = 1; k < size; k++) {
    let largest = 0;
    for (let i = 0; i < count; i++) {
      const at = x[i];
      let value = 1;
      for (let j = 0; j < k - 1; j++) value *= (at - nodes[j]) / widths[j];
      value = Math.abs(value * (at - nodes[k - 1]));
      if (value > largest) {
        largest = value;
        nodes[k] = at;
      }
    }
    if (largest === 0) return false;
    widths[k - 1] = largest;
  }
  return count > 0;
}

/** Rotates the equation in `row` into the triangle (Givens), and returns its residual. */
function absorb(triangle: Vector, row: Vector, size: number): number {
  for (let k = 0, start = 0; k < size; start += size - k, k++) {
    // Column j of the triangle's row k is at start + j.
    const entry = row[k];
    if (entry === 0) continue;
    const pivot = triangle[start + k];
    const length = hypot(pivot, entry);
    const cosine = pivot / length;
    const sine = entry / length;
    triangle[start + k] = length;
    for (let j = k + 1; j <= size; j++) {
      const above = triangle[start + j];
      const below = row[j];
      triangle[start + j] = cosine * above + sine * below;
      row[j] = cosine * below - sine * above;
    }
  }
  return row[size];
}

/** Solves the triangle, and leaves the coefficients of the basis polynomials in `row`. */
function backSubstitute(triangle: Vector, row: Vector, size: number): void {
  let index = (size * (size + 3)) / 2;
  for (let k = size - 1; k >= 0; k--) {
    let rest = triangle[--index];
    for (let j = size - 1; j > k; j--) rest -= triangle[--index] * row[j];
    row[k] = rest / triangle[--index];
  }
}

/**
 * Multiplies the basis out, innermost bracket first, so that `row` holds ordinary coefficients.
 * False if one of them is too large or too small for a double.
 */
function toPowers(state: State, size: number): boolean {
  const row = state.row;
  for (let k = size - 2; k >= 0; k--) {
    for (let j = k + 1; j < size; j++) {
      const before = Math.abs(row[j]);
      row[j] /= state.widths[k];
      if (Math.abs(row[j]) < 1e-308 && before > 1e-290) return false;
      row[j - 1] -= state.nodes[k] * row[j];
    }
  }
  fillFrom(row, size, 0);
  return allFinite(row);
}

/**
 * Least-squares fit, by QR, of a polynomial of degree `out.length - 1` to the samples (`x`, `y`).
 * Afterwards `fitter.rss` is the sum of the squared residuals.
 *
 * Fails with `singular` if there are fewer different `x` than coefficients, `bad-size` if the
 * lengths of `x` and `y` differ or the degree is beyond the fitter's, or `not-finite`, also for a
 * coefficient outside the range of numbers.
 *
 * @example fit(line, [0, 1, 2], [1, 3, 5], createFitter(1)) // line is [1, 2]
 */
export function fit(out: Vector, x: ReadonlyVector, y: ReadonlyVector, fitter: Fitter): Status {
  const state = fitter as State;
  const size = out.length;
  const row = state.row;
  state.rss = NaN;
  if (!isSize(size, 1, row.length - 1) || x.length !== y.length) return BAD_SIZE;
  if (!allFinite(x) || !allFinite(y)) return NOT_FINITE;
  if (!chooseBasis(x, size, state)) return SINGULAR;
  fillFrom(state.triangle, 0, 0);
  let rss = 0;
  for (let i = 0; i < x.length; i++) {
    const at = x[i];
    row[0] = 1;
    for (let k = 1; k < size; k++) {
      row[k] = row[k - 1] * ((at - state.nodes[k - 1]) / state.widths[k - 1]);
    }
    row[size] = y[i];
    const residual = absorb(state.triangle, row, size);
    rss += residual * residual;
  }
  backSubstitute(state.triangle, row, size);
  if (!toPowers(state, size)) return NOT_FINITE;
  for (let k = 0; k < size; k++) out[k] = row[k];
  const status = finish(out, size);
  if (status.ok) state.rss = rss;
  return status;
}
