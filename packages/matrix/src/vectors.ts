// The functions of 2- and 3-vectors that differ with the dimension. The rest are generated.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { atan2, hypot } from "@microcalc/math";
import { vec2Norm, vec3Norm } from "./generated/vectors";
import { spoil } from "./kernel-support";

/** The signed area that two 2-vectors span: positive if `b` is anticlockwise from `a`. */
export function vec2Cross(a: ReadonlyVector, b: ReadonlyVector): number {
  return a[0] * b[1] - a[1] * b[0];
}

/** Writes the cross product `a` × `b` to `out`, which may be either. */
export function vec3Cross<Out extends Vector>(out: Out, a: ReadonlyVector, b: ReadonlyVector): Out {
  if (out.length < 3) return spoil(out);
  const ax = a[0],
    ay = a[1],
    az = a[2];
  const bx = b[0],
    by = b[1],
    bz = b[2];
  out[0] = ay * bz - az * by;
  out[1] = az * bx - ax * bz;
  out[2] = ax * by - ay * bx;
  return out;
}

/** The angle from `a` to `b`, from −π to π and positive anticlockwise; 0 if either is zero. */
export function vec2Angle(a: ReadonlyVector, b: ReadonlyVector): number {
  const length = vec2Norm(a);
  if (length === 0 || vec2Norm(b) === 0) return 0;
  const x = a[0] / length,
    y = a[1] / length;
  // Adding 0 turns −0 into 0, so that opposite vectors give π on every engine.
  return atan2(x * b[1] - y * b[0] + 0, x * b[0] + y * b[1]);
}

/** The angle between `a` and `b`, from 0 to π and accurate at both ends; 0 if either is zero. */
export function vec3Angle(a: ReadonlyVector, b: ReadonlyVector): number {
  const length = vec3Norm(a);
  if (length === 0 || vec3Norm(b) === 0) return 0;
  const x = a[0] / length,
    y = a[1] / length,
    z = a[2] / length;
  const across = hypot(hypot(y * b[2] - z * b[1], z * b[0] - x * b[2]), x * b[1] - y * b[0]);
  return atan2(across, x * b[0] + y * b[1] + z * b[2]);
}
