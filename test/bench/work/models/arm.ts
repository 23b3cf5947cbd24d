import type { ReadonlyVector, Vector } from "microcalc/core";

/**
 * Where the tool of a six-joint arm is. The joints turn about z, y, y, x, y and x, and the tool is
 * off the last axis, so all six move it. The point is carried from the wrist to the base.
 */
export function toolPosition(out: Vector, joints: ReadonlyVector): void {
  let angle = joints[5];
  let y = 0.05 * Math.cos(angle);
  let z = 0.05 * Math.sin(angle);

  let sine = Math.sin((angle = joints[4]));
  let cosine = Math.cos(angle);
  let x = 0.12 * cosine + z * sine + 0.35;
  z = z * cosine - 0.12 * sine;

  sine = Math.sin((angle = joints[3]));
  cosine = Math.cos(angle);
  let turned = y * cosine - z * sine;
  z = y * sine + z * cosine + 0.04;
  y = turned;

  sine = Math.sin((angle = joints[2]));
  cosine = Math.cos(angle);
  turned = x * cosine + z * sine;
  z = z * cosine - x * sine + 0.43;
  x = turned;

  sine = Math.sin((angle = joints[1]));
  cosine = Math.cos(angle);
  out[2] = z * cosine - x * sine + 0.33;
  x = x * cosine + z * sine + 0.07;

  sine = Math.sin((angle = joints[0]));
  cosine = Math.cos(angle);
  out[0] = x * cosine - y * sine;
  out[1] = x * sine + y * cosine;
}
