// Quaternions are [w, x, y, z], with Hamilton's product.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { atan2, sin, sqrt } from "@microcalc/math";
import { spoil } from "./kernel-support";
import { dotRange } from "./lines";

/** Below this angle, sin(t·angle) / sin(angle) rounds to t. */
const SMALL_ANGLE = 1e-9;

/** Writes `a`·`b`, the rotation `b` and then `a`, to `out`, which may be either. */
export function quatMultiply<Out extends Vector>(
  out: Out,
  a: ReadonlyVector,
  b: ReadonlyVector,
): Out {
  if (out.length < 4) return spoil(out);
  const aw = a[0],
    ax = a[1],
    ay = a[2],
    az = a[3];
  const bw = b[0],
    bx = b[1],
    by = b[2],
    bz = b[3];
  out[0] = aw * bw - ax * bx - ay * by - az * bz;
  out[1] = aw * bx + ax * bw + ay * bz - az * by;
  out[2] = aw * by + ay * bw + az * bx - ax * bz;
  out[3] = aw * bz + az * bw + ax * by - ay * bx;
  return out;
}

/** Writes the conjugate of `q`, which is the opposite rotation, to `out`, which may be `q`. */
export function quatConjugate<Out extends Vector>(out: Out, q: ReadonlyVector): Out {
  if (out.length < 4) return spoil(out);
  const w = q[0],
    x = q[1],
    y = q[2],
    z = q[3];
  out[0] = w;
  out[1] = -x;
  out[2] = -y;
  out[3] = -z;
  return out;
}

/**
 * Writes the 3-vector `vector`, turned by `q`, to `out`, which may be `vector`. The length of `q`
 * may have drifted from 1.
 *
 * @example quatRotate(v, [Math.SQRT1_2, 0, 0, Math.SQRT1_2], [1, 2, 0]) // [-2, 1, 0]
 */
export function quatRotate<Out extends Vector>(
  out: Out,
  q: ReadonlyVector,
  vector: ReadonlyVector,
): Out {
  if (out.length < 3) return spoil(out);
  const w = q[0],
    x = q[1],
    y = q[2],
    z = q[3];
  const vx = vector[0],
    vy = vector[1],
    vz = vector[2];
  const twice = 2 / (w * w + x * x + y * y + z * z);
  const tx = twice * (y * vz - z * vy);
  const ty = twice * (z * vx - x * vz);
  const tz = twice * (x * vy - y * vx);
  out[0] = vx + w * tx + y * tz - z * ty;
  out[1] = vy + w * ty + z * tx - x * tz;
  out[2] = vz + w * tz + x * ty - y * tx;
  return out;
}

/**
 * Writes to `out`, which may be an input, the rotation that is a share `t` of the shorter way from
 * the unit quaternion `a` to the unit quaternion `b`.
 */
export function quatSlerp<Out extends Vector>(
  out: Out,
  a: ReadonlyVector,
  b: ReadonlyVector,
  t: number,
): Out {
  if (out.length < 4) return spoil(out);
  const side = dotRange(a, b, 0, 4) < 0 ? -1 : 1;
  let apart = 0;
  let together = 0;
  for (let i = 0; i < 4; i++) {
    const difference = a[i] - side * b[i];
    const sum = a[i] + side * b[i];
    apart += difference * difference;
    together += sum * sum;
  }
  // Unlike the arc cosine of the dot product, this stays accurate for close rotations.
  const angle = 2 * atan2(sqrt(apart), sqrt(together));
  const sine = sin(angle);
  const ofA = angle < SMALL_ANGLE ? 1 - t : sin((1 - t) * angle) / sine;
  const ofB = side * (angle < SMALL_ANGLE ? t : sin(t * angle) / sine);
  const w = ofA * a[0] + ofB * b[0];
  const x = ofA * a[1] + ofB * b[1];
  const y = ofA * a[2] + ofB * b[2];
  out[3] = ofA * a[3] + ofB * b[3];
  out[2] = y;
  out[1] = x;
  out[0] = w;
  return out;
}
