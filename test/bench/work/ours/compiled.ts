import { gradientOf, jacobianOf, specialize } from "microcalc/compile";
import type { Vector } from "microcalc/core";
import { createAlgebra, sandwich } from "microcalc/multivector";
import { evaluate } from "microcalc/poly";
import { blank, flatten, vectorOf } from "../arrays";
import { toolPosition } from "../models/arm";
import { field } from "../models/field";
import { TYPE_K } from "../models/thermocouple";
import type { MotorInputs, PointInputs, PolynomialInputs, Work } from "../types";

const fieldGradient = gradientOf(field, { size: 3 });

export function gradient({ point, arrayType }: PointInputs): Work<number> {
  const v = vectorOf(point, arrayType);
  const out = blank(3, arrayType);
  return { run: () => fieldGradient(out, v), read: (value) => flatten([[value], out]) };
}

const armJacobian = jacobianOf(
  (joints: Vector) => {
    const position = [0, 0, 0];
    toolPosition(position, joints);
    return position;
  },
  { size: 6 },
);

export function jacobian({ point, arrayType }: PointInputs): Work {
  const joints = vectorOf(point, arrayType);
  const out = blank(18, arrayType);
  return { run: () => armJacobian(out, joints), read: () => out };
}

const toCelsius = specialize((millivolts: number) => evaluate(TYPE_K, millivolts));

export function polynomial({ x }: PolynomialInputs): Work<number> {
  return { run: () => toCelsius(x), read: (value) => [value] };
}

const movePoint = specialize((out: Vector, m: Vector, p: Vector) => {
  const moved = new Float64Array(16);
  sandwich(
    moved,
    [m[0], 0, 0, m[1], 0, m[2], m[3], 0, 0, m[4], m[5], 0, m[6], 0, 0, m[7]],
    [0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, p[2], 0, -p[1], p[0], 0],
    createAlgebra(3, 0, 1),
  );
  out[0] = moved[14];
  out[1] = -moved[13];
  out[2] = moved[11];
});

export function motor(inputs: MotorInputs): Work {
  const m = vectorOf(inputs.motor, inputs.arrayType);
  const p = vectorOf(inputs.point, inputs.arrayType);
  const out = blank(3, inputs.arrayType);
  return { run: () => movePoint(out, m, p), read: () => out };
}
