import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, BRANCH_CHANGED, NOT_FINITE, OK } from "@microcalc/core/internal";
import { ADD, CONSTANT, DIVIDE, LESS, MULTIPLY, VARIABLE, SUBTRACT } from "./codes";
import { checkTape } from "./tape";
import type { Tape, TapeState } from "./types";

/**
 * Ends the recording, so that it can be replayed. Until it is reset, the tape answers questions but
 * is `full` for further operations. Fails as the tape has.
 */
export function lock(tape: Tape): Status {
  const status = checkTape(tape);
  if (status.ok) (tape as TapeState).limit = 0;
  return status;
}

function recompute(point: ReadonlyVector, tape: TapeState): Status {
  const { values, codes, lefts, rights, rules, count } = tape;
  let input = 0;
  for (let i = 0; i < count; i++) {
    const code = codes[i];
    if (code === ADD) values[i] = values[lefts[i]] + values[rights[i]];
    else if (code === MULTIPLY) values[i] = values[lefts[i]] * values[rights[i]];
    else if (code === CONSTANT) continue;
    else if (code === VARIABLE) {
      if ((values[i] = point[input++]) * 0 !== 0) return NOT_FINITE;
    } else if (code === SUBTRACT) values[i] = values[lefts[i]] - values[rights[i]];
    else if (code === DIVIDE) values[i] = values[lefts[i]] / values[rights[i]];
    else if (code < LESS) values[i] = rules[code].value(values[lefts[i]], values[rights[i]]);
    else if (values[i] !== rules[code].value(values[lefts[i]], values[rights[i]])) {
      return BRANCH_CHANGED;
    }
  }
  return OK;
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
  state.status = point.length === state.inputs ? recompute(point, state) : BAD_SIZE;
  return state.status;
}
