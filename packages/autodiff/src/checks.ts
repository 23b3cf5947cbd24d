import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_HANDLE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { CONSTANT } from "./codes";
import { serialOf } from "./handle";
import { checkTape } from "./tape";
import { readValue, refuse } from "./tracker";
import type { ReadonlyTrackedVector, TapeState, Tracked, Tracker } from "./types";

/** Whether `y` is on the tape, and finite. */
export function checkOutput(y: Tracked, tape: TapeState): Status {
  const entry = serialOf(y, tape);
  if (entry < 0) return BAD_HANDLE;
  return tape.values[entry] * 0 === 0 ? OK : NOT_FINITE;
}

/** Whether the tape is sound and holds all of `inputs`, none of them as a constant. */
export function checkInputs(inputs: ReadonlyTrackedVector, tape: TapeState): Status {
  const status = checkTape(tape);
  if (!status.ok) return status;
  for (let i = inputs.length - 1; i >= 0; i--) {
    const entry = serialOf(inputs[i], tape);
    if (entry < 0) return BAD_HANDLE;
    if (tape.codes[entry] === CONSTANT) return BAD_ARGUMENT;
  }
  return OK;
}

/** Whether `y` can be differentiated by `inputs`. */
export function checkQuery(y: Tracked, inputs: ReadonlyTrackedVector, tape: TapeState): Status {
  const status = checkInputs(inputs, tape);
  return status.ok ? checkOutput(y, tape) : status;
}

/** Results are checked once they are written, as a `Float32Array` may have overflowed. */
export function checkFinite(numbers: ReadonlyVector): Status {
  for (let i = numbers.length - 1; i >= 0; i--) if (numbers[i] * 0 !== 0) return NOT_FINITE;
  return OK;
}

/** Whether the tracker is sound and all of `numbers` are finite. If they are not, it fails. */
export function checkValues(numbers: ReadonlyTrackedVector, tracker: Tracker): Status {
  for (let i = numbers.length - 1; i >= 0; i--) {
    if (readValue(numbers[i], tracker) * 0 !== 0) return refuse(tracker, NOT_FINITE);
  }
  return tracker.status;
}

/** Whether two arrays are one, or are views that share bytes. */
export function overlaps(first: ReadonlyVector, second: ReadonlyVector): boolean {
  const a = first as Float64Array;
  const b = second as Float64Array;
  // Espruino's `===` compares typed arrays by their contents.
  if (!a.buffer || !b.buffer) return !a.buffer && !b.buffer && a === b;
  return (
    a.buffer === b.buffer &&
    a.byteOffset < b.byteOffset + b.byteLength &&
    b.byteOffset < a.byteOffset + a.byteLength
  );
}
