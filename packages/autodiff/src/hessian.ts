import type { Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE } from "@microcalc/core/internal";
import { markInputs } from "./activity";
import { checkFinite, checkQuery, overlaps } from "./checks";
import { recordWeights } from "./differentiate";
import { serialOf } from "./handle";
import { borrow, giveBack } from "./scratch";
import { sweepBack } from "./sweeps";
import type { ReadonlyTrackedVector, Tape, TapeState, Tracked } from "./types";

/** Differentiates each component of the recorded gradient, and mirrors the lower triangle. */
function writeRows(out: Vector, inputs: ReadonlyTrackedVector, tape: TapeState): Status {
  const size = inputs.length;
  // The sweeps overwrite `work`, so each component's entry waits on the diagonal.
  for (let i = 0; i < size; i++) {
    out[i * size + i] = serialOf(tape.work[serialOf(inputs[i], tape)], tape);
  }
  for (let row = 0; row < size; row++) {
    const last = out[row * size + row];
    if (last >= 0) sweepBack(last, tape);
    for (let col = 0; col <= row; col++) {
      const entry = serialOf(inputs[col], tape);
      const value = entry > last ? 0 : tape.work[entry];
      out[row * size + col] = value;
      out[col * size + row] = value;
    }
  }
  return checkFinite(out);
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

  const count = state.count;
  const limit = borrow(state);
  markInputs(inputs, state);
  // Letting zero win over an infinite slope gives right gradients, but not right curvatures.
  const isSmooth = recordWeights(0, serialOf(y, state), state) && state.status.ok;
  return giveBack(count, limit, isSmooth ? writeRows(out, inputs, state) : NOT_FINITE, state);
}
