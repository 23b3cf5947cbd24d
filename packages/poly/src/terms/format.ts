import { appendTerm, formatPower } from "../format";
import { type Cell, factorAt, factorCount, occurrences, powerOf } from "./cells";
import type { Term, Terms } from "./types";

function product(left: string, right: string): string {
  return left && right ? left + "*" + right : left + right;
}

function formatCell(cell: Cell, name: string): string {
  let text = formatPower(name, powerOf(cell));
  for (let i = 0; i < factorCount(cell); i++) {
    const factor = factorAt(cell, i);
    if (typeof factor === "number") continue;
    const call = (factor ? factor.name : "?") + "(" + name + ")";
    // A function that comes again is shown once, with its power.
    if (i === 0 || (cell as Term).indexOf(factor) === i) {
      text = product(text, formatPower(call, occurrences(cell, factor)));
    }
  }
  return text;
}

/**
 * A polynomial in several variables as text. It allocates the string.
 *
 * @param names - Of the variables. The default is x, y, z; for more than three, x1, x2 and so on.
 * @example formatTerms([[2.5, pow(2), sin]]) // "2.5*x^2*sin(y)"
 */
export function formatTerms(terms: Terms, names?: readonly string[]): string {
  let sum = "";
  for (let t = 0; t < terms.length; t++) {
    const term = terms[t] || [];
    let factors = "";
    for (let v = 1; v < term.length; v++) {
      const name = (names && names[v - 1]) || (term.length > 4 ? "x" + v : "xyz".charAt(v - 1));
      factors = product(factors, formatCell(term[v], name));
    }
    sum = appendTerm(sum, term[0] as number, factors);
  }
  return sum || "0";
}
