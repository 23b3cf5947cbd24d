import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NOT_FINITE, sharesMemory } from "@microcalc/core/internal";
import { powi } from "@microcalc/math";
import { allFinite, finish } from "../vectors";
import { type Cell, checkTerms, factorAt, factorCount } from "./cells";
import type { Factor, Term, Terms } from "./types";

function factorValue(factor: Factor, x: number): number {
  if (typeof factor !== "number") return factor && factor.value ? factor.value(x) : NaN;
  return factor === 0 ? 1 : factor === 1 ? x : factor === 2 ? x * x : powi(x, factor);
}

function factorSlope(factor: Factor, x: number): number {
  if (typeof factor !== "number") return factor.slope(x);
  return factor * factorValue(factor - 1, x);
}

/** The product of a cell's factors, leaving out that at index `skip`. */
function cellValue(cell: Cell, x: number, skip: number): number {
  if (!Array.isArray(cell)) return skip === 0 ? 1 : factorValue(cell as Factor, x);
  let product = 1;
  for (let i = 0; i < cell.length; i++) if (i !== skip) product *= factorValue(cell[i], x);
  return product;
}

/**
 * Value of a polynomial in several variables at `point`. NaN if a term does not have one factor
 * for each entry of `point`. Terms with the coefficient 0 are left out.
 *
 * @example evaluateTerms([[2.5, pow(2), sin], [-1, pow(0), pow(1)]], [x, y]) // 2.5·x²·sin y − y
 */
export function evaluateTerms(terms: Terms, point: ReadonlyVector): number {
  const variables = point.length;
  let sum = 0;
  for (let t = 0; t < terms.length; t++) {
    const term = terms[t];
    if (!term || term.length !== variables + 1) return NaN;
    let product = term[0] as number;
    if (product === 0) continue;
    // Counting by the term, not the point, lets the compiler unroll a constant polynomial.
    for (let v = 1; v < term.length; v++) product *= cellValue(term[v], point[v - 1], -1);
    sum += product;
  }
  return sum;
}

/** A term's partial derivative, by the product rule. */
function termSlope(term: Term, point: ReadonlyVector, variable: number): number {
  const cell = term[variable + 1];
  let sum = 0;
  for (let i = 0; i < factorCount(cell); i++) {
    const factor = factorAt(cell, i);
    if (factor === 0) continue;
    let product = (term[0] as number) * factorSlope(factor, point[variable]);
    for (let v = 0; v < point.length; v++) {
      product *= cellValue(term[v + 1], point[v], v === variable ? i : -1);
    }
    sum += product;
  }
  return sum;
}

/**
 * Writes the exact gradient of a polynomial in several variables at `point` to `out`.
 *
 * Fails with `bad-size` unless `out`, `point` and every term have the same number of variables,
 * `bad-argument` for what is not a factor, `aliased` if `out` is `point`, or `not-finite`.
 */
export function gradientOfTerms(out: Vector, terms: Terms, point: ReadonlyVector): Status {
  const variables = point.length;
  if (out.length !== variables) return BAD_SIZE;
  const status = checkTerms(terms, variables);
  if (!status.ok) return status;
  if (sharesMemory(out, point)) return ALIASED;
  if (!allFinite(point)) return NOT_FINITE;
  for (let v = 0; v < variables; v++) {
    let sum = 0;
    for (let t = 0; t < terms.length; t++) {
      if (terms[t][0] !== 0) sum += termSlope(terms[t], point, v);
    }
    out[v] = sum;
  }
  return finish(out, variables);
}
