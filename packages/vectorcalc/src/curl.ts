import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { ALIASED, BAD_SIZE, NO_CONVERGENCE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { type Differentiator, jacobianColumn, type VectorField } from "@microcalc/derivative";

function set(out: Vector, x: number, y: number, z: number): void {
  out[0] = x;
  out[1] = y;
  out[2] = z;
}

/**
 * Writes a column of the Jacobian at (x, y, z), which the last column has overwritten if `out` is
 * `point`.
 */
function column(
  out: Vector,
  field: VectorField,
  point: ReadonlyVector,
  x: number,
  y: number,
  z: number,
  variable: number,
  diff: Differentiator,
): Status {
  if (variable) {
    set(out, x, y, z);
    if (point[0] !== x || point[1] !== y || point[2] !== z) return ALIASED;
  }
  return jacobianColumn(out, field, point, variable, diff);
}

function deliver(out: Vector, x: number, y: number, z: number, ok: boolean): Status {
  set(out, x, y, z);
  if (!(isFinite(out[0]) && isFinite(out[1]) && isFinite(out[2]))) return NOT_FINITE;
  return ok ? OK : NO_CONVERGENCE;
}

/** Each variable's column of the Jacobian gives a term to the two other components. */
function sumColumns(
  out: Vector,
  field: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  let curlX = 0,
    curlY = 0,
    curlZ = 0,
    error = 0,
    ok = true;
  for (let i = 0; i < 3; i++) {
    const status = column(out, field, point, x, y, z, i, diff);
    if (!status.ok && status !== NO_CONVERGENCE) return status;
    ok = ok && status.ok;
    diff.error = error += diff.error;
    if (i !== 0) curlX += i === 1 ? out[2] : -out[1];
    if (i !== 1) curlY += i === 2 ? out[0] : -out[2];
    if (i !== 2) curlZ += i === 0 ? out[1] : -out[0];
  }
  return deliver(out, curlX, curlY, curlZ, ok);
}

/**
 * The curl of a vector field in space. `out` has length 3, and may be `point`. The derivatives pass
 * through it, so in a `Float32Array` they are rounded before they are subtracted. `diff.error` then
 * bounds the error of each component; `diff.evaluations` counts only the last variable's calls.
 *
 * Fails with `no-convergence` (then `out` holds the best estimate), `not-finite`, `bad-size`,
 * `busy`, or `aliased` if `out` overlaps only a part of `point`.
 *
 * @example curl(spin, (y, v) => { y[0] = -v[1]; y[1] = v[0]; y[2] = 0; }, [1, 2, 3], diff) // [0, 0, 2]
 */
export function curl(
  out: Vector,
  field: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  return out.length === 3 && point.length === 3 ? sumColumns(out, field, point, diff) : BAD_SIZE;
}
