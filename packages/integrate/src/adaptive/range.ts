import { abs, finite, max } from "../builtins";
import { addInterval, begin } from "./machine";
import { ERROR, HEADING, MASS, ORIGIN, type State, VALUE } from "./state";

/**
 * Begins an integral between two different numbers, from the lower to the higher, and says whether
 * the range is infinite. It is then folded into t on [−1, 0] and [0, 1], with both of its ends at
 * t = 0, where doubles are densest.
 */
export function beginRange(state: State, a: number, b: number): boolean {
  begin(state);
  if (finite(a) && finite(b)) {
    addInterval(state, a < b ? a : b, max(a, b));
    return false;
  }
  addInterval(state, 0, 1);
  addInterval(state, -1, 0);
  state[ORIGIN] = finite(a) ? a : b;
  state[HEADING] = a + b;
  return true;
}

/** Writes a result where a finished machine leaves its own: in the spare record. */
export function setSums(state: State, value: number, error: number, mass: number): void {
  state[VALUE] = value;
  state[ERROR] = error;
  state[MASS] = mass;
}

/** Whether there is anything between `a` and `b`. If not, it writes the result: 0, or NaN. */
export function isRange(state: State, a: number, b: number): boolean {
  if (a < b || b < a) return true;
  setSums(state, 0, 0, a === b ? 0 : NaN);
  return false;
}

/** On a half-line, negative t cover the first unit from the origin, and positive t the rest. */
export function unfold(state: State, t: number): number {
  if (!state[HEADING]) return (1 - abs(t)) / t;
  return state[ORIGIN] + (t < 0 ? -t : 1 / t) * (state[HEADING] > 0 ? 1 : -1);
}

/** An integrand's `value` at the unfolded `t`, times the slope of `unfold` there. */
export function stretch(state: State, t: number, value: number): number {
  return t < 0 && state[HEADING] ? value : value / t / t;
}
