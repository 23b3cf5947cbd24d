// Around a root of multiplicity m, working precision leaves m estimates scattered by about the m-th
// root of epsilon. It is a simple root of derivative m − 1, though, and can be found as that.
import { EPSILON } from "@microcalc/core/internal";
import { noise } from "./aberth";
import { bringNearest, distanceTo, FINAL, type State } from "./finder";
import { fineResidual, residual } from "./residual";

const NEWTON_STEPS = 8;

/** Brings the estimates that cannot be told from that at `start` next to it. Returns their end. */
export function gatherCluster(state: State, start: number): number {
  const re = state.re[start];
  const im = state.im[start];
  for (let end = start + 1; end < state.count; end++) {
    bringNearest(state, end, re, im);
    // p must be lost in rounding at two points on the way: one could be another root, by chance.
    for (let share = 0.382; share < 1; share += 0.325) {
      const wayRe = share * (state.re[end] - re);
      const wayIm = share * (state.im[end] - im);
      if (!(residual(state, re + wayRe, im + wayIm) <= 2 * noise(state))) return end;
    }
  }
  return state.count;
}

/** How far the gathered estimates reach: the last is the farthest from the first. */
function spanOf(state: State, start: number, end: number): number {
  return distanceTo(state, start, state.re[end - 1], state.im[end - 1]);
}

/** If the estimates from `start` to `end` surround one repeated root, they become that root. */
export function mergeCluster(state: State, start: number, end: number): void {
  const multiplicity = end - start;
  let re = 0;
  let im = 0;
  for (let i = start; i < end; i++) {
    re += state.re[i] / multiplicity;
    im += state.im[i] / multiplicity;
  }
  for (let step = 0; step < NEWTON_STEPS; step++) {
    if (!(fineResidual(state, multiplicity - 1, re, im) > EPSILON * EPSILON)) break;
    re -= state.outRe;
    im -= state.outIm;
    if (Math.abs(state.outRe) + Math.abs(state.outIm) < EPSILON * Math.abs(re)) break;
  }
  // Newton's method may have left for another root.
  if (!(distanceTo(state, start, re, im) <= 4 * spanOf(state, start, end))) return;
  // Roots that are only close leave residuals near epsilon; a repeated one, near its square.
  for (let order = multiplicity - 2; order >= 0; order--) {
    if (!(fineResidual(state, order, re, im) <= noise(state) * noise(state))) return;
  }
  for (let i = start; i < end; i++) {
    state.re[i] = re;
    state.im[i] = im;
    state.stages[i] = FINAL;
  }
}
