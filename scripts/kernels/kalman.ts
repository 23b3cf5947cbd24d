// The loops of packages/kalman/src/factor-updates.ts with the factors in locals: `uij` above the
// diagonal and `dj` on it. A filter with fewer states has zeros in the rest, which skip their steps.
import { each, range, sum } from "./text";

const SIZE = 6;
const ALL = range(0, SIZE);

const nameOf = (i: number, j: number): string => (i === j ? `d${j}` : `u${i}${j}`);
const placeOf = (i: number, j: number): number => (j * (j + 1)) / 2 + i;

function eachFactor(body: (i: number, j: number) => string): string {
  return each(ALL, (j) => each(range(0, j + 1), (i) => body(i, j)));
}

function load(array: string): string {
  return eachFactor((i, j) => `let ${nameOf(i, j)} = ${array}[${placeOf(i, j)}];`);
}

/** Stores the factors, and gives their sum, which shows whether all are finite. */
function storeAndSum(array: string): string {
  return sum(ALL, (j) =>
    sum(range(0, j + 1), (i) => `(${array}[${placeOf(i, j)}] = ${nameOf(i, j)})`),
  );
}

/** Entry `j` of the row vector `name` times U. */
function timesU(name: string, j: number): string {
  return sum(range(0, j + 1), (i) => (i < j ? `${name}${i} * u${i}${j}` : `${name}${j}`));
}

/** Reads `SIZE` numbers on from `at`, and leaves that at the last. */
function readRow(array: string, name: string, declaration: string): string {
  return each(ALL, (j) => `${declaration} ${name}${j} = ${array}[${j ? "++at" : "at"}];`);
}

function project(): string {
  return `
    /** Writes F·U to \`out\` by columns. What it reads beyond a row of F only reaches unused columns. */
    export function projectUnrolled(out: Vector, transition: ReadonlyVector, factors: Vector, n: number): void {
      ${eachFactor((i, j) => (i < j ? `const u${i}${j} = factors[${placeOf(i, j)}];` : ""))}
      for (let i = 0; i < n; i++) {
        let at = i * n;
        ${readRow("transition", "f", "const")}
        ${each(ALL, (j) => `out[${j ? `i + ${j * SIZE}` : "i"}] = ${timesU("f", j)};`)}
      }
    }`;
}

function spread(): string {
  const rotate = (j: number): string => `
    if (v${j} && weight && (total = d${j} + (taken = weight * v${j}) * v${j})) {
      ${j ? `weight *= kept = d${j} / total; taken /= total;` : ""}
      d${j} = total;
      ${each(range(0, j), (i) => `u${i}${j} = kept * (total = u${i}${j}) + taken * v${i}; v${i} -= v${j} * total;`)}
    }`;
  return `
    /** Adds to \`next\` the outer products of the \`columns\`, weighted by the D of \`current\`. */
    export function spreadUnrolled(next: Vector, current: Vector, columns: Vector, n: number): boolean {
      ${load("next")}
      let total: number, kept: number, taken: number;
      for (let k = 0, at = 0; k < n; k++, at++) {
        let weight = current[(k * (k + 3)) >> 1];
        ${each(ALL, (j) => `${j < SIZE - 1 ? "let" : "const"} v${j} = columns[${j ? "++at" : "at"}];`)}
        if ((${sum(ALL, (j) => `v${j}`)}) * 0 !== 0) return false;
        ${each([...ALL].reverse(), rotate)}
      }
      return (${storeAndSum("next")}) * 0 === 0;
    }`;
}

function absorb(): string {
  // `hj` is first a slope, then a slope along the columns of U, and last an entry of P·hᵀ.
  const step = (j: number): string => `
    if ((h${j} = d${j} * (pull = h${j}))) {
      held = variance;
      d${j} *= held / (variance += pull * h${j});
      ${j ? "pull /= held;" : ""}
      ${each(range(0, j), (i) => `u${i}${j} = (held = u${i}${j}) - pull * h${i}; h${i} += h${j} * held;`)}
    }`;
  return `
    /** As \`absorbAll\`, but it returns −1 at once for a measurement without noise. */
    export function absorbUnrolled(filter: Filter, count: number): number {
      const { jacobian, nextState: shift } = filter;
      let factors = filter.current;
      ${load("factors")}
      let mismatch = 0;
      let pull: number, held: number;
      for (let row = 0; row < count; row++) {
        let variance = filter.noise[(row * (row + 3)) >> 1];
        if (!variance) return -1;
        let at = row * filter.states;
        ${readRow("jacobian", "h", "let")}
        const residual = filter.residuals[row] - (${sum(ALL, (j) => `h${j} * shift[${j}]`)});
        ${each(range(1, SIZE).reverse(), (j) => `h${j} = ${timesU("h", j)};`)}
        ${each(ALL, step)}
        held = residual / variance;
        mismatch += held * residual + variance * 0;
        ${each(ALL, (j) => `shift[${j}] += held * h${j};`)}
      }
      factors = filter.next;
      return mismatch + (${storeAndSum("factors")}) * 0;
    }`;
}

export function kalmanKernels(): string[] {
  return [
    `
    import type { ReadonlyVector, Vector } from "@microcalc/core";
    import type { Filter } from "../types";

    /** The most states that these kernels take. Their arrays must have room for so many. */
    export const UNROLLED_STATES = ${SIZE};`,
    project(),
    spread(),
    absorb(),
  ];
}
