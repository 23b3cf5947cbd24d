// Derivatives are put on a tape in two passes: entries first, values afterwards. That keeps the
// calls shallow, as XS has little stack.
import { FULL } from "@microcalc/core/internal";
import { CONSTANT } from "./codes";
import type { Rule, TapeState } from "./types";

function overflow(tape: TapeState): number {
  if (tape.status.ok) tape.status = FULL;
  return 0;
}

/** Appends an operation on two entries, and returns its entry: 0 if the tape is full. */
export function append(rule: Rule, left: number, right: number, tape: TapeState): number {
  if (tape.count >= tape.limit) return overflow(tape);
  tape.lefts[tape.count] = left;
  tape.rights[tape.count] = right;
  tape.codes[tape.count] = rule.code;
  tape.rules[rule.code] = rule;
  return tape.count++;
}

export function appendUnary(rule: Rule, operand: number, tape: TapeState): number {
  return append(rule, operand, operand, tape);
}

export function appendConstant(value: number, tape: TapeState): number {
  if (tape.count >= tape.limit) return overflow(tape);
  tape.values[tape.count] = value;
  tape.codes[tape.count] = CONSTANT;
  return tape.count++;
}

/** Works out the values of what was appended, from the entry `from` on. */
export function evaluateFrom(from: number, tape: TapeState): void {
  const { values, codes, lefts, rights, rules, count } = tape;
  for (let i = from; i < count; i++) {
    if (codes[i] !== CONSTANT)
      values[i] = rules[codes[i]].value(values[lefts[i]], values[rights[i]]);
  }
}
