// The filter's model. Its state is the upward direction in the board's axes, then the gyroscope's bias.
import { jacobianOf, specialize } from "microcalc/compile";
import type { ReadonlyVector, Vector } from "microcalc/core";
import { quatConjugate, quatRotate } from "microcalc/matrix";

export const STATES = 6;
export const BIAS = 3;

/** Writes the board's turn over one step, as a quaternion that is not of unit length. */
export function turnOf(
  out: Vector,
  state: ReadonlyVector,
  rates: ReadonlyVector,
  seconds: number,
): Vector {
  let squaredAngle = 0;
  for (let axis = 0; axis < 3; axis++) {
    const angle = (rates[axis] - state[BIAS + axis]) * seconds;
    out[1 + axis] = angle / 2;
    squaredAngle += angle * angle;
  }
  // The series of (angle / 2) / tan(angle / 2). It is off by 0.01° in a step of 30°, and is smooth at 0.
  out[0] = 1 - squaredAngle / 12;
  return out;
}

/** Seen from the board, the world turns the other way. The bias stays. */
function advance(out: Vector, state: ReadonlyVector, rates: ReadonlyVector, seconds: number): void {
  const turn = turnOf([0, 0, 0, 0], state, rates, seconds);
  const up = quatRotate([0, 0, 0], quatConjugate(turn, turn), state);
  for (let index = 0; index < STATES; index++) out[index] = index < BIAS ? up[index] : state[index];
}

// The build turns both into straight-line code, in which none of the arrays above is left.
export const move = specialize(advance);
export const moveJacobian = jacobianOf(advance);
