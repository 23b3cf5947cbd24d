// The reverse sweep, done with tracked operations: its results are on the tape like any others.
import type { Status } from "@microcalc/core";
import { BAD_HANDLE } from "@microcalc/core/internal";
import { ACTIVE, isActive, markInactive, recordSlope, spreadActivity } from "./activity";
import { add, chain, negate, plus, slopeOfOne } from "./arithmetic";
import { ADD, DERIVATIVE, HYPOT, SUBTRACT, VARIABLE } from "./codes";
import { serialOf } from "./handle";
import { checkTape } from "./tape";
import { constant, operate, readValue, refuse } from "./tracker";
import type { Rule, Slope, Tape, TapeState, Tracked, Tracker } from "./types";

// Where a function has no value it has no slope, though 1/x is finite where log x is not.
const WHERE_FINITE: Rule = {
  code: DERIVATIVE,
  value: (slope, y) => slope + y * 0,
  left: slopeOfOne,
};

function addShare(entry: number, share: Tracked, tape: TapeState): void {
  const sum = tape.work[entry];
  tape.work[entry] = sum === ACTIVE ? share : add(sum as Tracked, share, tape);
}

/** Passes the weight of `entry` on to one operand, and returns whether the slope was finite. */
function passOn(entry: number, operand: number, slope: Slope, tape: TapeState): boolean {
  const partial = recordSlope(slope, entry, tape);
  addShare(operand, chain(tape.work[entry] as Tracked, partial, tape), tape);
  return readValue(partial, tape) * 0 === 0;
}

/**
 * Replaces the mark of each active entry that `last` depends on with the handle of the derivative
 * of `last` by it. Returns whether all slopes on the way were finite.
 */
export function recordWeights(first: number, last: number, tape: TapeState): boolean {
  let isSmooth = true;
  spreadActivity(first, last + 1, first, tape);
  if (isActive(last, first, tape)) tape.work[last] = constant(1, tape);
  for (let i = last; i > first && tape.status.ok; i--) {
    const code = tape.codes[i];
    const weight = tape.work[i] as Tracked;
    if (code <= VARIABLE || weight <= ACTIVE) continue;
    const left = tape.lefts[i];
    const right = tape.rights[i];
    const rule = tape.rules[code];
    if (code === HYPOT && tape.values[i] === 0) isSmooth = false;
    const isLinear = code === ADD || code === SUBTRACT;
    if (isActive(left, first, tape)) {
      if (isLinear) addShare(left, weight, tape);
      else if (rule.left && !passOn(i, left, rule.left, tape)) isSmooth = false;
    }
    if (isActive(right, first, tape)) {
      if (isLinear) addShare(right, code === ADD ? weight : negate(weight, tape), tape);
      else if (rule.right && !passOn(i, right, rule.right, tape)) isSmooth = false;
    }
  }
  return isSmooth;
}

function failed(tracker: Tracker, status: Status): Tracked {
  refuse(tracker, status);
  return NaN as Tracked;
}

/**
 * The derivative of `y` by `x`, as a tracked number that can be used, differentiated and replayed
 * in turn. It needs a tape: on another tracker it gives NaN, and a `Forward` fails with
 * `bad-argument`. The tape fails with `full` or `bad-handle`.
 *
 * @example const mixed = differentiate(differentiate(z, x, tape), y, tape);
 */
export function differentiate(y: Tracked, x: Tracked, tracker: Tracker): Tracked {
  const tape = tracker as TapeState;
  const status = checkTape(tracker as Tape);
  if (!status.ok) return failed(tracker, status);
  const first = serialOf(x, tape);
  const last = serialOf(y, tape);
  if (first < 0 || last < 0) return failed(tracker, BAD_HANDLE);

  markInactive(first, last + 1, tape);
  tape.work[first] = ACTIVE;
  recordWeights(first, last, tape);
  const weight = tape.work[first];
  return operate(WHERE_FINITE, weight > ACTIVE ? (weight as Tracked) : constant(0, tape), y, tape);
}

/**
 * The derivative of `f` at `x`, as a tracked number. `f` gets a variable of its own, so that nested
 * derivatives stay apart even when they are taken at the same `x`. Fails like `differentiate`.
 *
 * @param data - Passed on to `f`: an outer variable, say, so that `f` need not be a closure.
 * @example derivative((y, tape, x) => add(x, y, tape), x, tape, x); // 1, not 2
 */
export function derivative<Extra = undefined>(
  f: (x: Tracked, tracker: Tracker, data: Extra) => Tracked,
  x: Tracked,
  tracker: Tracker,
  data?: Extra,
): Tracked {
  const own = plus(x, 0, tracker);
  return differentiate(f(own, tracker, data as Extra), own, tracker);
}
