// Sampling along one variable of the point that `begin` copied. Each function that has a derivative
// taken calls `work.rule` itself: one more frame below the search would not fit XS's stack.
import type { ScalarField, VectorFunction } from "@microcalc/core";
import {
  CACHE_ROW,
  CACHE_WIDTH,
  CACHED,
  CALLS,
  CENTRE,
  CURSOR,
  ORIGIN,
  ROW,
  ROWS,
  SIZE,
  SPARE,
  VARIABLE,
} from "./layout";
import type { Differentiator, Field, Sampler } from "./types";

/** The cache holds at least this many samples: a smooth function's derivative takes no more. */
const LEAST_SAMPLES = 18;

/** Makes the samplers move `variable`, and gives its value at the point. */
export function aim(variable: number, work: Differentiator): number {
  const table = work.table;
  if (table[VARIABLE] !== variable) table[CACHED] = 0;
  table[VARIABLE] = variable;
  return (table[ORIGIN] = work.points[table[SIZE]][variable]);
}

/** A scalar field with the variable moved to `x`. All derivatives share its value at the point. */
export function sampleField(f: Field, x: number, work: Differentiator): number {
  const table = work.table;
  const origin = table[ORIGIN];
  if (x === origin && isFinite(table[CENTRE])) return table[CENTRE];
  const point = work.points[table[SIZE]];
  const variable = table[VARIABLE];
  point[variable] = x;
  const value = (f as ScalarField)(point);
  point[variable] = origin;
  table[CALLS]++;
  if (x === origin) table[CENTRE] = value;
  return value;
}

// A vector function's values mostly want the same samples. So each sample is kept, as x followed by
// as many values as there is room for, from the one at `CACHE_ROW` on.

/** Where the cache holds the selected value at `x`; 0 if nowhere. */
function recall(table: Float64Array, x: number): number {
  const offset = 1 + table[ROW] - table[CACHE_ROW];
  if (offset < 1 || offset >= table[CACHE_WIDTH]) table[CACHED] = 0;
  const count = table[CACHED];
  for (let tries = table[CURSOR]; tries < table[CURSOR] + count; tries++) {
    const slot = SPARE + table[CACHE_WIDTH] * (tries % count);
    if (table[slot] === x) {
      table[CURSOR] = (tries + 1) % count;
      return slot + offset;
    }
  }
  return 0;
}

/** Keeps a sample if there is room, and gives its selected value. */
function remember(table: Float64Array, x: number, values: Float64Array): number {
  let width;
  if (!table[CACHED]) {
    const room = ((table.length - SPARE) / LEAST_SAMPLES) | 0;
    width = 1 + values.length - (table[CACHE_ROW] = table[ROW]);
    table[CACHE_WIDTH] = room < 2 ? 2 : room < width ? room : width;
  }
  width = table[CACHE_WIDTH];
  const slot = SPARE + width * table[CACHED];
  if (slot + width <= table.length) {
    table[slot] = x;
    while (--width) table[slot + width] = values[table[CACHE_ROW] + width - 1];
    table[CACHED]++;
    table[CURSOR] = 0;
  }
  return values[table[ROW]];
}

/** The selected value of a vector function, with the variable moved to `x`. */
export function sampleRow(f: Field, x: number, work: Differentiator): number {
  const table = work.table;
  const slot = recall(table, x);
  if (slot) return table[slot];
  const point = work.points[table[SIZE]];
  const values = work.values[table[ROWS]];
  point[table[VARIABLE]] = x;
  (f as VectorFunction)(values, point);
  point[table[VARIABLE]] = table[ORIGIN];
  table[CALLS]++;
  return remember(table, x, values);
}

/** The sampler for the kind of function that `select` chose. */
export function samplerOf(work: Differentiator): Sampler<Field> {
  return work.table[ROWS] ? sampleRow : sampleField;
}
