import type { ReadonlyVector, Status } from "@microcalc/core";
import {
  BAD_ARGUMENT,
  BAD_HANDLE,
  BAD_SIZE,
  FULL,
  NOT_FINITE,
  OK,
  isSize,
} from "@microcalc/core/internal";
import { CONSTANT, COUNT, VARIABLE } from "./codes";
import { MAX_CAPACITY, SCALE, UNIT, drawBase, spoil } from "./handle";
import { put, refuse } from "./tracker";
import type { Rule, Tape, TapeState, Tracked, TrackedVector } from "./types";

// This runs for every operation, so it decodes and encodes handles in line.
function record(rule: Rule, a: Tracked, b: Tracked, tape: TapeState): Tracked {
  const { base, count, values } = tape;
  const left = a * SCALE - base;
  const right = b * SCALE - base;
  if (!(left >= 0 && left < count && right >= 0 && right < count)) return spoil(tape, BAD_HANDLE);
  if (count >= tape.limit) return spoil(tape, FULL);
  values[count] = rule.value(values[left], values[right]);
  tape.lefts[count] = left;
  tape.rights[count] = right;
  tape.codes[count] = rule.code;
  tape.rules[rule.code] = rule;
  tape.count = count + 1;
  return ((base + count) * UNIT) as Tracked;
}

function recordConstant(value: number, tape: TapeState): Tracked {
  const count = tape.count;
  if (count >= tape.limit) return spoil(tape, FULL);
  tape.values[count] = value;
  tape.codes[count] = CONSTANT;
  tape.count = count + 1;
  return ((tape.base + count) * UNIT) as Tracked;
}

/**
 * Makes a tape, for reverse mode. With a bad capacity, every call on it fails with `bad-size`.
 *
 * @param capacity - Entries of 23 bytes, up to 2²⁰. Each variable, constant and operation takes one.
 * @example const tape = createTape(100);
 */
export function createTape(capacity: number = 128): Tape {
  const size = isSize(capacity, 1, MAX_CAPACITY) ? capacity : 0;
  const Entries = size <= 65536 ? Uint16Array : Uint32Array;
  const rules: unknown[] = [];
  for (let code = 0; code < COUNT; code++) rules.push(0);
  const tape: TapeState = {
    apply: record,
    base: drawBase(),
    count: 0,
    values: new Float64Array(size),
    limit: size,
    lefts: new Entries(size),
    rights: new Entries(size),
    codes: new Uint8Array(size),
    rules: rules as Rule[],
    enter: recordConstant,
    status: size > 0 ? OK : BAD_SIZE,
    work: new Float64Array(size),
    capacity: size,
    kept: 0,
    schedule: new Entries(size),
    variablesEnd: 0,
    operationsEnd: 0,
    comparisonsEnd: 0,
    mode: "reverse",
  };
  return tape;
}

/** Whether `tape` is a tape that has not failed. */
export function checkTape(tape: Tape): Status {
  return tape.mode === "reverse" ? tape.status : BAD_ARGUMENT;
}

/**
 * Adds an input to the tape. The tape fails with `full`, or with `not-finite` if `value` is not.
 *
 * @example const x = variable(2.5, tape);
 */
export function variable(value: number, tape: Tape): Tracked {
  const state = tape as TapeState;
  const status = value * 0 === 0 ? checkTape(tape) : NOT_FINITE;
  if (!status.ok) {
    refuse(tape, status);
    return NaN as Tracked;
  }
  const x = recordConstant(value, state);
  if (state.status.ok) state.codes[state.count - 1] = VARIABLE;
  return x;
}

/**
 * Writes a new variable for each number of `point`. Fails with `bad-size`, `not-finite`, `full`, or
 * `bad-argument` if `out` is a `Float32Array`.
 */
export function variables(out: TrackedVector, point: ReadonlyVector, tape: Tape): Status {
  const length = point.length;
  if (out.length !== length) return refuse(tape, BAD_SIZE);
  for (let i = 0; i < length; i++) put(out, i, variable(point[i], tape), tape);
  return checkTape(tape);
}
