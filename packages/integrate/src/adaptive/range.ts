import { abs } from "../builtins";
import { addInterval, begin } from "./machine";
import { ERROR, MASS, ORIGIN, type State, VALUE } from "./state";

/**
 * Begins an integral over `low < high`, and says whether the range is infinite. It is then folded
 * by x = origin + (1 − |t|) / t, which puts infinity at t = 0, where doubles are densest.
 */
export function beginRange(state: State, low: number, high: number): boolean {
  begin(state);
  if (high === Infinity) addInterval(state, 0, 1);
  if (low === -Infinity) addInterval(state, -1, 0);
  else if (high < Infinity) {
    addInterval(state, low, high);
    return false;
  }
  state[ORIGIN] = isFinite(low) ? low : isFinite(high) ? high : 0;
  return true;
}

/** Writes a result where a finished machine leaves its own: in the spare record. */
export function setSums(state: State, value: number, error: number, mass: number): void {
  state[VALUE] = value;
  state[ERROR] = error;
  state[MASS] = mass;
}

export function unfold(state: State, t: number): number {
  return state[ORIGIN] + (1 - abs(t)) / t;
}
