// A flat arm of two links. Its angles are [shoulder, elbow] in radians, anticlockwise: the shoulder's
// from the x axis, and the elbow's from straight. Lengths are in millimetres.
import { jacobianOf } from "microcalc/compile";
import type { ReadonlyVector, Vector } from "microcalc/core";
import { atan2, cos, hypot, sin } from "microcalc/math";
import { createSystemSolver, newtonSystem } from "microcalc/solve";

const UPPER_ARM = 120;
const FOREARM = 100;
const LONGEST_REACH = UPPER_ARM + FOREARM;
const SHORTEST_REACH = Math.abs(UPPER_ARM - FOREARM);

/** A target that is missed by less than this is reached. */
const TOLERANCE = 1e-3;

/** A straight or folded arm cannot move along itself, so a search starts at least this bent. */
const SMALLEST_BEND = 0.2;

// All memory is taken here, once.
const solver = createSystemSolver(2, { absTol: TOLERANCE / LONGEST_REACH / 2, maxIterations: 30 });
const goal = new Float64Array(2);
const trial = new Float64Array(2);

/** Writes where the hand is. Change this for another kind of arm: the search needs no other geometry. */
export function locateHand(out: Vector, angles: ReadonlyVector): void {
  const shoulder = angles[0];
  const forearm = shoulder + angles[1];
  out[0] = UPPER_ARM * cos(shoulder) + FOREARM * cos(forearm);
  out[1] = UPPER_ARM * sin(shoulder) + FOREARM * sin(forearm);
}

const handJacobian = jacobianOf(locateHand);

function miss(out: Vector, angles: ReadonlyVector): void {
  locateHand(out, angles);
  out[0] -= goal[0];
  out[1] -= goal[1];
}

/** The same direction as `angle`, within half a turn of `near`. */
function unwrap(angle: number, near: number): number {
  return angle - 2 * Math.PI * Math.floor((angle - near) / (2 * Math.PI) + 0.5);
}

function searchFrom(shoulder: number, elbow: number): boolean {
  trial[0] = shoulder;
  trial[1] = elbow;
  return newtonSystem(trial, miss, handJacobian, trial, solver).ok;
}

/** Leaves in `trial` a pose that reaches the goal, with the elbow from 0 to π. */
function search(angles: ReadonlyVector, bearing: number): boolean {
  const bent = Math.min(Math.max(angles[1], SMALLEST_BEND), Math.PI - SMALLEST_BEND);
  if (!searchFrom(angles[0], bent) && !searchFrom(bearing - Math.PI / 4, Math.PI / 2)) return false;
  trial[1] = unwrap(trial[1], 0);
  if (trial[1] < 0) {
    // The mirror image about the line to the goal reaches it too.
    trial[0] = 2 * bearing - trial[0];
    trial[1] = -trial[1];
  }
  return true;
}

/**
 * Changes `angles` so that the hand is at (`x`, `y`), and says whether it is. The elbow stays from
 * 0 to π. For a target out of reach the hand goes as near as it can; for NaN the arm stays.
 */
export function reach(angles: Vector, x: number, y: number): boolean {
  if (!isFinite(x + y + angles[0] + angles[1])) return false;
  goal[0] = x;
  goal[1] = y;
  const bearing = atan2(y, x);
  const distance = hypot(x, y);
  // At its limits the arm is singular, and there is nothing to search for.
  if (distance > LONGEST_REACH - TOLERANCE) {
    trial[0] = bearing;
    trial[1] = 0;
  } else if (distance < SHORTEST_REACH + TOLERANCE) {
    trial[0] = UPPER_ARM < FOREARM ? bearing + Math.PI : bearing;
    trial[1] = Math.PI;
  } else if (!search(angles, bearing)) return false;
  angles[0] = unwrap(trial[0], angles[0]);
  angles[1] = trial[1];
  return distance > SHORTEST_REACH - TOLERANCE && distance < LONGEST_REACH + TOLERANCE;
}
