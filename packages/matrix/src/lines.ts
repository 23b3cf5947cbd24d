// Loops over part of a row or column, from `start` (or 0) up to `end`. None checks its arguments.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { sqrt } from "@microcalc/math";

export function swap<Item>(items: { [index: number]: Item }, i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

export function dotRange(a: ReadonlyVector, b: ReadonlyVector, start: number, end: number): number {
  let sum = 0;
  while (end > start) sum += a[--end] * b[end];
  return sum;
}

/** Adds `factor` × `other` to `line`. */
export function addRange(
  line: Vector,
  factor: number,
  other: ReadonlyVector,
  start: number,
  end: number,
): void {
  while (end > start) line[--end] += factor * other[end];
}

export function divideRange(line: Vector, divisor: number, start: number, end: number): void {
  while (end > start) line[--end] /= divisor;
}

/** What to scale numbers by so that their squares, which summed to `sum`, stay in range. */
export function safeFactor(sum: number): number {
  return sum < 1e-280 ? 1e180 : sum > 1e280 ? 1e-180 : 1;
}

/** The 2-norm, without overflow or underflow on the way. */
export function normRange(line: ReadonlyVector, start: number, end: number): number {
  let sum = 0;
  for (let i = end; i > start;) sum += line[--i] * line[i];
  const factor = safeFactor(sum);
  if (factor === 1) return sqrt(sum);
  sum = 0;
  while (end > start) sum += line[--end] * factor * (line[end] * factor);
  return sqrt(sum) / factor;
}

/** Replaces (x, y) by (cos·x − sin·y, sin·x + cos·y), entry by entry. */
export function rotate(x: Vector, y: Vector, cos: number, sin: number, end: number): void {
  while (end) {
    const first = x[--end];
    const second = y[end];
    x[end] = cos * first - sin * second;
    y[end] = sin * first + cos * second;
  }
}

/** Makes `line` zero but for a 1 at `index`. */
export function setUnit(line: Vector, index: number, end: number): void {
  while (end--) line[end] = end === index ? 1 : 0;
}

/** The index of the number of largest magnitude; the first, if there are several. */
export function indexOfLargest(line: ReadonlyVector, start: number, end: number): number {
  let best = start;
  for (let i = start + 1; i < end; i++) if (Math.abs(line[i]) > Math.abs(line[best])) best = i;
  return best;
}
