// The kernels that pivot. They follow packages/matrix/src/elimination.ts, with entry (i, j) in the
// local `aij`. Cofactors would be shorter, but lose all digits when several singular values are small.
import { each, exchange, less, list, magnitude, range, sum } from "./text";

/** The factors, with each row of L scaled by its unit. */
function scaledFactors(n: number): string {
  return list(range(0, n), (i) =>
    list(range(0, n), (j) => (j > i ? `a${i}${j}` : `a${i}${j} * unit${i}`)),
  );
}

/** Reads the matrix, and for each row its `unit`: 1 over the sum of its magnitudes. */
function load(n: number): string {
  const all = range(0, n);
  return `
    ${each(all, (i) => each(all, (j) => `let a${i}${j} = a[${i * n + j}];`))}
    ${each(all, (i) => `let unit${i} = 1 / (${sum(all, (j) => magnitude(`a${i}${j}`))});`)}`;
}

/** What else changes places when two rows do. */
type Companion = (first: number, second: number) => string;

/** Brings to row `k` the row whose entry in column `k` is largest beside the rest of it. */
function choosePivot(n: number, k: number, companion: Companion): string {
  const weight = (i: number): string => `${magnitude(`a${i}${k}`)} * unit${i}`;
  const challenge = (i: number): string => `
    if ((held = ${weight(i)}) > best) {
      best = held;
      ${each(range(0, n), (j) => exchange(`a${k}${j}`, `a${i}${j}`))}
      ${exchange(`unit${k}`, `unit${i}`)}
      ${companion(k, i)}
    }`;
  return `best = ${weight(k)};${each(range(k + 1, n), challenge)}`;
}

/**
 * Factors the matrix in its locals, with `best` and `held` as scratch. It leaves `volume`, the
 * determinant with the rows scaled to size 1.
 */
function factor(n: number, companion: Companion): string {
  const step = (k: number): string => {
    const rest = range(k + 1, n);
    return `
      ${choosePivot(n, k, companion)}
      ${k === 0 ? "let volume =" : "volume *="} best;
      ${each(rest, (j) => `a${k}${j} /= a${k}${k};`)}
      ${each(rest, (i) => each(rest, (j) => `a${i}${j} -= a${i}${k} * a${k}${j};`))}`;
  };
  return each(range(0, n), step);
}

/** The volume is at most 1, unless a row was so small that its unit overflowed. */
function judge(n: number, notFinite: string, singular: string): string {
  return `
    if (!(volume > CLEARLY_REGULAR && volume < 2)) {
      if (!isWithinRange(a, ${n}, volume)) return ${notFinite};
      if (!(pivotNoise(${scaledFactors(n)}) < NOISE_MARGIN)) return ${singular};
    }`;
}

/** Inverts the unit lower triangle `entry` into locals, and gives entries of |inverse|·|triangle|. */
function amplification(
  n: number,
  name: string,
  entry: (i: number, j: number) => string,
): { setUp: string; at: (i: number, j: number) => string } {
  const invert = (i: number, j: number): string =>
    `const ${name}${i}${j} = ${less(`-${entry(i, j)}`, range(j + 1, i), (k) => `${entry(i, k)} * ${name}${k}${j}`)};`;
  return {
    setUp: each(range(1, n), (i) => each(range(0, i), (j) => invert(i, j))),
    at: (i, j) =>
      sum(range(j, i + 1), (k) => {
        const factors = [k < i ? `${name}${i}${k}` : "", k > j ? entry(k, j) : ""];
        return `Math.abs(${factors.filter(Boolean).join(" * ")})`;
      }),
  };
}

/** The trace of |L⁻¹|·|L|·|U|·|U⁻¹|, which sums the sensitivities of the pivots. */
export function pivotNoise(n: number): string {
  const all = range(0, n);
  const lower = amplification(n, "lower", (i, j) => `a${i}${j}`);
  const upper = amplification(n, "upper", (i, j) => `a${j}${i}`);
  const below = (body: (i: number, j: number) => string): string =>
    each(all, (i) => each(range(0, i), (j) => body(i, j)));
  return `
    /** The shares of the pivots that may be rounding error, summed. Not finite if one is zero. */
    function pivotNoise(${list(all, (i) => list(all, (j) => `a${i}${j}: number`))}): number {
      // Both triangles get a unit diagonal, in a way that also cancels the scales of the columns.
      ${below((i, j) => `a${i}${j} /= a${j}${j}; a${j}${i} = (a${j}${i} * a${j}${j}) / a${i}${i};`)}
      ${lower.setUp}
      ${upper.setUp}
      let noise = ${n};
      ${below((i, j) => `noise += (${lower.at(i, j)}) * (${upper.at(i, j)});`)}
      return noise * EPSILON;
    }`;
}

export function solve(n: number): string {
  const all = range(0, n);
  const forward = (i: number): string =>
    `x${i} = (${less(`x${i}`, range(0, i), (j) => `a${i}${j} * x${j}`)}) / a${i}${i};`;
  const back = (i: number): string =>
    `x${i} -= ${sum(range(i + 1, n), (j) => `a${i}${j} * x${j}`)};`;
  return `
    /**
     * Solves \`a\`·x = \`b\` for a row-major ${n}×${n} matrix, and writes x to \`out\`, which may be \`b\`.
     * Pivots and fails as \`solve\` does.
     */
    export function mat${n}Solve(out: Vector, a: ReadonlyVector, b: ReadonlyVector): Status {
      if (out.length < ${n} || a.length < ${n * n} || b.length < ${n}) return BAD_SIZE;
      ${load(n)}
      ${each(all, (i) => `let x${i} = b[${i}];`)}
      let best: number, held: number;
      ${factor(n, (first, second) => exchange(`x${first}`, `x${second}`))}
      ${judge(n, "NOT_FINITE", "SINGULAR")}
      ${each(all, forward)}
      ${each(range(0, n - 1).reverse(), back)}
      // The first unknown depends on all others.
      if (x0 * 0 !== 0) return NOT_FINITE;
      ${each(all, (i) => `out[${i}] = x${i};`)}
      return ${sum(all, (i) => `out[${i}] * 0`)} === 0 ? OK : NOT_FINITE;
    }`;
}

export function inverse(n: number): string {
  const all = range(0, n);
  // The column of the inverse whose right-hand side has its 1 in row `first`, with zeros above.
  const column = (first: number): string => {
    const forward = (i: number): string =>
      `x${i} = ${i === first ? "1" : `-(${sum(range(first, i), (j) => `a${i}${j} * x${j}`)})`} / a${i}${i};`;
    const back = (i: number): string => {
      const known = sum(range(i + 1, n), (j) => `a${i}${j} * x${j}`);
      return i < first ? `x${i} = -(${known});` : `x${i} -= ${known};`;
    };
    const place = (i: number): string => `out[${i ? `${i * n} + ` : ""}row${first}]`;
    return `
      ${each(range(first, n), forward)}
      ${each(range(0, n - 1).reverse(), back)}
      ${each(all, (i) => `${place(i)} = x${i};`)}
      if (${sum(all, (i) => `${place(i)} * 0`)} !== 0) return NOT_FINITE;`;
  };
  return `
    /**
     * Writes the inverse of the ${n}×${n} matrix \`a\` to \`out\`, which may be \`a\`. Pivots and fails as
     * \`solve\` does.
     */
    export function mat${n}Inverse(out: Vector, a: ReadonlyVector): Status {
      if (out.length < ${n * n} || a.length < ${n * n}) return BAD_SIZE;
      ${load(n)}
      ${each(all, (i) => `let row${i} = ${i};`)}
      let best: number, held: number;
      ${factor(n, (first, second) => exchange(`row${first}`, `row${second}`))}
      ${judge(n, "NOT_FINITE", "SINGULAR")}
      let ${list(all, (i) => `x${i}: number`)};
      ${each(all, column)}
      return OK;
    }`;
}

/** The determinant of the given rows and columns, expanded along the first of those rows. */
function cofactors(rows: number[], cols: number[]): string {
  if (rows.length === 1) return `a${rows[0]}${cols[0]}`;
  const terms = cols.map((col, place) => {
    const minor = cofactors(
      rows.slice(1),
      cols.filter((other) => other !== col),
    );
    return `${place === 0 ? "" : place % 2 ? "-" : "+"} a${rows[0]}${col} * (${minor})`;
  });
  return terms.join(" ");
}

export function determinant(n: number): string {
  const all = range(0, n);
  // The units of the rows of each minor, from the smallest minor to the whole matrix.
  const scales = range(0, n - 1).reverse();
  const grow = (i: number): string =>
    `(held ${i === n - 2 ? `= unit${n - 1} *` : "*="} unit${i}) < 1e290`;
  return `
    /**
     * The determinant of the ${n}×${n} matrix \`a\`: exactly 0 if \`mat${n}Solve\` finds it \`singular\`, and
     * NaN if that finds it \`not-finite\`.
     */
    export function mat${n}Determinant(a: ReadonlyVector): number {
      if (a.length < ${n * n}) return NaN;
      ${load(n)}
      let best = ${cofactors(all, all)};
      let held: number;
      // Cofactors are exact for small integers, and good while they neither underflow nor cancel.
      if (${scales.map(grow).join(" && ")} && ${magnitude("best")} * held > 0.004 && best * 0 === 0) return best;
      let sign = 1;
      ${factor(n, () => "sign = -sign;")}
      ${judge(n, "NaN", "0")}
      return sign * balancedProduct(${list(range(0, 4), (i) => (i < n ? `a${i}${i}` : "1"))});
    }`;
}
