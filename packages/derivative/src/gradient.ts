import type { ReadonlyVector, Result, ScalarField, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { aim, sampleField } from "./axis";
import { evaluateKnown } from "./known";
import { CALLS, FIRST, SIZE, WORST } from "./layout";
import { leanGradient } from "./lean";
import { begin, finish, readiness, record, select } from "./call";
import type { Differentiator, Field } from "./types";

/** Writes the gradient if that takes no search, and says whether it did. */
export function directGradient(slopes: Vector, f: Field, work: Differentiator): boolean {
  const table = work.table;
  if (f.first) evaluateKnown(slopes, table[SIZE], f.first, work);
  else if (work.step) {
    const calls = leanGradient(slopes, f as ScalarField, work.points[table[SIZE]], work);
    table[CALLS] += calls;
    table[WORST] = Infinity;
  } else return false;
  return true;
}

/** `out` is written only once all calls of `f` are over, so `f` may use it too. */
function deliver(out: Vector, work: Differentiator): Status {
  const slopes = work.values[work.table[SIZE]];
  for (let i = 0; i < slopes.length; i++) out[i] = slopes[i];
  work.table[FIRST] = NaN;
  return finish(out, slopes.length, work);
}

/** Writes the gradient at the point that `begin` copied, and frees `work`. */
function runGradient(out: Vector, f: Field, work: Differentiator): Status {
  const slopes = work.values[work.table[SIZE]];
  try {
    if (!directGradient(slopes, f, work)) {
      select(work, 0, 0);
      for (let i = 0; i < slopes.length; i++) {
        work.rule(work as unknown as Result, sampleField, f, aim(i, work), 1, 0);
        record(slopes, i, work);
      }
    }
    return deliver(out, work);
  } finally {
    work.busy = false;
  }
}

/** The whole call with a fixed step, which has no use for the bookkeeping of a search. */
function fixedGradient(
  out: Vector,
  f: ScalarField,
  point: ReadonlyVector,
  work: Differentiator,
): Status {
  const size = point.length;
  const status = out.length >= size ? readiness(work, size) : BAD_SIZE;
  if (!status.ok) return status;
  const copy = work.points[size];
  const slopes = work.values[size];
  let i;
  for (i = 0; i < size; i++) copy[i] = point[i];
  work.busy = true;
  try {
    work.evaluations = leanGradient(slopes, f, copy, work);
  } finally {
    work.busy = false;
  }
  work.error = Infinity;
  let check = 0;
  while (i--) {
    out[i] = slopes[i];
    check += out[i] * 0;
  }
  return check === 0 ? OK : NOT_FINITE;
}

/**
 * The first derivatives of `f` in each variable. `out` may be `point`.
 *
 * Fails with `bad-size` if `out` is too short or the point longer than the differentiator's
 * `maxSize`, with `not-finite` and `busy`, and with `no-convergence`: then `out` holds the best
 * estimates.
 *
 * @example gradient(slopes, (v) => v[0] * v[1], [1, 2], diff) // slopes is [2, 1]
 */
export function gradient(
  out: Vector,
  f: ScalarField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  if (diff.step && !(f as Field).first) return fixedGradient(out, f, point, diff);
  const status = out.length >= point.length ? begin(diff, point) : BAD_SIZE;
  return status.ok ? runGradient(out, f, diff) : status;
}
