import type { ReadonlyVector } from "microcalc/core";
import { quatToEuler } from "microcalc/matrix";
import { fixed } from "../shared/print";
import { DEGREE } from "../shared/units";

/** Roll, pitch and yaw in degrees. */
export function anglesOf(attitude: ReadonlyVector): string[] {
  return quatToEuler([0, 0, 0], attitude).map((angle) => fixed(angle / DEGREE, 1));
}
