import type { ReadonlyVector, Vector } from "@microcalc/core";

/** The native method is several times faster, but ES5 and Espruino's smallest builds lack it. */
type Fillable = Vector & { fill?(value: number, start: number, end: number): void };

export function fill(vector: Fillable, value: number, count: number): void {
  if (vector.fill) vector.fill(value, 0, count);
  else while (count) vector[--count] = value;
}

export function copy(out: Vector, vector: ReadonlyVector, count: number): void {
  while (count) out[--count] = vector[count];
}

export function isFiniteVector(vector: ReadonlyVector, count: number): boolean {
  let check = 0;
  while (count) check += vector[--count] * 0;
  return check === 0;
}

/** The dot product of `count` numbers of `a` and of `b`, each from its own start. */
export function dot(
  a: ReadonlyVector,
  aStart: number,
  b: ReadonlyVector,
  bStart: number,
  count: number,
): number {
  let sum = 0;
  while (count) sum += a[aStart + --count] * b[bStart + count];
  return sum;
}
