// Bisection toward a singular end gives sums whose errors fall geometrically. Wynn's epsilon
// algorithm finds their limit, and a probe then checks that the singularity is really there.
import {
  AT_FROM,
  AT_TO,
  BEFORE,
  DOUBT,
  FIRST_RECORD,
  FROM,
  GOAL,
  LIMIT,
  RATIO,
  SIDE,
  type State,
  TABLE,
  TERMS,
  TO,
} from "./state";

/** Adds a term to the epsilon table, and keeps the entry that has moved least in two steps. */
export function extrapolate(state: State, term: number): void {
  const last = TABLE + 2 * state[TERMS]++;
  let before = 0;
  for (let at = TABLE; at <= last && at < FIRST_RECORD; at += 2) {
    const change = at < last ? term - state[at] : NaN;
    const doubt = 4 * (Math.abs(change) + Math.abs(state[at + 1]));
    // Only every other column holds estimates.
    if (at % 4 === 0 && doubt < state[DOUBT]) {
      state[DOUBT] = doubt;
      state[LIMIT] = term;
    }
    const next = before + 1 / change;
    before = state[at];
    state[at] = term;
    state[at + 1] = change;
    term = next;
  }
}

/** Whether the outer nodes of an interval between the two would round to its ends. */
export function isThin(x: number, y: number): boolean {
  return Math.abs(x - y) <= Math.abs(x) / 5e12;
}

/**
 * Shrinks the spare record to a sliver at the singular end, so thin that what it holds hardly
 * counts, and leaves in RATIO the roughness that the trend foretells for it. Without this probe,
 * 1 / sqrt(x + 1e-12) would pass for 1 / sqrt(x), and so would a divergent term with a small factor.
 */
export function shrinkToProbe(state: State): void {
  const end = state[state[SIDE]];
  const inner = FROM + TO - state[SIDE];
  let foretold = state[BEFORE];
  for (let level = 0; level < 200 && foretold > state[GOAL] / 100; level++) {
    if (isThin(end, state[inner])) break;
    state[inner] = (state[inner] + end) / 2;
    foretold *= state[RATIO];
  }
  state[AT_FROM] = state[AT_TO] = NaN;
  state[RATIO] = foretold;
}
