// A least-squares problem reduced to `R step = q`. A triangle holds the rows of R, each followed
// by its entry of q, so it has `size * (size + 1)` numbers however many equations went in.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { hypot } from "@microcalc/math";

export function fill(out: Vector, value: number): void {
  for (let index = out.length - 1; index >= 0; index--) out[index] = value;
}

export function copy(out: Vector, source: ReadonlyVector): void {
  for (let index = out.length - 1; index >= 0; index--) out[index] = source[index];
}

export function allFinite(values: ReadonlyVector): boolean {
  for (let index = values.length - 1; index >= 0; index--) {
    if (!isFinite(values[index])) return false;
  }
  return true;
}

/** Rotates the equation `row · step = value` into the triangle, and overwrites `row`. */
export function addEquation(triangle: Vector, row: Vector, value: number, size: number): void {
  for (let pivot = 0, start = 0; pivot < size; pivot++, start += size + 1) {
    const entry = row[pivot];
    if (entry === 0) continue;
    const diagonal = triangle[start + pivot];
    const length = hypot(diagonal, entry);
    const cosine = diagonal / length;
    const sine = entry / length;
    triangle[start + pivot] = length;
    for (let column = pivot + 1; column < size; column++) {
      const upper = triangle[start + column];
      const lower = row[column];
      triangle[start + column] = cosine * upper + sine * lower;
      row[column] = cosine * lower - sine * upper;
    }
    const target = triangle[start + size];
    triangle[start + size] = cosine * target + sine * value;
    value = cosine * value - sine * target;
  }
}

/** The length of a column of the equations. Column `size` is the part that a step can remove. */
export function columnLength(triangle: ReadonlyVector, column: number, size: number): number {
  let length = 0;
  for (let row = Math.min(column, size - 1); row >= 0; row--) {
    length = hypot(length, triangle[row * (size + 1) + column]);
  }
  return length;
}

/** Solves `R out = q`. */
export function solveTriangle(out: Vector, triangle: ReadonlyVector, size: number): void {
  for (let row = size - 1; row >= 0; row--) {
    const start = row * (size + 1);
    let sum = triangle[start + size];
    for (let column = row + 1; column < size; column++) {
      sum -= triangle[start + column] * out[column];
    }
    out[row] = sum / triangle[start + row];
  }
}

/** Divides `values` by the transpose of R, in place, and gives the length of the result. */
export function solveTransposed(values: Vector, triangle: ReadonlyVector, size: number): number {
  let length = 0;
  for (let column = 0; column < size; column++) {
    let sum = values[column];
    for (let row = 0; row < column; row++) sum -= triangle[row * (size + 1) + column] * values[row];
    values[column] = sum / triangle[column * (size + 2)];
    length = hypot(length, values[column]);
  }
  return length;
}

/** Whether each column stands out from those before it by more than `threshold` of its length. */
export function hasFullRank(triangle: ReadonlyVector, size: number, threshold: number): boolean {
  for (let column = 0; column < size; column++) {
    const diagonal = triangle[column * (size + 2)];
    if (diagonal <= threshold * columnLength(triangle, column, size)) return false;
  }
  return true;
}
