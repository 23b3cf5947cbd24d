// A cell is what a term holds for one variable: a factor, or a list of factors to multiply.
import type { Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, NOT_FINITE, OK } from "@microcalc/core/internal";
import type { Factor, Term, Terms } from "./types";

export type Cell = Term[number];

export function factorCount(cell: Cell): number {
  return Array.isArray(cell) ? cell.length : 1;
}

export function factorAt(cell: Cell, index: number): Factor {
  return Array.isArray(cell) ? cell[index] : (cell as Factor);
}

function isFactor(factor: Factor): boolean {
  return typeof factor === "number" ? factor === (factor | 0) : !!factor && !!factor.value;
}

/** Whether every term is a finite coefficient and a valid cell for each of the `variables`. */
export function checkTerms(terms: Terms, variables: number): Status {
  for (let t = 0; t < terms.length; t++) {
    const term = terms[t];
    if (!Array.isArray(term) || term.length !== variables + 1) return BAD_SIZE;
    if (typeof term[0] !== "number") return BAD_ARGUMENT;
    if (term[0] * 0 !== 0) return NOT_FINITE;
    for (let v = 1; v <= variables; v++) {
      for (let i = factorCount(term[v]) - 1; i >= 0; i--) {
        if (!isFactor(factorAt(term[v], i))) return BAD_ARGUMENT;
      }
    }
  }
  return OK;
}

/** The sum of a cell's powers. */
export function powerOf(cell: Cell): number {
  let power = 0;
  for (let i = factorCount(cell) - 1; i >= 0; i--) {
    const factor = factorAt(cell, i);
    if (typeof factor === "number") power += factor;
  }
  return power;
}

/** How often a cell holds the function `wanted`; without one, how many functions it holds. */
export function occurrences(cell: Cell, wanted?: Factor): number {
  let count = 0;
  for (let i = factorCount(cell) - 1; i >= 0; i--) {
    const factor = factorAt(cell, i);
    if (typeof factor !== "number" && (!wanted || factor === wanted)) count++;
  }
  return count;
}
