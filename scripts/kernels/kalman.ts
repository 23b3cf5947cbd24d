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
function readRow(array: string, name: string, declaration = ""): string {
  return each(ALL, (j) => `${declaration} ${name}${j} = ${array}[${j ? "++at" : "at"}];`);
}

/** Espruino searches locals in the order of their declaration, so the busiest are declared first. */
function declare(names: string[], row: string): string {
  return `let ${[...names, ...ALL.map((j) => row + j)].map((name) => `${name}: number`)};`;
}

function project(): string {
  return `
    /** Writes F·U to \`out\` by columns. What it reads beyond a row of F only reaches unused columns. */
    export function projectUnrolled(out: Vector, transition: ReadonlyVector, factors: Vector, n: number): void {
      ${declare(["at", "i"], "f")}
      ${eachFactor((i, j) => (i < j ? `const u${i}${j} = factors[${placeOf(i, j)}];` : ""))}
      for (i = 0; i < n; i++) {
        at = i * n;
        ${readRow("transition", "f")}
        ${each(ALL, (j) => `out[${j ? `i + ${j * SIZE}` : "i"}] = ${timesU("f", j)};`)}
      }
    }`;
}

function spread(): string {
  // NaN passes both tests, and so reaches D. A reciprocal would be faster, but would move U by
  // rounding even where F is the identity, which a variance of 1e30 magnifies.
  const rotate = (j: number): string => `
    if ((taken = weight * v${j}) !== 0 && (total = d${j} + taken * v${j}) !== 0) {
      weight *= kept = d${j} / total;
      taken /= total;
      d${j} = total;
      ${each(range(0, j), (i) => `u${i}${j} = kept * (held = u${i}${j}) + taken * v${i}; v${i} -= v${j} * held;`)}
    }`;
  return `
    /** Adds to \`next\` the outer products of the \`columns\`, weighted by the D of \`current\`. */
    export function spreadUnrolled(next: Vector, current: Vector, columns: Vector, n: number): boolean {
      ${declare(["held", "taken", "kept", "total", "weight"], "v")}
      ${load("next")}
      for (let k = 0, at = 0; k < n; k++, at++) {
        weight = current[(k * (k + 3)) >> 1];
        ${readRow("columns", "v")}
        ${each(range(1, SIZE).reverse(), rotate)}
        d0 += weight * v0 * v0;
      }
      return (${storeAndSum("next")}) * 0 === 0;
    }`;
}

function absorb(): string {
  // `hj` is first a slope, then a slope along the columns of U, and last an entry of P·hᵀ.
  // NaN skips its step, which keeps the unused factors at 0; the residual shows it.
  const step = (j: number): string => `
    if ((h${j} = d${j} * (held = h${j}))) {
      ${j ? "pull = held * precision;" : ""}
      d${j} *= variance * (precision = 1 / (variance += held * h${j}));
      ${each(range(0, j), (i) => `u${i}${j} = (held = u${i}${j}) - pull * h${i}; h${i} += h${j} * held;`)}
    }`;
  return `
    /** As \`absorbAll\`, but it returns −1 at once for a measurement without noise. */
    export function absorbUnrolled(filter: Filter, count: number): number {
      ${declare(["held", "pull", "variance", "precision"], "h")}
      const { jacobian, nextState } = filter;
      let factors = filter.current;
      ${load("factors")}
      ${each(ALL, (j) => `let shift${j} = 0;`)}
      let mismatch = 0;
      for (let row = 0; row < count; row++) {
        variance = filter.noise[(row * (row + 3)) >> 1];
        if (variance < LEAST_VARIANCE) return -1;
        precision = 1 / variance;
        let at = row * filter.states;
        ${readRow("jacobian", "h")}
        const residual = filter.residuals[row] - (${sum(ALL, (j) => `h${j} * shift${j}`)});
        ${each(range(1, SIZE).reverse(), (j) => `h${j} = ${timesU("h", j)};`)}
        ${each(ALL, step)}
        held = residual * precision;
        mismatch += held * residual + variance * 0;
        ${each(ALL, (j) => `shift${j} += held * h${j};`)}
      }
      ${each(ALL, (j) => `nextState[${j}] = shift${j};`)}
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
    export const UNROLLED_STATES = ${SIZE};

    /** A division costs five products on XS, so the update takes reciprocals. This one's is finite. */
    const LEAST_VARIANCE = 1e-305;`,
    project(),
    spread(),
    absorb(),
  ];
}
