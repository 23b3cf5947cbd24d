import type { Vector } from "microcalc/core";

/** Copies one of a Puck.js's readings to `out`, times `scale`. */
export function readAxes(out: Vector, reading: Puck.Axes, scale: number): Vector {
  out[0] = scale * reading.x;
  out[1] = scale * reading.y;
  out[2] = scale * reading.z;
  return out;
}
