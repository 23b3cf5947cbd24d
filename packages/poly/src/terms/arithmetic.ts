import type { Status } from "@microcalc/core";
import { ALIASED, FULL, NOT_FINITE, OK } from "@microcalc/core/internal";
import { accumulate, checkShapes, findLike, hasRoom } from "./buffer";
import type { TermBuffer, Terms } from "./types";

/** Whether `terms` holds a term of `out`, as a slice of it would. */
function borrows(terms: Terms, out: Terms): boolean {
  for (let t = 0; t < terms.length; t++) {
    for (let i = 0; i < out.length; i++) if (terms[t] === out[i]) return true;
  }
  return false;
}

function clear(out: TermBuffer): void {
  for (let t = 0; t < out.length; t++) out[t][0] = 0;
}

function scaleTerms(out: TermBuffer, factor: number): Status {
  let status = OK;
  for (let t = 0; t < out.length; t++) {
    out[t][0] *= factor;
    if (!isFinite(out[t][0])) status = NOT_FINITE;
  }
  return status;
}

/** Whether `out` can take in every term of `terms` beside its own. */
function canTake(out: TermBuffer, terms: Terms): boolean {
  let free = 0;
  for (let t = 0; t < out.length; t++) if (out[t][0] === 0) free++;
  for (let t = 0; t < terms.length; t++) {
    if (terms[t][0] === 0) continue;
    if (!hasRoom(out, terms[t])) return false;
    if (findLike(terms, terms[t]) === t && findLike(out, terms[t]) < 0) free--;
  }
  return free >= 0;
}

/** Writes `p + sign · q`. */
function combine(out: TermBuffer, p: Terms, q: Terms, sign: number): Status {
  let status = checkShapes(out, p, q);
  if (!status.ok) return status;
  if ((p !== out && borrows(p, out)) || (q !== out && borrows(q, out))) return ALIASED;
  if (p === out && q === out) return scaleTerms(out, 1 + sign);
  // In place, looking ahead keeps the input whole when there is no room.
  if ((p === out || q === out) && !canTake(out, p === out ? q : p)) return FULL;
  if (q === out) scaleTerms(out, sign);
  else if (p !== out) clear(out);
  for (let t = 0; status.ok && p !== out && t < p.length; t++) {
    status = accumulate(out, p[t][0] as number, p[t]);
  }
  for (let t = 0; status.ok && q !== out && t < q.length; t++) {
    status = accumulate(out, sign * (q[t][0] as number), q[t]);
  }
  return status;
}

/**
 * Writes `p + q` to `out`, which may be one of them, with like terms collected.
 *
 * Fails with `full` if `out` runs out of terms or factors, `bad-size` if the numbers of variables
 * differ, `bad-argument` for what is not a factor, or `not-finite`.
 */
export function addTerms(out: TermBuffer, p: Terms, q: Terms): Status {
  return combine(out, p, q, 1);
}

/** Writes `p − q` to `out`, as `addTerms` writes a sum. */
export function subtractTerms(out: TermBuffer, p: Terms, q: Terms): Status {
  return combine(out, p, q, -1);
}

/**
 * Writes `p · q` to `out`, with like terms collected. Powers of a variable add up; its functions
 * stay side by side. Fails as `addTerms` does, and with `aliased` if `out` is an input.
 *
 * @example multiplyTerms(out, [[2, pow(1)]], [[3, sin], [1, pow(2)]]) // 6·x·sin x + 2·x³
 */
export function multiplyTerms(out: TermBuffer, p: Terms, q: Terms): Status {
  let status = checkShapes(out, p, q);
  if (!status.ok) return status;
  if (borrows(p, out) || borrows(q, out)) return ALIASED;
  clear(out);
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; status.ok && j < q.length; j++) {
      status = accumulate(out, (p[i][0] as number) * (q[j][0] as number), p[i], q[j]);
    }
  }
  return status;
}
