import type { Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE } from "@microcalc/core/internal";
import { checkFinite, checkInputs, checkOutput, checkQuery, overlaps } from "./checks";
import { serialOf } from "./handle";
import { sweepBack, sweepForward } from "./sweeps";
import type { ReadonlyTrackedVector, Tape, TapeState, Tracked } from "./types";

/** After a sweep back from the entry `last`, writes the gradient to one row of `out`. */
function writeRow(
  out: Vector,
  row: number,
  last: number,
  inputs: ReadonlyTrackedVector,
  tape: TapeState,
): void {
  const length = inputs.length;
  for (let i = 0; i < length; i++) {
    const entry = serialOf(inputs[i], tape);
    out[row * length + i] = entry > last ? 0 : tape.work[entry];
  }
}

function sweepRows(
  out: Vector,
  outputs: ReadonlyTrackedVector,
  inputs: ReadonlyTrackedVector,
  tape: TapeState,
): Status {
  for (let row = 0; row < outputs.length; row++) {
    const last = serialOf(outputs[row], tape);
    sweepBack(last, tape);
    writeRow(out, row, last, inputs, tape);
  }
  return checkFinite(out);
}

function sweepColumns(
  out: Vector,
  outputs: ReadonlyTrackedVector,
  inputs: ReadonlyTrackedVector,
  tape: TapeState,
): Status {
  const cols = inputs.length;
  for (let col = 0; col < cols; col++) {
    sweepForward(serialOf(inputs[col], tape), tape);
    for (let row = 0; row < outputs.length; row++) {
      out[row * cols + col] = tape.work[serialOf(outputs[row], tape)];
    }
  }
  return checkFinite(out);
}

/**
 * Writes the derivative of `y` by each of `inputs`, in one sweep back over the tape. The inputs are
 * variables or intermediate results. Fails with `bad-size`, `bad-handle`, `not-finite`,
 * `bad-argument` if an input is a constant, or as the tape has.
 *
 * @example gradient(slopes, multiply(x[0], x[1], tape), x, tape);
 */
export function gradient(
  out: Vector,
  y: Tracked,
  inputs: ReadonlyTrackedVector,
  tape: Tape,
): Status {
  const status = checkQuery(y, inputs, tape as TapeState);
  if (!status.ok) return status;
  if (out.length !== inputs.length) return BAD_SIZE;
  const last = serialOf(y, tape as TapeState);
  sweepBack(last, tape as TapeState);
  writeRow(out, 0, last, inputs, tape as TapeState);
  return checkFinite(out);
}

/**
 * Writes the derivative of each of `outputs` by each of `inputs`, flat and with a row for each
 * output. It sweeps forward or back, whichever takes fewer sweeps. Fails like `gradient`, or with
 * `aliased`.
 */
export function jacobian(
  out: Vector,
  outputs: ReadonlyTrackedVector,
  inputs: ReadonlyTrackedVector,
  tape: Tape,
): Status {
  const state = tape as TapeState;
  const rows = outputs.length;
  const cols = inputs.length;
  let status = checkInputs(inputs, state);
  for (let row = 0; row < rows && status.ok; row++) status = checkOutput(outputs[row], state);
  if (!status.ok) return status;
  if (out.length !== rows * cols) return BAD_SIZE;
  if (overlaps(out, outputs) || overlaps(out, inputs)) return ALIASED;
  return (rows <= cols ? sweepRows : sweepColumns)(out, outputs, inputs, state);
}
