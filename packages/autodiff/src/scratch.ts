// Higher derivatives record on the free part of a tape, even a locked one, and then give it back.
import type { Status } from "@microcalc/core";
import { OK } from "@microcalc/core/internal";
import type { TapeState } from "./types";

/** Lifts any lock, and returns the limit to give to `giveBack`. */
export function borrow(tape: TapeState): number {
  const limit = tape.limit;
  tape.limit = tape.capacity;
  return limit;
}

/** Drops the entries from `count` on. Returns their failure, if any, or else `status`. */
export function giveBack(count: number, limit: number, status: Status, tape: TapeState): Status {
  const outcome = tape.status.ok ? status : tape.status;
  tape.count = count;
  tape.limit = limit;
  tape.status = OK;
  return outcome;
}
