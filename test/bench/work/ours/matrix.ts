import type { Status } from "microcalc/core";
import {
  createMatrix,
  createWorkspace,
  mat3Multiply,
  mat4Multiply,
  mat4Solve,
  multiply,
  solve,
} from "microcalc/matrix";
import { blank, ifOk, vectorOf } from "../arrays";
import { kernelWork } from "../kernel";
import type { MatrixInputs, Work } from "../types";

export const product3 = (inputs: MatrixInputs): Work => kernelWork(mat3Multiply, inputs);
export const product4 = (inputs: MatrixInputs): Work => kernelWork(mat4Multiply, inputs);

export function solution4(inputs: MatrixInputs): Work<Status> {
  const a = vectorOf(inputs.a, inputs.arrayType);
  const b = vectorOf(inputs.b, inputs.arrayType);
  const out = blank(4, inputs.arrayType);
  return { run: () => mat4Solve(out, a, b), read: (status) => ifOk(status, out) };
}

export function product(inputs: MatrixInputs): Work<Status> {
  const { size, arrayType } = inputs;
  const a = createMatrix(size, size, vectorOf(inputs.a, arrayType));
  const b = createMatrix(size, size, vectorOf(inputs.b, arrayType));
  const out = createMatrix(size, size, blank(size * size, arrayType));
  const work = createWorkspace(size, size);
  return { run: () => multiply(out, a, b, work), read: (status) => ifOk(status, out.data) };
}

export function solution(inputs: MatrixInputs): Work<Status> {
  const { size, arrayType } = inputs;
  const a = createMatrix(size, size, vectorOf(inputs.a, arrayType));
  const b = vectorOf(inputs.b, arrayType);
  const out = blank(size, arrayType);
  const work = createWorkspace(size, size);
  return { run: () => solve(out, a, b, work), read: (status) => ifOk(status, out) };
}
