import { BAD_HANDLE } from "@microcalc/core/internal";
import { ACTIVE, markInactive } from "./activity";
import { append, appendConstant, evaluateFrom } from "./append";
import { add } from "./arithmetic";
import { DERIVATIVE } from "./codes";
import { handleOf, serialOf } from "./handle";
import { checkTape } from "./tape";
import { constant, refuse } from "./tracker";
import type { Rule, Tape, TapeState, Tracked, Tracker } from "./types";
import { appendWeights } from "./weights";

// Where a function has no value it has no slope, though 1/x is finite where log x is not.
const WHERE_FINITE: Rule = {
  code: DERIVATIVE,
  value: (slope, y) => slope + y * 0,
  left: () => 1,
  recordLeft: (_a, _b, _y, tape) => appendConstant(1, tape),
};

function recordDerivative(first: number, last: number, tape: TapeState): Tracked {
  const count = tape.count;
  markInactive(first, last + 1, tape);
  tape.work[first] = ACTIVE;
  appendWeights(first, last, tape);
  const weight = tape.work[first] > ACTIVE ? tape.work[first] : appendConstant(0, tape);
  const entry = append(WHERE_FINITE, weight, last, tape);
  evaluateFrom(count, tape);
  return tape.status.ok ? handleOf(entry, tape) : (NaN as Tracked);
}

/**
 * The derivative of `y` by `x`, as a tracked number that can be used, differentiated and replayed
 * in turn. It needs a tape: on another tracker it gives NaN, and a `Forward` fails with
 * `bad-argument`. The tape fails with `full` or `bad-handle`.
 *
 * @example const mixed = differentiate(differentiate(z, x, tape), y, tape);
 */
export function differentiate(y: Tracked, x: Tracked, tracker: Tracker): Tracked {
  let status = checkTape(tracker as Tape);
  if (status.ok) {
    const first = serialOf(x, tracker as TapeState);
    const last = serialOf(y, tracker as TapeState);
    if (first >= 0 && last >= 0) return recordDerivative(first, last, tracker as TapeState);
    status = BAD_HANDLE;
  }
  refuse(tracker, status);
  return NaN as Tracked;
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
  const own = add(x, constant(0, tracker), tracker);
  const y = f(own, tracker, data as Extra);
  return differentiate(y, own, tracker);
}
