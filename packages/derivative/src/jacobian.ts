import type { ReadonlyVector, Result, Status, Vector, VectorFunction } from "@microcalc/core";
import { BAD_SIZE, isSize } from "@microcalc/core/internal";
import { samplerOf } from "./axis";
import { directGradient } from "./gradient";
import { evaluateKnown, selectEntry } from "./known";
import {
  COLUMN_STRIDE,
  ENTRIES,
  FIRST,
  FROM,
  HEIGHT,
  ORIGIN,
  ROW_STRIDE,
  SIZE,
  SLOT,
  SYMMETRIC,
  TO,
} from "./layout";
import { leanColumns } from "./lean";
import { begin, finish, readiness, readinessAlong, record, select } from "./call";
import type { Differentiator, Field, VectorField } from "./types";

/** Asks for all columns of a Jacobian of this shape. */
export function planJacobian(
  rows: number,
  columns: number,
  byColumn: boolean,
  work: Differentiator,
): void {
  const table = work.table;
  table[HEIGHT] = rows;
  table[ENTRIES] = rows * columns;
  table[ROW_STRIDE] = byColumn ? 1 : columns;
  table[COLUMN_STRIDE] = byColumn ? rows : 1;
  table[FROM] = table[SYMMETRIC] = 0;
  table[TO] = columns;
  if (rows < work.values.length) select(work, 0, rows);
}

/** Reorders a row-major matrix column by column, in place: each entry's source is followed back. */
function transpose(out: Vector, rows: number, columns: number): void {
  for (let index = 1; index < rows * columns; index++) {
    let source = index;
    do source = (source % rows) * columns + Math.floor(source / rows);
    while (source < index);
    const entry = out[source];
    out[source] = out[index];
    out[index] = entry;
  }
}

/** Writes the wanted columns of a known Jacobian, if there is room for all of it. */
function knownColumns(out: Vector, known: VectorFunction, work: Differentiator): boolean {
  const table = work.table;
  const rows = table[HEIGHT];
  const size = table[SIZE];
  if (table[COLUMN_STRIDE]) {
    evaluateKnown(out, rows * size, known, work);
    if (table[COLUMN_STRIDE] > 1) transpose(out, rows, size);
    return true;
  }
  if (rows * size >= work.values.length) return false;
  const whole = work.values[rows * size];
  evaluateKnown(whole, rows * size, known, work);
  for (let row = 0; row < rows; row++) out[row] = whole[row * size + table[FROM]];
  return true;
}

/** Writes a list's Jacobian a gradient at a time, until one of them needs a search. */
function directRows(out: Vector, list: readonly Field[], work: Differentiator): boolean {
  const table = work.table;
  const slopes = work.values[table[SIZE]];
  for (let row = 0; row < list.length; row++) {
    if (!directGradient(slopes, list[row], work)) return false;
    for (let i = 0; i < slopes.length; i++)
      out[row * table[ROW_STRIDE] + i * table[COLUMN_STRIDE]] = slopes[i];
    if (!row) table[FIRST] = out[0];
  }
  return true;
}

/** Writes the wanted columns if that takes no search, and says whether it did. */
function directColumns(out: Vector, f: VectorField, work: Differentiator): boolean {
  if (typeof f !== "function") return work.table[COLUMN_STRIDE] > 0 && directRows(out, f, work);
  if ((f as Field).first && knownColumns(out, (f as Field).first as VectorFunction, work))
    return true;
  if (work.step) leanColumns(out, f, work);
  return !!work.step;
}

function symmetrize(out: Vector, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      out[i * size + j] = out[j * size + i] = out[i * size + j] / 2 + out[j * size + i] / 2;
    }
  }
}

function finishJacobian(out: Vector, work: Differentiator): Status {
  const table = work.table;
  if (table[SYMMETRIC]) symmetrize(out, table[SIZE]);
  return finish(out, table[ENTRIES], work);
}

/**
 * The function to search for the entry that is `count`-th in column order; nothing if that is
 * known.
 */
function aimEntry(f: VectorField, count: number, work: Differentiator): Field | undefined {
  const row = count % work.table[HEIGHT];
  const column = work.table[FROM] + (count - row) / work.table[HEIGHT];
  work.table[SLOT] = row * work.table[ROW_STRIDE] + column * work.table[COLUMN_STRIDE];
  return selectEntry(f, row, column, work);
}

/** Writes what `planJacobian` asked for, and frees `work`. */
export function runJacobian(out: Vector, f: VectorField, work: Differentiator): Status {
  try {
    for (
      let count = directColumns(out, f, work) ? Infinity : 0;
      count < work.table[ENTRIES];
      count++
    ) {
      const part = aimEntry(f, count, work);
      if (part)
        work.rule(work as unknown as Result, samplerOf(work), part, work.table[ORIGIN], 1, 0);
      record(out, work.table[SLOT], work);
    }
    return finishJacobian(out, work);
  } finally {
    work.busy = false;
  }
}

function loadJacobian(
  room: number,
  f: VectorField,
  size: number,
  byColumn: boolean,
  work: Differentiator,
): Status {
  const isList = typeof f !== "function";
  const rows = isList ? f.length : room / size;
  if (!size || !isSize(rows, 1, room / size)) return BAD_SIZE;
  // Only differences of a vector function need room for its values.
  const status = readiness(work, isList || (f as Field).first || rows < size ? size : rows);
  if (status.ok) planJacobian(rows, size, byColumn, work);
  return status;
}

function loadColumn(rows: number, f: VectorField, variable: number, work: Differentiator): Status {
  const status = typeof f === "function" || f.length === rows ? readiness(work, rows) : BAD_SIZE;
  if (!status.ok) return status;
  // A stride of 0 marks a single column.
  planJacobian(rows, 1, false, work);
  work.table[COLUMN_STRIDE] = 0;
  work.table[FROM] = variable;
  work.table[TO] = variable + 1;
  return status;
}

/**
 * The first derivatives of several values in several variables, row by row: ∂f[i]/∂x[j] goes to
 * `out[i * point.length + j]`. For a vector function, the length of `out` says how many values it
 * has.
 *
 * Fails as `gradient` does.
 *
 * @example jacobian(out4, (y, v) => { y[0] = v[0] * v[1]; y[1] = v[1]; }, [2, 3], diff) // [3, 2, 0, 1]
 */
export function jacobian(
  out: Vector,
  f: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  let status = loadJacobian(out.length, f, point.length, false, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runJacobian(out, f, diff) : status;
}

/** `jacobian`, stored column by column: with m values, ∂f[i]/∂x[j] goes to `out[j * m + i]`. */
export function columnMajorJacobian(
  out: Vector,
  f: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  let status = loadJacobian(out.length, f, point.length, true, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runJacobian(out, f, diff) : status;
}

/**
 * One column of the Jacobian: the derivatives of all values of `f` in one variable, such as a
 * curve's tangent. `out` is as long as `f` has values, and may be `point`.
 *
 * Fails as `gradient` does, and with `bad-argument` for an index that is not the point's.
 */
export function jacobianColumn(
  out: Vector,
  f: VectorField,
  point: ReadonlyVector,
  variable: number,
  diff: Differentiator,
): Status {
  let status = readinessAlong(diff, point.length, variable);
  if (status.ok) status = loadColumn(out.length, f, variable, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runJacobian(out, f, diff) : status;
}
