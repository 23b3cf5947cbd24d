import type { Vector } from "microcalc/core";
import { blank, vectorOf } from "./arrays";
import type { MatrixInputs, Work } from "./types";

/** The work of a product on bare arrays, which every contender reaches by the same call. */
export function kernelWork(
  multiply: (out: Vector, a: Vector, b: Vector) => Vector,
  inputs: MatrixInputs,
): Work<Vector> {
  const a = vectorOf(inputs.a, inputs.arrayType);
  const b = vectorOf(inputs.b, inputs.arrayType);
  const out = blank(a.length, inputs.arrayType);
  return { run: () => multiply(out, a, b), read: (product) => product };
}
