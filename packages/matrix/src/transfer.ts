// Calls copy their inputs to the workspace and store their results last, so outputs may be inputs.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { NOT_FINITE, OK } from "@microcalc/core/internal";

/** Copies `count` numbers, and reads them back because a `Float32Array` can overflow. */
export function storeVector(out: Vector, values: ReadonlyVector, count: number): Status {
  let check = 0;
  while (count--) {
    out[count] = values[count];
    check += out[count] * 0;
  }
  return check === 0 ? OK : NOT_FINITE;
}
