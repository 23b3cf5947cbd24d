// Each row is rotated into a triangular factor (Givens), which is as accurate as QR of all rows.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, NOT_FINITE, OK, SINGULAR } from "@microcalc/core/internal";
import { hypot, sqrt } from "@microcalc/math";
import { createLines } from "./create";
import { rotate, setUnit } from "./lines";
import { rankNoise } from "./rank-noise";
import { isShape } from "./shape";
import { storeFinite } from "./transfer";
import type { RowFit } from "./types";

type Totals = { count: number; residual: number };

/** Leaves room for the factor to grow with any number of rows that a device can meet. */
const LARGEST_ENTRY = 1e300;

/**
 * Makes a least-squares problem that takes one row at a time. It holds (`unknowns` + 1)² numbers,
 * however many rows are added.
 *
 * @example const fit = createRowFit(2); addRow(fit, [1, t], reading); solveRowFit(line, fit);
 */
export function createRowFit(unknowns: number): RowFit {
  if (!isShape(unknowns, unknowns)) unknowns = 0;
  // The last line is scratch.
  return { unknowns, count: 0, residual: 0, lines: createLines(unknowns + 1, unknowns + 1) };
}

/** Forgets all rows. Fails with `bad-size` for an empty fit. */
export function resetRowFit(fit: RowFit): Status {
  const n = fit.unknowns;
  if (!n) return BAD_SIZE;
  for (let i = 0; i < n; i++) setUnit(fit.lines[i], -1, n + 1);
  const totals: Totals = fit;
  totals.count = totals.residual = 0;
  return OK;
}

/**
 * Adds the equation `row`·x = `value`. A row that fails, with `bad-size`, `not-finite` or
 * `bad-argument` for a negative weight, leaves the fit as it was.
 *
 * @param weight - Multiplies the squared residual: 1 / variance. The default is 1.
 */
export function addRow(fit: RowFit, row: ReadonlyVector, value: number, weight?: number): Status {
  const { unknowns: n, lines } = fit;
  if (!n || row.length !== n) return BAD_SIZE;
  if (weight !== undefined && weight < 0) return BAD_ARGUMENT;
  const factor = weight === undefined ? 1 : sqrt(weight);
  // Lines hold the value first, and are reduced from their end, so each rotation is over a prefix.
  const incoming = lines[n];
  for (let j = 0; j <= n; j++) {
    incoming[j] = factor * (j ? row[j - 1] : value);
    if (!(Math.abs(incoming[j]) < LARGEST_ENTRY)) return NOT_FINITE;
  }
  for (let j = n; j > 0; j--) {
    const entry = incoming[j];
    if (entry) {
      const line = lines[j - 1];
      const length = hypot(line[j], entry);
      rotate(incoming, line, line[j] / length, entry / length, j);
      line[j] = length;
    }
  }
  const totals: Totals = fit;
  totals.count++;
  totals.residual = hypot(fit.residual, incoming[0]);
  return OK;
}

/** Whether no column is, within rounding, a combination of the others. */
function hasFullRank(fit: RowFit): boolean {
  const { unknowns: n, lines } = fit;
  const noise = rankNoise(fit.count, n);
  const probe = lines[n];
  // Solves the transposed system for the column lengths, with the signs that make it grow most.
  for (let j = n; j > 0; j--) {
    let length = lines[j - 1][j];
    let sum = 0;
    for (let i = j; i < n; i++) {
      length = hypot(length, lines[i][j]);
      sum -= lines[i][j] * probe[i + 1];
    }
    probe[j] = (sum < 0 ? sum - length : sum + length) / lines[j - 1][j];
    if (!(Math.abs(probe[j]) * noise < 1)) return false;
  }
  return true;
}

/**
 * Writes the least-squares solution of the rows so far to `out`. More rows may follow. Fails with
 * `singular` while they do not determine every unknown, `bad-size` or `not-finite`.
 */
export function solveRowFit(out: Vector, fit: RowFit): Status {
  const { unknowns: n, lines } = fit;
  if (!n || out.length < n) return BAD_SIZE;
  if (!hasFullRank(fit)) return SINGULAR;
  const x = lines[n];
  for (let i = 0; i < n; i++) {
    const line = lines[i];
    let sum = line[0];
    for (let j = 0; j < i; j++) sum -= line[j + 1] * x[j];
    x[i] = sum / line[i + 1];
  }
  return storeFinite(out, x, n);
}
