import type { ReadonlyVector } from "microcalc/core";
import { atan2, hypot } from "microcalc/math";
import { vec3Cross, vec3Norm } from "microcalc/matrix";
import { DEGREE } from "../shared/units";

/** With the field or the x axis within about a degree of vertical, a heading is only noise. */
const SMALLEST_LEVEL_SHARE = 0.02;

const east = new Float64Array(3);

/**
 * Where the board's x axis points, in degrees clockwise from magnetic north, however it is tilted.
 * There is none in free fall, or if that axis or the field is vertical.
 *
 * @param field - The corrected magnetometer reading.
 * @param up - What the accelerometer reads at rest, along the same right-handed axes.
 */
export function headingOf(field: ReadonlyVector, up: ReadonlyVector): number | undefined {
  // Cross products need no roll or pitch angle, so no pose makes them divide by zero.
  vec3Cross(east, field, up);
  const gravity = vec3Norm(up);
  const northward = (up[1] * east[2] - up[2] * east[1]) / gravity;
  const level = hypot(east[0], northward);
  if (!isFinite(level) || level <= SMALLEST_LEVEL_SHARE * gravity * vec3Norm(field)) {
    return undefined;
  }
  return (atan2(east[0], northward) / DEGREE + 360) % 360;
}
