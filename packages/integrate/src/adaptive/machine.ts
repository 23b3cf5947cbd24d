// A driver calls `begin` and `addInterval`, then `sample` for each record that `advance` names.
// Calls are in tail position where they can be, as XS then reuses the caller's stack slots.
import type { ScalarFunction } from "@microcalc/core";
import { abs, finite, max } from "../builtins";
import { extrapolate, isThin, judgeProbe, shrinkToProbe } from "./extrapolate";
import { narrow, sampleQuarters } from "./locate";
import { applyRule, SECOND_LAST_NODE } from "./rule";
import {
  ABS_TOL,
  AT_CENTRE,
  AT_FROM,
  AT_TO,
  BEFORE,
  CENTRE,
  DOUBT,
  END,
  ERROR,
  FIRST_RECORD,
  FROM,
  GOAL,
  LEAF,
  LIMIT,
  LOCATE,
  MASS,
  NEXT,
  PATIENCE,
  PROBE,
  PROVEN,
  RATIO,
  RECORD_SIZE,
  REL_TOL,
  ROUGHNESS,
  RUN,
  SEED,
  SHED,
  SIDE,
  SPLIT,
  type State,
  TASK,
  TERMS,
  TO,
  VALUE,
  WHOLE,
} from "./state";

/** What `advance` gives instead of a record. The spare one then holds the sums of all intervals. */
export const DONE = -1;
const SPARE = 0;

/** Intervals to spend on the search for an integrand that seems to be zero. */
export const SEARCHES = 7;

/** An error that loses less than this share in a split is not taken to converge. */
const STALLED = 1 / 2048;

/** Splits toward one end after which an extrapolation is as good as it will get. */
const MOST_TERMS = 20;

export function begin(state: State): void {
  state[TASK] = SEED;
  state[RUN] = 0;
  state[PATIENCE] = 2;
  state[NEXT] = state[END] = FIRST_RECORD;
}

/** Adds the interval `from < to`. The caller sees to it that there is room. */
export function addInterval(state: State, from: number, to: number): void {
  const at = state[END];
  state[at + FROM] = from;
  state[at + TO] = to;
  state[at + AT_FROM] = state[at + AT_TO] = NaN;
  state[END] = at + RECORD_SIZE;
}

/** Takes the samples that `advance` asked for, and counts them. Doing so again overwrites them. */
export function sample(state: State, at: number, f: ScalarFunction): number {
  return state[TASK] === LOCATE ? sampleQuarters(state, f) : applyRule(state, at, f);
}

/** Splits the leaf at the centre of the record `source`. Gives its left part, or DONE if too thin. */
function split(state: State, source: number): number {
  const left = state[LEAF];
  const right = state[END];
  const cut = state[source + CENTRE];
  for (let end = left + FROM; end <= left + TO; end += TO) {
    if (!isThin(cut, state[end])) continue;
    // A point that was located may turn out to be an end.
    if (source === SPARE) state[end + 1] = state[AT_CENTRE];
    return DONE;
  }
  state[BEFORE] = state[left + ROUGHNESS];
  state[WHOLE] = state[left + VALUE];
  addInterval(state, cut, state[left + TO]);
  state[right + AT_TO] = state[left + AT_TO];
  state[right + AT_FROM] = state[left + AT_TO] = state[source + AT_CENTRE];
  state[left + TO] = cut;
  state[TASK] = SPLIT;
  return left;
}

/** Copies the leaf to the spare record, for a task that works there. */
function lendLeaf(state: State, task: number): number {
  for (let field = 0; field < RECORD_SIZE; field++) state[field] = state[state[LEAF] + field];
  state[TASK] = task;
  return SPARE;
}

/** Follows the half that holds nearly all of a split's error. Says whether to probe its end. */
function follow(state: State): boolean {
  let leaf = state[LEAF];
  let other = state[END] - RECORD_SIZE;
  let side = FROM;
  if (state[other + ROUGHNESS] > state[leaf + ROUGHNESS]) {
    other = leaf;
    leaf = state[LEAF] = state[END] - RECORD_SIZE;
    side = TO;
  }
  const roughness = state[leaf + ROUGHNESS];
  const ratio = (state[RATIO] = roughness / state[BEFORE]);
  const isConverging = ratio < 1 / 1024;
  if (isConverging) {
    // Converging this fast, the halves are far better than their parent, whose error now shows.
    const change = abs(state[leaf + VALUE] + state[other + VALUE] - state[WHOLE]);
    if (change < roughness) state[leaf + ERROR] = change;
    if (change < state[other + ROUGHNESS]) state[other + ERROR] = change;
  }
  if (isConverging || !(roughness > 4 * state[other + ROUGHNESS])) {
    state[RUN] = 0;
    return false;
  }
  // The rule misses what further splits would add: a geometric series, unless nothing shrinks.
  // Roughness can dip by chance, so the parent's counts too.
  const shrinkage = max(1 - ratio, STALLED);
  state[leaf + ERROR] = (16 * max(roughness, state[BEFORE])) / shrinkage;
  if (!state[RUN]++ || side !== state[SIDE] || shrinkage === STALLED) {
    state[TERMS] = state[PROVEN] = state[SHED] = 0;
    state[DOUBT] = Infinity;
    extrapolate(state, state[WHOLE], 1);
  }
  state[SIDE] = side;
  if (finite(state[leaf + side + 1])) return false;
  // Now and then, probe whether errors that do not shrink ever will.
  if (shrinkage === STALLED) return state[RUN] % 32 === 6;
  extrapolate(state, (state[SHED] += state[other + VALUE]) + state[leaf + VALUE], shrinkage);
  state[BEFORE] = roughness;
  return !state[PROVEN] && state[DOUBT] < roughness / 1e5;
}

/** No relative tolerance can be met where the integral cancels, so there its scale is its mass. */
export function setGoal(state: State): void {
  const size = abs(state[VALUE]);
  const floor = state[ABS_TOL] < 0 || size <= state[ERROR] ? state[MASS] / 1e3 : 0;
  state[GOAL] = max(state[ABS_TOL], state[REL_TOL] * max(size, floor));
}

/** Sums the intervals into the spare record, and gives the one with the largest error. */
function total(state: State): number {
  let worst = FIRST_RECORD;
  let value = 0;
  let error = 0;
  let mass = 0;
  for (let at = state[END]; (at -= RECORD_SIZE) >= FIRST_RECORD;) {
    value += state[at + VALUE];
    error += state[at + ERROR];
    mass += state[at + MASS];
    if (state[at + ERROR] > state[worst + ERROR]) worst = at;
  }
  state[VALUE] = value;
  // Rounding adds about 4 epsilons of the mass.
  state[ERROR] = error + mass / 1e15;
  state[MASS] = mass;
  setGoal(state);
  return worst;
}

/** Takes in the last samples, and gives the record to sample next, or DONE. `searches` is SEARCHES or 0. */
export function advance(state: State, searches: number): number {
  const end = state[END];
  const task = state[TASK];
  if (state[NEXT] < end) return (state[NEXT] += RECORD_SIZE) - RECORD_SIZE;
  if (task === LOCATE) {
    if (narrow(state)) return SPARE;
    state[RUN] = 0;
    if (split(state, SPARE) !== DONE) return state[LEAF];
  }
  if (task === PROBE) judgeProbe(state);
  if (task === SPLIT && follow(state)) {
    lendLeaf(state, PROBE);
    shrinkToProbe(state);
    return SPARE;
  }
  let leaf = state[LEAF];
  if (state[RUN] && state[PROVEN] && state[DOUBT] < state[leaf + ERROR]) {
    state[leaf + VALUE] = state[LIMIT] - state[SHED];
    state[leaf + ERROR] = state[DOUBT];
    // Deeper, rounding would only spoil the estimate. A centre at an end stops further splits.
    if (state[TERMS] > MOST_TERMS) state[leaf + CENTRE] = state[leaf + FROM];
  }
  let worst = total(state);
  if (end === state.length || !finite(state[ERROR])) return DONE;
  if (state[MASS] <= state[GOAL] && end < FIRST_RECORD + searches * RECORD_SIZE) {
    // Nothing seen so far: look closer and closer at the last end, then at the first. Cutting
    // at a node, where the integrand is known to be nothing, never cuts through a peak.
    const side = end < FIRST_RECORD + 4 * RECORD_SIZE ? TO : FROM;
    worst = side ? end - RECORD_SIZE : FIRST_RECORD;
    state[worst + CENTRE] += (state[worst + side] - state[worst + CENTRE]) * SECOND_LAST_NODE;
    state[RUN] = 0;
  } else if (!(state[ERROR] > max(state[GOAL], state[MASS] / 5e14))) return DONE;
  // Stay with a run until its leaf is good enough, as there is only one epsilon table.
  if (
    !state[RUN] ||
    (worst !== leaf && (state[TERMS] > MOST_TERMS || state[leaf + ERROR] < state[GOAL] / 4))
  ) {
    leaf = state[LEAF] = worst;
    state[RUN] = 0;
  }
  if (state[RUN] < state[PATIENCE] || !finite(state[leaf + state[SIDE] + 1]))
    return split(state, leaf);
  state[RUN] = state[TERMS] = 0;
  return lendLeaf(state, LOCATE);
}
