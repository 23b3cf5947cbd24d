// The reverse sweep, done with entries: the weight of each, which is the derivative of the result by
// it, is appended to the tape. `work` holds the weight's entry, once there is one.
import { ACTIVE, isActive, spreadActivity } from "./activity";
import { append, appendConstant, appendUnary } from "./append";
import { ADD, CHAIN, NEGATE } from "./arithmetic";
import * as code from "./codes";
import type { TapeState } from "./types";

/** Adds to the weight of an operand of `entry`. Sums and differences have no `slope` entry. */
function addShare(entry: number, slope: number, isLeft: boolean, tape: TapeState): void {
  const operand = isLeft ? tape.lefts[entry] : tape.rights[entry];
  let share = tape.work[entry];
  if (slope >= 0) share = append(CHAIN, share, slope, tape);
  else if (!isLeft && tape.codes[entry] === code.SUBTRACT) share = appendUnary(NEGATE, share, tape);
  const sum = tape.work[operand];
  tape.work[operand] = sum === ACTIVE ? share : append(ADD, sum, share, tape);
}

function passWeights(first: number, entry: number, tape: TapeState): void {
  for (; entry > first && tape.status.ok; entry--) {
    if (tape.codes[entry] <= code.VARIABLE || tape.work[entry] <= ACTIVE) continue;
    const rule = tape.rules[tape.codes[entry]];
    for (let side = 0; side < 2; side++) {
      if (!isActive((side ? tape.rights : tape.lefts)[entry], first, tape)) continue;
      const recorder = side ? rule.recordRight : rule.recordLeft;
      const slope = recorder ? recorder(tape.lefts[entry], tape.rights[entry], entry, tape) : -1;
      if (recorder || rule.code <= code.SUBTRACT) addShare(entry, slope, !side, tape);
    }
  }
}

/** Appends the weights of the active entries from `first` on, for the result `last`. */
export function appendWeights(first: number, last: number, tape: TapeState): void {
  spreadActivity(first, last + 1, first, tape);
  if (!isActive(last, first, tape)) return;
  tape.work[last] = appendConstant(1, tape);
  // XS frees this frame for a call in tail position.
  return passWeights(first, last, tape);
}
