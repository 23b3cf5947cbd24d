import { lusolve, multiply } from "mathjs";
import { flatten, rowsOf } from "../arrays";
import type { MatrixInputs, Work } from "../types";

type Rows = number[][];

export function product(inputs: MatrixInputs): Work<Rows> {
  const a = rowsOf(inputs.a, inputs.size);
  const b = rowsOf(inputs.b, inputs.size);
  return { run: () => multiply(a, b), read: flatten };
}

export function solution(inputs: MatrixInputs): Work<Rows> {
  const a = rowsOf(inputs.a, inputs.size);
  const b = inputs.b;
  return { run: () => lusolve(a, b) as Rows, read: flatten };
}
