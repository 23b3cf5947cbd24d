// Aberth's iteration moves all estimates at once: each takes Newton's step, pushed away by the
// others. Nothing is divided out of the polynomial, so errors do not pile up.
import { EPSILON } from "@microcalc/core/internal";
import { divideInto, FINAL, LOCATED, MOVING, type State } from "./finder";
import { fineResidual, residual } from "./residual";

const MAX_SWEEPS = 100;

/** The residual that rounding alone can cause. */
export function noise(state: State): number {
  return 2 * state.count * EPSILON;
}

/**
 * Spreads the estimates over circles. Each edge of the upper hull of the points (k, log |cₖ|) says
 * how many roots are about how large.
 */
export function spread(state: State): void {
  const coefficients = state.coefficients;
  // The direction turns by the golden angle, so that no two start together and none on an axis.
  let re = 0.8;
  let im = 0.6;
  for (let from = 0; from < state.count;) {
    const height = Math.log(Math.abs(coefficients[from]));
    let steepest = -Infinity;
    let to = state.count;
    for (let k = from + 1; k <= state.count; k++) {
      const slope = (Math.log(Math.abs(coefficients[k])) - height) / (k - from);
      if (slope >= steepest) {
        steepest = slope;
        to = k;
      }
    }
    for (; from < to; from++) {
      state.re[from] = Math.exp(-steepest) * re;
      state.im[from] = Math.exp(-steepest) * im;
      state.stages[from] = MOVING;
      const next = -0.737369 * re - 0.67549 * im;
      im = 0.67549 * re - 0.737369 * im;
      re = next;
    }
  }
}

/** Moves an estimate, given Newton's step. Returns the size of the move, relative to it. */
function move(state: State, index: number, stepRe: number, stepIm: number): number {
  const re = state.re[index];
  const im = state.im[index];
  let dampingRe = 1;
  let dampingIm = 0;
  for (let other = 0; other < state.count; other++) {
    if (other === index) continue;
    divideInto(state, stepRe, stepIm, re - state.re[other], im - state.im[other]);
    dampingRe -= state.outRe;
    dampingIm -= state.outIm;
  }
  divideInto(state, stepRe, stepIm, dampingRe, dampingIm);
  const size = Math.abs(state.outRe) + Math.abs(state.outIm);
  if (!isFinite(size)) return 0;
  state.re[index] = re - state.outRe;
  state.im[index] = im - state.outIm;
  return size / (Math.abs(re) + Math.abs(im));
}

/** One step in working precision. True once the estimate is as close as that can tell. */
function roughStep(state: State, index: number): boolean {
  const re = state.re[index];
  const im = state.im[index];
  if (!(residual(state, re, im) > noise(state))) return true;
  move(state, index, state.outRe * re - state.outIm * im, state.outRe * im + state.outIm * re);
  return false;
}

/** One step in twice the precision. True once more of them would not help. */
function fineStep(state: State, index: number): boolean {
  if (!(fineResidual(state, 0, state.re[index], state.im[index]) > EPSILON * EPSILON)) return true;
  return !(move(state, index, state.outRe, state.outIm) > 4 * EPSILON);
}

/** Iterates until every estimate has reached `stage`, `LOCATED` or `FINAL`. */
export function iterate(state: State, stage: typeof LOCATED | typeof FINAL): void {
  for (let sweep = 0, isDone = false; !isDone && sweep < MAX_SWEEPS; sweep++) {
    isDone = true;
    for (let i = 0; i < state.count; i++) {
      if (state.stages[i] >= stage) continue;
      if (stage === FINAL ? fineStep(state, i) : roughStep(state, i)) state.stages[i] = stage;
      else isDone = false;
    }
  }
}
