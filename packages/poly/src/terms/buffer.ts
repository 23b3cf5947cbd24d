// Writing terms. The term to write is the product of two, `a` and `b`; without `b` it is just `a`.
import type { Status } from "@microcalc/core";
import { BAD_SIZE, FULL, isSize, NOT_FINITE, OK } from "@microcalc/core/internal";
import { type Cell, checkTerms, factorAt, factorCount, occurrences, powerOf } from "./cells";
import type { Factor, Term, TermBuffer, Terms } from "./types";

const MAX_FACTORS = 65536;

/**
 * Makes room for the result of `addTerms`, `subtractTerms` or `multiplyTerms`. It starts as the
 * zero polynomial, and serves wherever terms are read.
 *
 * @param maxFactors - Room for each variable of a term: x²·sin x takes 2, x·sin x·cos x takes 3.
 * The product of the three sizes is at most 65,536.
 */
export function createTerms(
  maxTerms: number,
  variables: number,
  maxFactors: number = 2,
): TermBuffer {
  const terms: TermBuffer = [];
  const isValid =
    isSize(maxTerms, 1, MAX_FACTORS) &&
    isSize(variables, 1, MAX_FACTORS) &&
    isSize(maxFactors, 1, MAX_FACTORS / maxTerms / variables);
  while (isValid && terms.length < maxTerms) {
    const term: TermBuffer[number] = [0];
    while (term.length <= variables) {
      const cell: Factor[] = [];
      while (cell.length < maxFactors) cell.push(0);
      term.push(cell);
    }
    terms.push(term);
  }
  return terms;
}

/** Whether `out` is shaped as `createTerms` makes it, and `p` and `q` have its variables. */
export function checkShapes(out: TermBuffer, p: Terms, q: Terms): Status {
  if (!Array.isArray(out[0])) return BAD_SIZE;
  const length = out[0].length;
  for (let t = 0; t < out.length; t++) {
    if (!Array.isArray(out[t]) || out[t].length !== length || length < 2) return BAD_SIZE;
    for (let v = 1; v < length; v++) {
      const cell = out[t][v];
      if (!Array.isArray(cell) || cell.length !== factorCount(out[0][1])) return BAD_SIZE;
    }
  }
  const status = checkTerms(p, length - 1);
  return status.ok ? checkTerms(q, length - 1) : status;
}

function isProduct(cell: Cell, a: Cell, b: Cell): boolean {
  if (powerOf(cell) !== powerOf(a) + powerOf(b)) return false;
  for (let i = factorCount(cell) - 1; i >= 0; i--) {
    const factor = factorAt(cell, i);
    if (occurrences(cell, factor) !== occurrences(a, factor) + occurrences(b, factor)) return false;
  }
  return occurrences(cell) === occurrences(a) + occurrences(b);
}

/** Index of the first term in use that has the factors of `a · b`; −1 if there is none. */
export function findLike(terms: Terms, a: Term, b?: Term): number {
  for (let t = 0; t < terms.length; t++) {
    let isLike = terms[t][0] !== 0;
    for (let v = 1; isLike && v < a.length; v++)
      isLike = isProduct(terms[t][v], a[v], b ? b[v] : 0);
    if (isLike) return t;
  }
  return -1;
}

/** Whether a term of `out` has room for the factors of `a · b`. */
export function hasRoom(out: TermBuffer, a: Term, b?: Term): boolean {
  for (let v = 1; v < a.length; v++) {
    const other = b ? b[v] : 0;
    const powers = powerOf(a[v]) + powerOf(other) === 0 ? 0 : 1;
    if (powers + occurrences(a[v]) + occurrences(other) > factorCount(out[0][v])) return false;
  }
  return true;
}

/** Copies the functions of `cell` to `out` from index `next` on. Returns the index after them. */
function copyFunctions(out: Factor[], next: number, cell: Cell): number {
  for (let i = 0; i < factorCount(cell); i++) {
    const factor = factorAt(cell, i);
    if (typeof factor !== "number") out[next++] = factor;
  }
  return next;
}

function writeProduct(out: Factor[], a: Cell, b: Cell): void {
  const power = powerOf(a) + powerOf(b);
  let next = 0;
  if (power !== 0) out[next++] = power;
  next = copyFunctions(out, copyFunctions(out, next, a), b);
  while (next < out.length) out[next++] = 0;
}

/** Adds `coefficient` times the factors of `a · b` to the like term of `out`, or to a free one. */
export function accumulate(out: TermBuffer, coefficient: number, a: Term, b?: Term): Status {
  if (coefficient === 0) return OK;
  let index = findLike(out, a, b);
  if (index < 0) {
    index = 0;
    while (index < out.length && out[index][0] !== 0) index++;
    if (index === out.length || !hasRoom(out, a, b)) return FULL;
    for (let v = 1; v < a.length; v++) writeProduct(out[index][v] as Factor[], a[v], b ? b[v] : 0);
  }
  out[index][0] += coefficient;
  return isFinite(out[index][0]) ? OK : NOT_FINITE;
}
