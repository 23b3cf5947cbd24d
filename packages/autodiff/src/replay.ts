import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, BRANCH_CHANGED, NOT_FINITE, OK } from "@microcalc/core/internal";
import { ADD, COUNT, LESS, VARIABLE } from "./codes";
import { checkTape } from "./tape";
import type { Tape, TapeState } from "./types";

/** Lists from `start` on the entries with a code from `least` to `most`, and returns the list's end. */
function list(start: number, least: number, most: number, tape: TapeState): number {
  const { codes, schedule, count } = tape;
  for (let i = 0; i < count; i++) if (codes[i] >= least && codes[i] <= most) schedule[start++] = i;
  return start;
}

/**
 * Ends the recording, and prepares it for `replay`. Until it is reset, the tape answers questions
 * but is `full` for further operations. Fails as the tape has.
 */
export function lock(tape: Tape): Status {
  const state = tape as TapeState;
  const status = checkTape(tape);
  if (!status.ok) return status;
  state.variablesEnd = list(0, VARIABLE, VARIABLE, state);
  state.operationsEnd = list(state.variablesEnd, ADD, LESS - 1, state);
  state.comparisonsEnd = list(state.operationsEnd, LESS, COUNT, state);
  state.limit = 0;
  return OK;
}

function checkComparisons(tape: TapeState): Status {
  const { values, schedule, codes, lefts, rights, rules, comparisonsEnd } = tape;
  for (let i = tape.operationsEnd; i < comparisonsEnd; i++) {
    const entry = schedule[i];
    const outcome = rules[codes[entry]].value(values[lefts[entry]], values[rights[entry]]);
    if (outcome !== values[entry]) return BRANCH_CHANGED;
  }
  return OK;
}

// Espruino reads the whole text of a loop at every turn, so each kind of entry has a short one.
function recompute(point: ReadonlyVector, tape: TapeState): Status {
  let i = 0;
  let entry;
  const { values, schedule, codes, lefts, rights, rules } = tape;
  let end = tape.variablesEnd;
  while (i < end) if ((values[schedule[i]] = point[i++]) * 0 !== 0) return NOT_FINITE;
  end = tape.operationsEnd;
  while (i < end) {
    values[(entry = schedule[i++])] = rules[codes[entry]].value(
      values[lefts[entry]],
      values[rights[entry]],
    );
  }
  return i < tape.comparisonsEnd ? checkComparisons(tape) : OK;
}

/**
 * Runs a locked recording again at new inputs. Its tracked numbers stay valid, and give the new
 * values and derivatives. Fails with `bad-argument` if the tape is not locked, `bad-size`,
 * `not-finite`, or `branch-changed` if a comparison comes out the other way. After a failure the
 * tape gives no results until a replay succeeds, or it is reset.
 *
 * @param point - A value for each variable, in the order in which they were made.
 */
export function replay(point: ReadonlyVector, tape: Tape): Status {
  const state = tape as TapeState;
  if (state.limit !== 0 || state.capacity === 0)
    return state.status.ok ? BAD_ARGUMENT : state.status;
  return (state.status = point.length === state.variablesEnd ? recompute(point, state) : BAD_SIZE);
}
