import { isSize } from "@microcalc/core/internal";

/** The workspace of `roots`. */
export interface RootFinder {
  /** The highest degree that it serves; −1 if it was made with a bad size. */
  readonly maxDegree: number;
}

export interface State extends RootFinder {
  /** The polynomial in hand, without its roots at 0, and its degree. */
  coefficients: Float64Array;
  count: number;
  /** The estimates of its roots, and how far each has come: one of the stages below. */
  re: Float64Array;
  im: Float64Array;
  stages: Uint8Array;
  /** Where a step leaves a complex result. */
  outRe: number;
  outIm: number;
}

export const MOVING = 0;
/** As close as working precision can tell. */
export const LOCATED = 1;
/** As close as twice that precision can tell. */
export const FINAL = 2;

const MAX_DEGREE = 256;

/** Makes the workspace for roots up to `maxDegree` (at most 256). It holds 3 doubles a degree. */
export function createRootFinder(maxDegree: number): RootFinder {
  const size = isSize(maxDegree, 0, MAX_DEGREE) ? maxDegree + 1 : 0;
  const state: State = {
    maxDegree: size - 1,
    coefficients: new Float64Array(size),
    count: 0,
    re: new Float64Array(size),
    im: new Float64Array(size),
    stages: new Uint8Array(size),
    outRe: 0,
    outIm: 0,
  };
  return state;
}

/** Leaves (a + ib) / (c + id) in `outRe` and `outIm`. Scaling keeps the squares in range. */
export function divideInto(state: State, a: number, b: number, c: number, d: number): void {
  const size = Math.abs(c) + Math.abs(d);
  c /= size;
  d /= size;
  state.outRe = (a * c + b * d) / (c * c + d * d) / size;
  state.outIm = (b * c - a * d) / (c * c + d * d) / size;
}

/** Distance of an estimate from `re + i·im`, along the axes. */
export function distanceTo(state: State, index: number, re: number, im: number): number {
  return Math.abs(state.re[index] - re) + Math.abs(state.im[index] - im);
}

/** Moves the estimate nearest to `re + i·im`, of those from `start` on, to `start`. */
export function bringNearest(state: State, start: number, re: number, im: number): void {
  let nearest = start;
  for (let i = start + 1; i < state.count; i++) {
    if (distanceTo(state, i, re, im) < distanceTo(state, nearest, re, im)) nearest = i;
  }
  exchange(state.re, start, nearest);
  exchange(state.im, start, nearest);
}

export function exchange(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
