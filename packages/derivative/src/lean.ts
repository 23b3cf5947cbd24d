// Gradients, Jacobians and Hessians with a fixed step. Control loops run them on every tick, so
// they take the fewest calls, and nothing stands between their loops and the user's function.
import type { ScalarField, Vector, VectorFunction } from "@microcalc/core";
import { exactStep } from "./fixed";
import {
  CALLS,
  COLUMN_STRIDE,
  FIRST,
  FROM,
  ROW_STRIDE,
  ROWS,
  SIZE,
  SPARE,
  TO,
  WORST,
} from "./layout";
import type { Differentiator } from "./types";

/**
 * Writes the gradient at `point`, which is the differentiator's own copy. Gives the number of
 * calls.
 */
export function leanGradient(
  slopes: Vector,
  f: ScalarField,
  point: Vector,
  work: Differentiator,
): number {
  const size = point.length;
  const side = work.side;
  const step = work.step as number;
  const centre = side ? f(point) : 0;
  for (let i = 0; i < size; i++) {
    const x = point[i];
    const h = (x < 0 ? x - (x - step) : x + step - x) * (side || 1);
    point[i] = x + h;
    const ahead = f(point);
    if (side) slopes[i] = (ahead - centre) / h;
    else {
      point[i] = x - h;
      slopes[i] = (ahead - f(point)) / (h + h);
    }
    point[i] = x;
  }
  return side ? size + 1 : size + size;
}

/** Writes the wanted columns of a vector function's Jacobian. */
export function leanColumns(out: Vector, f: VectorFunction, work: Differentiator): void {
  const table = work.table;
  const side = work.side;
  const rows = table[ROWS];
  const rowStride = table[ROW_STRIDE];
  const point = work.points[table[SIZE]];
  const values = work.values[rows];
  const from = table[FROM];
  const to = table[TO];
  for (let column = from; column < to; column++) {
    const x = point[column];
    let h = exactStep(x, work.step as number) * (side || 1);
    let row;
    // The values that the next are compared with. One-sided columns share those at the point.
    if (!side || column === from) {
      if (!side) point[column] = x - h;
      f(values, point);
      for (row = 0; row < rows; row++) table[SPARE + row] = values[row];
    }
    point[column] = x + h;
    f(values, point);
    point[column] = x;
    if (!side) h += h;
    let index = column * table[COLUMN_STRIDE];
    for (row = 0; row < rows; row++, index += rowStride)
      out[index] = (values[row] - table[SPARE + row]) / h;
    if (column === from) table[FIRST] = out[0];
  }
  table[CALLS] = side ? to - from + 1 : 2 * (to - from);
  table[WORST] = Infinity;
}

/** `f` with variable `i` moved by `a`, and variable `j` by `b`. */
function moved(f: ScalarField, point: Vector, i: number, a: number, j: number, b: number): number {
  const x = point[i];
  const y = point[j];
  point[i] += a;
  point[j] += b;
  const value = f(point);
  point[i] = x;
  point[j] = y;
  return value;
}

/** The samples on the axes serve the mixed entries too, which then take two calls each, or one. */
export function leanHessian(out: Vector, f: ScalarField, work: Differentiator): void {
  const table = work.table;
  const size = table[SIZE];
  const point = work.points[size];
  const steps = work.values[size];
  const side = work.side;
  const centre = f(point);
  for (let i = 0; i < size; i++) {
    const h = (steps[i] = exactStep(point[i], work.step as number) * (side || 1));
    let change = moved(f, point, i, h, i, 0) - centre;
    if (!side) change += moved(f, point, i, -h, i, 0) - centre;
    table[SPARE + i] = change;
    if (side) change = moved(f, point, i, h, i, h) - centre - 2 * change;
    out[i * size + i] = change / h / h;
    if (!i) table[FIRST] = out[0];
    for (let j = 0; j < i; j++) {
      change = moved(f, point, i, h, j, steps[j]) - centre;
      if (!side) change += moved(f, point, i, -h, j, -steps[j]) - centre;
      change -= table[SPARE + i] + table[SPARE + j];
      out[i * size + j] = out[j * size + i] = change / (side ? h : h + h) / steps[j];
    }
  }
  table[CALLS] = 1 + 2 * size + (size * (size - 1)) / (side ? 2 : 1);
  table[WORST] = Infinity;
}
