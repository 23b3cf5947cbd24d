import { abs, finite } from "../builtins";
import { addInterval, begin } from "./machine";
import { ERROR, MASS, ORIGIN, type State, VALUE } from "./state";

/**
 * Begins an integral between two different numbers, from the lower to the higher, and says whether the range is infinite. It is then folded
 * by x = origin + (1 − |t|) / t, which puts infinity at t = 0, where doubles are densest.
 */
export function beginRange(state: State, a: number, b: number): boolean {
  const low = a < b ? a : b;
  const high = a < b ? b : a;
  begin(state);
  if (high === Infinity) addInterval(state, 0, 1);
  if (low === -Infinity) addInterval(state, -1, 0);
  else if (high < Infinity) {
    addInterval(state, low, high);
    return false;
  }
  state[ORIGIN] = finite(low) ? low : finite(high) ? high : 0;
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

export function unfold(state: State, t: number): number {
  return state[ORIGIN] + (1 - abs(t)) / t;
}
