import type { Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE } from "@microcalc/core/internal";
import { ACTIVE, markInputs } from "./activity";
import { evaluateFrom } from "./append";
import { checkFinite, checkQuery, overlaps } from "./checks";
import { CHAIN, HYPOT } from "./codes";
import { serialOf } from "./handle";
import { borrow, giveBack } from "./scratch";
import { sweepBack } from "./sweeps";
import type { ReadonlyTrackedVector, Tape, TapeState, Tracked } from "./types";
import { appendWeights } from "./weights";

/**
 * Whether the gradient, recorded from the entry `count` on, met no infinite slope. Letting zero win
 * over one gives right gradients, but not right curvatures.
 */
function isSmooth(count: number, tape: TapeState): boolean {
  const { codes, values } = tape;
  for (let i = 0; i < count; i++) {
    if (codes[i] === HYPOT && values[i] === 0 && tape.work[i] > ACTIVE) return false;
  }
  for (let i = count; i < tape.count; i++) {
    if (codes[i] === CHAIN && values[tape.rights[i]] * 0 !== 0) return false;
  }
  return true;
}

/** Sweeps overwrite `work`, so each component of the gradient waits on the diagonal, as its entry. */
function parkGradient(out: Vector, inputs: ReadonlyTrackedVector, tape: TapeState): void {
  for (let i = 0; i < inputs.length; i++) {
    const weight = tape.work[serialOf(inputs[i], tape)];
    out[i * inputs.length + i] = weight > ACTIVE ? weight : -1;
  }
}

/** After the sweep for one component, writes its row up to the diagonal, and mirrors it. */
function writeRow(out: Vector, row: number, inputs: ReadonlyTrackedVector, tape: TapeState): void {
  const size = inputs.length;
  const last = out[row * size + row];
  for (let col = 0; col <= row; col++) {
    const entry = serialOf(inputs[col], tape);
    const value = entry > last ? 0 : tape.work[entry];
    out[row * size + col] = value;
    out[col * size + row] = value;
  }
}

function recordAndSweep(
  out: Vector,
  last: number,
  inputs: ReadonlyTrackedVector,
  tape: TapeState,
): Status {
  const count = tape.count;
  const limit = borrow(tape);
  appendWeights(0, last, tape);
  evaluateFrom(count, tape);
  if (!tape.status.ok || !isSmooth(count, tape)) return giveBack(count, limit, NOT_FINITE, tape);
  parkGradient(out, inputs, tape);
  for (let row = 0; row < inputs.length; row++) {
    last = out[row * inputs.length + row];
    if (last >= 0) sweepBack(last, tape);
    writeRow(out, row, inputs, tape);
  }
  return giveBack(count, limit, checkFinite(out), tape);
}

/**
 * Writes the second derivatives of `y` by `inputs`, as a flat symmetric matrix. It borrows free
 * room on the tape, typically three times the recording, and leaves the tape as it was. Fails like
 * `gradient`, or with `full` or `aliased`.
 */
export function hessian(
  out: Vector,
  y: Tracked,
  inputs: ReadonlyTrackedVector,
  tape: Tape,
): Status {
  const state = tape as TapeState;
  const status = checkQuery(y, inputs, state);
  if (!status.ok) return status;
  if (out.length !== inputs.length * inputs.length) return BAD_SIZE;
  if (overlaps(out, inputs)) return ALIASED;
  markInputs(inputs, state);
  return recordAndSweep(out, serialOf(y, state), inputs, state);
}
