import { mat3, mat4 } from "gl-matrix";
import type { Vector } from "microcalc/core";
import { kernelWork } from "../kernel";
import type { MatrixInputs, Work } from "../types";

type Kernel = (out: Vector, a: Vector, b: Vector) => Vector;

/** It stores by column, so its b·a is the row-major a·b. */
function swapped({ size, a, b, arrayType }: MatrixInputs): MatrixInputs {
  return { size, a: b, b: a, arrayType };
}

export const product3 = (inputs: MatrixInputs): Work =>
  kernelWork(mat3.multiply as unknown as Kernel, swapped(inputs));
export const product4 = (inputs: MatrixInputs): Work =>
  kernelWork(mat4.multiply as unknown as Kernel, swapped(inputs));
