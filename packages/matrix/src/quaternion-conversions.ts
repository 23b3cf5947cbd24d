import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, NOT_FINITE, OK, SINGULAR } from "@microcalc/core/internal";
import { atan2, cos, hypot, sin, sqrt } from "@microcalc/math";
import { vec3Norm } from "./generated/vectors";
import { spoil } from "./kernel-support";
import { normRange } from "./lines";

/** A rotation matrix that was measured, or written with three decimals, is this far from one. */
const ROTATION_TOLERANCE = 0.01;

/** This close to a pitch of ±π/2, how roll and yaw share a turn is only rounding error. */
const GIMBAL_LOCK = 1e-14;

/** Writes the row-major 3×3 rotation matrix of `q` to `out`. The length of `q` may have drifted. */
export function quatToMatrix<Out extends Vector>(out: Out, q: ReadonlyVector): Out {
  if (out.length < 9) return spoil(out);
  const w = q[0],
    x = q[1],
    y = q[2],
    z = q[3];
  const twice = 2 / (w * w + x * x + y * y + z * z);
  out[0] = 1 - twice * (y * y + z * z);
  out[1] = twice * (x * y - w * z);
  out[2] = twice * (x * z + w * y);
  out[3] = twice * (x * y + w * z);
  out[4] = 1 - twice * (x * x + z * z);
  out[5] = twice * (y * z - w * x);
  out[6] = twice * (x * z - w * y);
  out[7] = twice * (y * z + w * x);
  out[8] = 1 - twice * (x * x + y * y);
  return out;
}

/** Whether the first two rows are orthonormal and the third is their cross product. */
function isRotation(m: ReadonlyVector): boolean {
  let error =
    Math.abs(normRange(m, 0, 3) - 1) +
    Math.abs(normRange(m, 3, 6) - 1) +
    Math.abs(m[0] * m[3] + m[1] * m[4] + m[2] * m[5]);
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    error += Math.abs(m[j] * m[3 + k] - m[k] * m[3 + j] - m[6 + i]);
  }
  return error < 6 * ROTATION_TOLERANCE;
}

function storeUnit(out: Vector, w: number, x: number, y: number, z: number): Status {
  const length = (w < 0 ? -1 : 1) * sqrt(w * w + x * x + y * y + z * z);
  out[0] = w / length;
  out[1] = x / length;
  out[2] = y / length;
  out[3] = z / length;
  return OK;
}

/**
 * Writes the unit quaternion, with w ≥ 0, of the row-major 3×3 rotation matrix `m` to `out`. Fails
 * with `bad-argument` if `m` is a reflection or is more than about 1% from a rotation, `bad-size`
 * or `not-finite`.
 */
export function quatFromMatrix(out: Vector, m: ReadonlyVector): Status {
  if (out.length < 4 || m.length < 9) return BAD_SIZE;
  if (!isRotation(m)) return normRange(m, 0, 9) < Infinity ? BAD_ARGUMENT : NOT_FINITE;
  const xx = m[0],
    yy = m[4],
    zz = m[8];
  // Each branch is the quaternion times one of its parts, which the tests show to be at least ½.
  if (zz < 0) {
    return xx > yy
      ? storeUnit(out, m[7] - m[5], 1 + xx - yy - zz, m[1] + m[3], m[2] + m[6])
      : storeUnit(out, m[2] - m[6], m[1] + m[3], 1 - xx + yy - zz, m[5] + m[7]);
  }
  return xx < -yy
    ? storeUnit(out, m[3] - m[1], m[2] + m[6], m[5] + m[7], 1 - xx - yy + zz)
    : storeUnit(out, 1 + xx + yy + zz, m[7] - m[5], m[2] - m[6], m[3] - m[1]);
}

/**
 * Writes to `out` the right-handed turn by `angle` radians about `axis`, of any length. Fails with
 * `singular` for a zero axis unless the angle is 0 too, `bad-size` or `not-finite`.
 */
export function quatFromAxisAngle(out: Vector, axis: ReadonlyVector, angle: number): Status {
  if (out.length < 4 || axis.length < 3) return BAD_SIZE;
  const length = vec3Norm(axis);
  const sine = sin(angle / 2);
  if ((length + sine) * 0 !== 0) return NOT_FINITE;
  if (angle && !length) return SINGULAR;
  const divisor = length || 1;
  const x = axis[0],
    y = axis[1],
    z = axis[2];
  out[0] = cos(angle / 2);
  out[1] = sine * (x / divisor);
  out[2] = sine * (y / divisor);
  out[3] = sine * (z / divisor);
  return OK;
}

/** The angle by which `q` turns, from 0 to π, and accurate at both ends. */
export function quatAngle(q: ReadonlyVector): number {
  return 2 * atan2(normRange(q, 1, 4), Math.abs(q[0]));
}

/**
 * Writes the unit axis of `q` to `out`, and returns the angle about it, from 0 to π. For an angle of
 * 0 the axis is [1, 0, 0].
 */
export function quatToAxisAngle(out: Vector, q: ReadonlyVector): number {
  if (out.length < 3) {
    spoil(out);
    return NaN;
  }
  const angle = quatAngle(q);
  const length = (q[0] < 0 ? -1 : 1) * normRange(q, 1, 4);
  const x = q[1],
    y = q[2],
    z = q[3];
  out[0] = length === 0 ? 1 : x / length;
  out[1] = length === 0 ? 0 : y / length;
  out[2] = length === 0 ? 0 : z / length;
  return angle;
}

/** Writes to `out` the turn by `roll` about x, then `pitch` about y, then `yaw` about z (fixed axes). */
export function quatFromEuler<Out extends Vector>(
  out: Out,
  roll: number,
  pitch: number,
  yaw: number,
): Out {
  if (out.length < 4) return spoil(out);
  const cosRoll = cos(roll / 2),
    sinRoll = sin(roll / 2);
  const cosPitch = cos(pitch / 2),
    sinPitch = sin(pitch / 2);
  const cosYaw = cos(yaw / 2),
    sinYaw = sin(yaw / 2);
  out[0] = cosRoll * cosPitch * cosYaw + sinRoll * sinPitch * sinYaw;
  out[1] = sinRoll * cosPitch * cosYaw - cosRoll * sinPitch * sinYaw;
  out[2] = cosRoll * sinPitch * cosYaw + sinRoll * cosPitch * sinYaw;
  out[3] = cosRoll * cosPitch * sinYaw - sinRoll * sinPitch * cosYaw;
  return out;
}

function wrap(angle: number): number {
  return angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle;
}

/**
 * Writes [roll, pitch, yaw], as `quatFromEuler` takes them, to `out`. Pitch is within ±π/2 and the
 * others within ±π. Pointing straight up or down, the roll is 0.
 */
export function quatToEuler<Out extends Vector>(out: Out, q: ReadonlyVector): Out {
  if (out.length < 3) return spoil(out);
  const w = q[0],
    x = q[1],
    y = q[2],
    z = q[3];
  // Half the sum and half the difference of roll and yaw: at each pole one of them stays defined.
  const sumWeight = hypot(w - y, x + z);
  const differenceWeight = hypot(w + y, x - z);
  let sum = atan2(x + z, w - y);
  let difference = atan2(x - z, w + y);
  if (sumWeight < GIMBAL_LOCK * differenceWeight) sum = -difference;
  if (differenceWeight < GIMBAL_LOCK * sumWeight) difference = -sum;
  out[0] = wrap(sum + difference);
  out[1] = atan2(2 * (w * y - x * z), sumWeight * differenceWeight);
  out[2] = wrap(sum - difference);
  return out;
}
