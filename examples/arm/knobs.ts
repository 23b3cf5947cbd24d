// What the board entries share: two knobs choose a target, and two servos follow it.
import type { Vector } from "microcalc/core";
import { reach } from "./kinematics";

const angles = [0, Math.PI / 2];

/** For a servo that turns half a circle between pulses of 0.5 and 2.5 ms. */
function microsecondsOf(angle: number): number {
  return 500 + 2000 * Math.min(Math.max(angle / Math.PI, 0), 1);
}

/**
 * Writes both servos' pulses, in microseconds, and says whether the target is in reach. The knobs go
 * from 0 to 1. Mount the shoulder's servo so that the middle of its travel is along x.
 */
export function followKnobs(pulses: Vector, across: number, along: number): boolean {
  const isReached = reach(angles, 40 + 160 * across, 150 * along);
  pulses[0] = microsecondsOf(angles[0] + Math.PI / 2);
  pulses[1] = microsecondsOf(angles[1]);
  return isReached;
}
