// Derivatives of any order, from truncated Taylor series in the inputs.
//
// First the slopes of all active entries are recorded, then the slopes of those, and so on. Then
// dy = p da + q db gives each coefficient of an entry y from lower ones of its slopes p and q.
// A term's number has the powers of the inputs as its digits, so multiplying terms adds their
// numbers. The coefficient of term t for entry i is `values[t * count + i]`: term 0 is the value.
import type { ReadonlyVector, Result, Status } from "@microcalc/core";
import { BAD_SIZE, FULL, NOT_FINITE, OK, fail, isSize, settle } from "@microcalc/core/internal";
import { INACTIVE, markInactive, markInputs, spreadActivity } from "./activity";
import { evaluateFrom } from "./append";
import { checkQuery } from "./checks";
import { ADD, CHAIN, MAX, SUBTRACT, VARIABLE } from "./codes";
import { serialOf, spoil } from "./handle";
import { borrow, giveBack } from "./scratch";
import type { ReadonlyTrackedVector, Tape, TapeState, Tracked } from "./types";

// The factorial of the next order overflows.
const MAX_ORDER = 170;
// `work` holds the entries of both slopes, each plus one, as two digits in this base.
const PAIR = 2097152;

/** Appends the slopes of the active entries from `entry` up to `to`, and notes them in `work`. */
function appendGeneration(entry: number, to: number, tape: TapeState): void {
  for (; entry < to; entry++) {
    if (tape.work[entry] === INACTIVE || tape.codes[entry] <= VARIABLE) continue;
    const rule = tape.rules[tape.codes[entry]];
    const left = tape.lefts[entry];
    const right = tape.rights[entry];
    if (rule.recordLeft && tape.work[left] !== INACTIVE) {
      tape.work[entry] = (rule.recordLeft(left, right, entry, tape) + 1) * PAIR;
    }
    if (rule.recordRight && tape.work[right] !== INACTIVE) {
      tape.work[entry] += rule.recordRight(left, right, entry, tape) + 1;
    }
  }
}

/** The degree of `part` over that of `term`, or 0 if `part` does not divide `term`. */
function weightOf(part: number, term: number, orders: ReadonlyVector): number {
  let partDegree = 0;
  let termDegree = 0;
  for (let i = 0; i < orders.length; i++) {
    const radix = orders[i] + 1;
    const partPower = part % radix;
    const termPower = term % radix;
    if (partPower > termPower) return 0;
    partDegree += partPower;
    termDegree += termPower;
    part = (part - partPower) / radix;
    term = (term - termPower) / radix;
  }
  return partDegree / termDegree;
}

function shareOf(change: number, slope: number, code: number): number {
  // Elsewhere 0 · ∞ must stay NaN: taking it as 0 would give wrong higher derivatives.
  return change === 0 || (slope === 0 && code >= CHAIN && code <= MAX) ? 0 : change * slope;
}

/** Adds to each coefficient of `term` what comes from the operands' coefficients of `part`. */
function addPart(term: number, part: number, weight: number, tape: TapeState): void {
  const { values, work, count } = tape;
  const changes = part * count;
  const slopes = (term - part) * count - 1;
  for (let i = 0; i < count; i++) {
    const pair = work[i];
    if (pair === INACTIVE) continue;
    const code = tape.codes[i];
    const isLinear = code === ADD || code === SUBTRACT;
    if (isLinear ? part !== term : pair === 0) continue;
    const a = values[changes + tape.lefts[i]];
    const b = values[changes + tape.rights[i]];
    let sum = isLinear ? (code === ADD ? a + b : a - b) : 0;
    const left = (pair / PAIR) | 0;
    const right = (pair - left * PAIR) | 0;
    if (left > 0) sum += shareOf(a, values[slopes + left], code);
    if (right > 0) sum += shareOf(b, values[slopes + right], code);
    values[term * count + i] += weight * sum;
  }
}

/** Works out all coefficients, and returns that of the last term for the entry `last`. */
function expand(
  last: number,
  inputs: ReadonlyTrackedVector,
  orders: ReadonlyVector,
  tape: TapeState,
): number {
  const { values, count } = tape;
  let terms = 1;
  for (let i = 0; i < orders.length; i++) terms *= orders[i] + 1;
  if (!tape.status.ok || terms * count > tape.capacity) return spoil(tape, FULL);
  for (let i = terms * count - 1; i >= count; i--) values[i] = 0;
  for (let i = 0, term = 1; i < orders.length; term *= orders[i++] + 1) {
    if (orders[i] > 0) values[term * count + serialOf(inputs[i], tape)] = 1;
  }
  for (let term = 1; term < terms; term++) {
    // The whole term comes last: it reads the operands' finished coefficients of the same term.
    for (let part = 1; part <= term; part++) {
      const weight = weightOf(part, term, orders);
      if (weight > 0) addPart(term, part, weight, tape);
    }
  }
  return values[(terms - 1) * count + last];
}

/** The sum of the orders, or NaN if one of them is out of range. */
function degreeOf(orders: ReadonlyVector): number {
  let degree = 0;
  for (let i = 0; i < orders.length; i++)
    degree += isSize(orders[i], 0, MAX_ORDER) ? orders[i] : NaN;
  return degree;
}

/** Turns a Taylor coefficient into a derivative. */
function report(out: Result, coefficient: number, orders: ReadonlyVector, status: Status): Result {
  let value = coefficient;
  for (let i = 0; i < orders.length; i++) for (let k = 2; k <= orders[i]; k++) value *= k;
  if (!status.ok) return fail(out, status, 0);
  return value * 0 === 0 ? settle(out, OK, value, 0, 0) : fail(out, NOT_FINITE, 0);
}

function recordAndExpand(
  out: Result,
  last: number,
  inputs: ReadonlyTrackedVector,
  orders: ReadonlyVector,
  tape: TapeState,
): Result {
  const count = tape.count;
  const limit = borrow(tape);
  for (let depth = degreeOf(orders), from = 0, to = last + 1; depth > 0; depth--) {
    spreadActivity(from, to, 0, tape);
    const next = tape.count;
    appendGeneration(from, to, tape);
    from = next;
    to = tape.count;
    markInactive(from, to, tape);
  }
  evaluateFrom(count, tape);
  const coefficient = expand(last, inputs, orders, tape);
  return report(out, coefficient, orders, giveBack(count, limit, OK, tape));
}

/**
 * A derivative of `y` of any order, pure or mixed. Its `error` and `evaluations` are 0. It borrows
 * free room on the tape, and leaves the tape as it was. Fails like `gradient`, or with `full`.
 *
 * @param orders - How often to differentiate by each of `inputs`: from 0 to 170.
 * @example partialDerivative(out, z, [x, y], [2, 1], tape); // ∂³z / ∂x² ∂y
 */
export function partialDerivative(
  out: Result,
  y: Tracked,
  inputs: ReadonlyTrackedVector,
  orders: ReadonlyVector,
  tape: Tape,
): Result {
  const state = tape as TapeState;
  const status = checkQuery(y, inputs, state);
  if (!status.ok) return fail(out, status, 0);
  if (orders.length !== inputs.length || !(degreeOf(orders) >= 0)) return fail(out, BAD_SIZE, 0);
  markInputs(inputs, state);
  return recordAndExpand(out, serialOf(y, state), inputs, orders, state);
}
