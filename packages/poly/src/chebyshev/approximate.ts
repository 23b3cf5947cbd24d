import type { ScalarFunction, Status, Vector } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_SIZE,
  BUSY,
  EPSILON,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
} from "@microcalc/core/internal";
import { finish } from "../vectors";
import type { Approximator, State } from "./approximator";
import { checkRange, sumSeries } from "./series";

/** Points off the grid at which a series is checked. */
const PROBES = 8;

/** `f` at the point of the range that `t` in [−1, 1] stands for. The ends are met exactly. */
function sample(f: ScalarFunction, lower: number, upper: number, t: number, state: State): number {
  const radius = (upper - lower) / 2;
  state.evaluations++;
  return f(t < 0 ? lower + radius * (1 + t) : upper - radius * (1 - t));
}

/** Turns every `stride`-th sample into the series that passes through them: a cosine transform. */
function interpolate(state: State, stride: number): void {
  const grid = state.grid;
  const samples = state.samples;
  const last = grid.length - 1;
  const top = last / stride;
  for (let k = 0; k <= top; k++) {
    let sum = (samples[0] / 2 + (k & 1 ? -samples[last] : samples[last]) / 2) / top;
    for (let j = stride; j < last; j += stride) {
      const angle = (j * k) % (2 * last);
      sum += (samples[j] / top) * grid[angle > last ? 2 * last - angle : angle];
    }
    state.series[k] = k === 0 || k === top ? sum : 2 * sum;
  }
}

/**
 * Drops terms of the series from `top` down, until it is within `limit` and one more would pass
 * the tolerance. Returns the degree, and adds the sizes of those terms to the error.
 */
function truncate(state: State, top: number, limit: number, tolerance: number): number {
  let kept = top;
  for (; kept > 0; kept--) {
    // The upper half also stands for the terms that the grid cannot see. At a kink, where they
    // fall off slowly, those add up to several times as much.
    const size = Math.abs(state.series[kept]) * (2 * kept > top ? 5 : 1);
    if (kept <= limit && 2 * kept <= top && state.error + size > tolerance) break;
    state.error += size;
  }
  return kept;
}

/** Writes the series to `out`, and adds what a `Float32Array` rounds away to the error. */
function store(out: Vector, top: number, tolerance: number, state: State): Status {
  for (let k = 0; k <= top; k++) {
    out[k] = state.series[k];
    state.error += Math.abs(out[k] - state.series[k]);
  }
  if (!finish(out, top + 1).ok) return NOT_FINITE;
  return state.error <= tolerance ? OK : NO_CONVERGENCE;
}

function refine(
  out: Vector,
  f: ScalarFunction,
  lower: number,
  upper: number,
  state: State,
): Status {
  const last = state.grid.length - 1;
  const limit = Math.min(out.length - 1, state.maxDegree);
  const firstStride = last / state.coarsest;
  let largest = 0;
  for (let stride = firstStride; ; stride /= 2) {
    // Each grid holds the one before it.
    const isFirst = stride === firstStride;
    for (let j = isFirst ? 0 : stride; j <= last; j += isFirst ? stride : 2 * stride) {
      state.samples[j] = sample(f, lower, upper, state.grid[j], state);
      largest = Math.max(largest, Math.abs(state.samples[j]));
      if (!isFinite(largest)) return NOT_FINITE;
    }
    interpolate(state, stride);
    const tolerance = Math.max(state.absTol, state.relTol * largest);
    state.error = 4 * EPSILON * largest;
    const top = truncate(state, last / stride, limit, tolerance);
    // On the grid a fast oscillation looks like a slow one. Steps of the golden ratio meet no grid.
    for (let probe = 1; probe <= PROBES && (state.error <= tolerance || stride === 1); probe++) {
      const t = 2 * ((probe * 0.6180339887) % 1) - 1;
      const miss = Math.abs(sample(f, lower, upper, t, state) - sumSeries(state.series, top, t));
      if (!isFinite(miss)) return NOT_FINITE;
      // Few probes will not have met the worst of what the grid has missed.
      if (miss > state.error) state.error = 4 * miss;
    }
    if (state.error <= tolerance || stride === 1) return store(out, top, tolerance, state);
  }
}

/**
 * Approximates `f` from `lower` to `upper`, ends included, by a Chebyshev series of as low a degree
 * as meets the tolerance. Writes it to `out`, padded with zeros, for `evaluateChebyshev` or
 * `fromChebyshev`. `approximator.error` is then an estimate of its largest error.
 *
 * With `no-convergence`, `out` holds the best series that it and the approximator have room for.
 * It also fails with `not-finite`, `bad-size`, `busy`, or `bad-argument` for an empty range or a
 * tolerance that is negative or NaN.
 *
 * @example approximate(series, Math.exp, 0, 1, createApproximator({ relTol: 1e-6 }))
 */
export function approximate(
  out: Vector,
  f: ScalarFunction,
  lower: number,
  upper: number,
  approximator: Approximator,
): Status {
  const state = approximator as State;
  if (state.busy) return BUSY;
  state.evaluations = 0;
  let status = checkRange(lower, upper);
  if (!(state.relTol >= 0 && state.absTol >= 0)) status = BAD_ARGUMENT;
  if (!(out.length > 0) || state.maxDegree < 0) status = BAD_SIZE;
  state.busy = true;
  try {
    status = status || refine(out, f, lower, upper, state);
  } finally {
    state.busy = false;
    if (status !== OK && status !== NO_CONVERGENCE) state.error = Infinity;
  }
  return status;
}
