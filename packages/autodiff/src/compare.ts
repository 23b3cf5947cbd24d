import * as code from "./codes";
import { operate, readValue } from "./tracker";
import type { Rule, Tracked, Tracker, TrackerState } from "./types";

const LESS: Rule = { code: code.LESS, value: (a, b) => (a < b ? 1 : 0) };
const LESS_OR_EQUAL: Rule = { code: code.LESS_OR_EQUAL, value: (a, b) => (a <= b ? 1 : 0) };
const EQUAL: Rule = { code: code.EQUAL, value: (a, b) => (a === b ? 1 : 0) };
const NOT_EQUAL: Rule = { code: code.NOT_EQUAL, value: (a, b) => (a !== b ? 1 : 0) };

/** A tape keeps the outcome for replays. Once a tracker has failed, nothing holds, so loops end. */
function holds(rule: Rule, a: Tracked, b: Tracked, tracker: Tracker): boolean {
  const outcome = operate(rule, a, b, tracker);
  return readValue(outcome, tracker) === 1;
}

/** `a < b`, which a replay checks. False once the tracker has failed. */
export function less(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(LESS, a, b, tracker) : a < b;
}

/** `a <= b`, which a replay checks. False once the tracker has failed. */
export function lessOrEqual(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(LESS_OR_EQUAL, a, b, tracker) : a <= b;
}

/** `a > b`, which a replay checks. False once the tracker has failed. */
export function greater(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(LESS, b, a, tracker) : a > b;
}

/** `a >= b`, which a replay checks. False once the tracker has failed. */
export function greaterOrEqual(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(LESS_OR_EQUAL, b, a, tracker) : a >= b;
}

/** `a === b`, which a replay checks. False once the tracker has failed. */
export function equal(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(EQUAL, a, b, tracker) : a === b;
}

/** `a !== b`, which a replay checks. False once the tracker has failed. */
export function notEqual(a: Tracked, b: Tracked, tracker: Tracker): boolean {
  return (tracker as TrackerState).apply ? holds(NOT_EQUAL, a, b, tracker) : a !== b;
}
