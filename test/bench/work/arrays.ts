import type { Status, Vector } from "microcalc/core";
import type { ArrayType } from "./types";

export function vectorOf(values: number[], type: ArrayType): Vector {
  if (type === "Array") return values.slice();
  return type === "Float32Array" ? new Float32Array(values) : new Float64Array(values);
}

/** Full of NaN, so that an entry that is never written fails the check. */
export function blank(length: number, type: ArrayType): Vector {
  const values: number[] = [];
  while (values.length < length) values.push(NaN);
  return vectorOf(values, type);
}

/** The rows of a flat matrix. The peers' types say `number[]`, but they take any indexable. */
export function rowsOf(flat: number[], cols: number, type: ArrayType = "Array"): number[][] {
  const rows: Vector[] = [];
  for (let at = 0; at < flat.length; at += cols)
    rows.push(vectorOf(flat.slice(at, at + cols), type));
  return rows as number[][];
}

export function flatten(rows: ArrayLike<number>[]): number[] {
  const flat: number[] = [];
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < rows[i].length; j++) flat.push(rows[i][j]);
  }
  return flat;
}

export function diagonal(entries: number[]): number[][] {
  return entries.map((entry, i) => entries.map((_, j) => (i === j ? entry : 0)));
}

/** A failed call has no answer. */
export function ifOk(status: Status, answer: ArrayLike<number>): ArrayLike<number> {
  return status.ok ? answer : [];
}
