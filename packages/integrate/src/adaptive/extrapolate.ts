// Bisection toward a singular end gives sums whose errors fall geometrically. Wynn's epsilon
// algorithm finds their limit, and a probe then checks that the singularity is really there.
import { abs } from "../builtins";
import {
  AT_FROM,
  AT_TO,
  BEFORE,
  DOUBT,
  ERROR,
  TABLE_END,
  LEAF,
  LIMIT,
  MASS,
  PROVEN,
  RATIO,
  ROUGHNESS,
  SIDE,
  type State,
  TABLE,
  TERMS,
  TO,
} from "./state";

/** Adds a term to the epsilon table, and keeps the entry that has moved least in two steps. */
export function extrapolate(state: State, term: number, shrinkage: number): void {
  const last = TABLE + 2 * state[TERMS]++;
  const rounding = abs(term) / 4e15 / shrinkage / shrinkage;
  let before = 0;
  for (let at = TABLE; at <= last && at < TABLE_END; at += 2) {
    const change = at < last ? term - state[at] : NaN;
    const moved = abs(change);
    // One step is enough where it is so small that it cannot be chance.
    const doubt =
      rounding + 4 * (state[at + 1] < 1e3 * moved ? moved + state[at + 1] : 1e3 * moved);
    // Only every other column holds estimates.
    if (at % 4 === TABLE % 4 && doubt < state[DOUBT]) {
      state[DOUBT] = doubt;
      state[LIMIT] = term;
    }
    const next = before + 1 / change;
    before = state[at];
    state[at] = term;
    state[at + 1] = moved;
    term = next;
  }
}

/** Whether the outer nodes of an interval between the two would round to its ends. */
export function isThin(x: number, y: number): boolean {
  return abs(x - y) <= abs(x) / 5e12;
}

/**
 * Shrinks the spare record to a sliver at the singular end, so thin that what it holds hardly
 * counts, and leaves in BEFORE the roughness that the trend foretells for it. Without this probe,
 * 1 / sqrt(x + 1e-12) would pass for 1 / sqrt(x), and so would a divergent term with a small factor.
 */
export function shrinkToProbe(state: State): void {
  const end = state[state[SIDE]];
  const inner = TO - state[SIDE];
  for (
    let level = 200;
    level-- && state[BEFORE] > state[MASS] / 1e14 && !isThin(end, state[inner]);
  ) {
    state[inner] = (state[inner] + end) / 2;
    state[BEFORE] *= state[RATIO];
  }
  state[AT_FROM] = state[AT_TO] = NaN;
}

/**
 * Accepts the extrapolation unless the sliver is smooth, or much rougher than foretold. Formulas
 * often overflow this near to a singularity, so NaN is no evidence against it.
 */
export function judgeProbe(state: State): void {
  const found = state[ROUGHNESS];
  const leaf = state[LEAF];
  const rough = state[leaf + ROUGHNESS];
  if (state[TERMS] < 2) {
    // The errors were not shrinking: if they never do, the integral diverges.
    if (!(found < rough / 2)) state[leaf + ERROR] = Infinity;
  } else if (found < state[BEFORE] / 1e7 || found >= rough || found > 3 * state[BEFORE]) {
    state[DOUBT] = Infinity;
  } else state[PROVEN] = 1;
}
