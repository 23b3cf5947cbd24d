// An entry is active if it depends on an input of the derivative. Only those need slopes.
import { SUBTRACT, VARIABLE } from "./codes";
import { serialOf } from "./handle";
import type { ReadonlyTrackedVector, TapeState } from "./types";

export const INACTIVE = -1;
export const ACTIVE = 0;

export function markInactive(from: number, to: number, tape: TapeState): void {
  const work = tape.work;
  for (let i = from; i < to; i++) work[i] = INACTIVE;
}

/** Clears all marks, and sets those of `inputs`. */
export function markInputs(inputs: ReadonlyTrackedVector, tape: TapeState): void {
  markInactive(0, tape.count, tape);
  for (let i = inputs.length - 1; i >= 0; i--) tape.work[serialOf(inputs[i], tape)] = ACTIVE;
}

/** Entries before `first` have no marks, and count as inactive. */
export function isActive(entry: number, first: number, tape: TapeState): boolean {
  return entry >= first && tape.work[entry] !== INACTIVE;
}

/** Marks the entries from `from` up to `to` that have a slope and an active operand. */
export function spreadActivity(from: number, to: number, first: number, tape: TapeState): void {
  for (let i = from; i < to; i++) {
    const code = tape.codes[i];
    if (code <= VARIABLE || (code > SUBTRACT && !tape.rules[code].left)) continue;
    if (isActive(tape.lefts[i], first, tape) || isActive(tape.rights[i], first, tape)) {
      tape.work[i] = ACTIVE;
    }
  }
}
