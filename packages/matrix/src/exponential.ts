// Scaling and squaring on a Taylor series, which needs two matrices where a Padé quotient needs five.
import type { Status, Vector } from "@microcalc/core";
import { BAD_SIZE, EPSILON, NO_CONVERGENCE, NOT_FINITE } from "@microcalc/core/internal";
import { addRange, divideRange, setUnit, swap } from "./lines";
import { largestSum } from "./norms";
import { fits, hasShape } from "./shape";
import { loadLines, storeColumns } from "./transfer";
import type { Matrix, ReadonlyMatrix, Workspace } from "./types";

/** At this norm the series takes 14 terms; halving it again would cost a squaring to save two. */
const LARGEST_NORM = 0.5;

/** The square of a rate of exchange, 1e13, at which the squarings leave three digits. */
const LARGEST_COUPLING = 1e26;

/**
 * Whether two states drive each other so fast that rounding decides the result, as in a turn of
 * 1e16 radians. A huge entry that acts in one direction only does no such harm.
 */
function isTooCoupled(a: Vector[], n: number): boolean {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) if (Math.abs(a[i][j] * a[j][i]) > LARGEST_COUPLING) return true;
  }
  return false;
}

/** Adds `matrix`·`vector` to `out`. Matrices are held by columns. */
function addProduct(out: Vector, matrix: Vector[], vector: Vector, n: number): void {
  for (let k = 0; k < n; k++) if (vector[k]) addRange(out, vector[k], matrix[k], 0, n);
}

/** The degree after which the terms no longer change exp(A) − I. */
function degreeFor(norm: number): number {
  let degree = 1;
  for (let next = norm / 2; next > EPSILON / 2; next *= norm / (degree + 1)) degree++;
  return degree;
}

/** Writes exp(`a`) − I to `sum`, a column at a time, by Horner's rule. */
function sumSeries(sum: Vector[], a: Vector[], spare: Vector[], degree: number, n: number): void {
  for (let j = 0; j < n; j++) {
    setUnit(spare[0], -1, n);
    for (let term = degree; term > 0; term--) {
      spare[0][j] += 1;
      const next = term > 1 ? spare[1] : sum[j];
      setUnit(next, -1, n);
      addProduct(next, a, spare[0], n);
      divideRange(next, term, 0, n);
      swap(spare, 0, 1);
    }
  }
}

/**
 * Squares S + `rest` into S + `out`, where S is diagonal and holds the `ones`. With those kept
 * apart, entries near 1 lose no digits however often the matrix was halved. An entry that decays
 * takes its 1 back, to stay accurate on its way to 0.
 */
function square(out: Vector[], rest: Vector[], ones: Vector, n: number): void {
  for (let j = 0; j < n; j++) {
    if (ones[j] && rest[j][j] < -0.5) {
      rest[j][j] += 1;
      ones[j] = 0;
    }
  }
  for (let j = 0; j < n; j++) {
    const column = out[j];
    for (let i = 0; i < n; i++) column[i] = (ones[i] + ones[j]) * rest[j][i];
    addProduct(column, rest, rest[j], n);
  }
}

/**
 * Writes the matrix exponential of `a` to `out`, which may be `a`. Exp(A·t) advances the linear
 * system x′ = A·x by the time t. Fails with `bad-size`, `not-finite`, or `no-convergence` if two
 * mirrored entries multiply to more than 1e26 in size, as those of a turn beyond 1e13 radians do.
 */
export function exponential(out: Matrix, a: ReadonlyMatrix, workspace: Workspace): Status {
  const n = a.rows;
  if (!fits(a, n, n, workspace) || !hasShape(out, n, n)) return BAD_SIZE;
  let { down: other, across: result } = workspace;
  const norm = largestSum(a, true);
  let divisor = 1;
  while (norm > LARGEST_NORM * divisor) divisor *= 2;
  if ((norm + divisor) * 0 !== 0) return NOT_FINITE;
  loadLines(other, a, true);
  if (isTooCoupled(other, n)) return NO_CONVERGENCE;
  const ones = workspace.spare[2];
  for (let j = 0; j < n; j++) {
    divideRange(other[j], divisor, 0, n);
    ones[j] = 1;
  }
  sumSeries(result, other, workspace.spare, degreeFor(norm / divisor), n);
  for (; divisor > 1; divisor /= 2) {
    const squared = other;
    square(squared, result, ones, n);
    other = result;
    result = squared;
  }
  for (let j = 0; j < n; j++) result[j][j] += ones[j];
  return storeColumns(out, result);
}
