// Each operator is a sum of derivatives, and has its own loop: a shared one would be one frame too
// many for XS's stack. The sum is kept in locals, since a callback may use `out` as well.
import type { ReadonlyVector, Result, ScalarField } from "@microcalc/core";
import {
  BAD_SIZE,
  EPSILON,
  fail,
  NO_CONVERGENCE,
  NOT_FINITE,
  OK,
  settle,
} from "@microcalc/core/internal";
import {
  componentDerivative,
  type Differentiator,
  partialDerivative,
  type VectorField,
} from "@microcalc/derivative";

type Estimate = Extract<Result, { value: number }>;

/**
 * Turns the term in `out` into the sum so far plus `weight` times it. False if there is no such
 * sum.
 */
function addTerm(
  out: Result,
  weight: number,
  sum: number,
  error: number,
  calls: number,
  ok: boolean,
): out is Estimate {
  calls += out.evaluations;
  if (!out.ok && out.code !== NO_CONVERGENCE.code) {
    fail(out, out, calls);
    return false;
  }
  sum += weight * (out as Estimate).value;
  if (weight) error += Math.abs(weight) * (out as Estimate).error + EPSILON * Math.abs(sum);
  if (isFinite(sum)) settle(out, ok && out.ok ? OK : NO_CONVERGENCE, sum, error, calls);
  else fail(out, NOT_FINITE, calls);
  return isFinite(sum);
}

/**
 * The divergence of a vector field, in any number of dimensions: the sum of ∂field[i]/∂x[i].
 *
 * Fails with `no-convergence`, `not-finite`, `bad-size` or `busy`, as `derivative` does.
 *
 * @param field - Has as many components as `point`.
 * @example divergence(out, (y, v) => { y[0] = v[0]; y[1] = v[1]; }, [1, 2], diff) // 2
 */
export function divergence(
  out: Result,
  field: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Result {
  for (let i = 0, sum = 0, error = 0, calls = 0, ok = true; ;) {
    componentDerivative(out, field, point, i, i, diff);
    if (!addTerm(out, 1, sum, error, calls, ok) || ++i === point.length) return out;
    ({ value: sum, error, evaluations: calls, ok } = out);
  }
}

/**
 * The curl of a field (P, Q) in the plane, which is a number: ∂Q/∂x − ∂P/∂y.
 *
 * Fails as `divergence` does.
 *
 * @example curl2d(out, (y, v) => { y[0] = -v[1]; y[1] = v[0]; }, [1, 2], diff) // 2
 */
export function curl2d(
  out: Result,
  field: VectorField,
  point: ReadonlyVector,
  diff: Differentiator,
): Result {
  if (point.length !== 2) return fail(out, BAD_SIZE, 0);
  componentDerivative(out, field, point, 1, 0, diff);
  if (!addTerm(out, 1, 0, 0, 0, true)) return out;
  const { value, error, evaluations, ok } = out;
  componentDerivative(out, field, point, 0, 1, diff);
  addTerm(out, -1, value, error, evaluations, ok);
  return out;
}

/**
 * The Laplacian of a scalar field, in any number of dimensions: the sum of ∂²f/∂x[i]².
 *
 * Fails as `divergence` does.
 *
 * @example laplacian(out, (v) => v[0] * v[0] + v[1] * v[1], [1, 2], diff) // 4
 */
export function laplacian(
  out: Result,
  f: ScalarField,
  point: ReadonlyVector,
  diff: Differentiator,
): Result {
  for (let i = 0, sum = 0, error = 0, calls = 0, ok = true; ;) {
    partialDerivative(out, f, point, i, 2, diff);
    if (!addTerm(out, 1, sum, error, calls, ok) || ++i === point.length) return out;
    ({ value: sum, error, evaluations: calls, ok } = out);
  }
}

/** The first index from `i` on at which `direction` is not 0; its length if there is none. */
function nextUsed(direction: ReadonlyVector, i: number): number {
  while (i < direction.length && direction[i] === 0) i++;
  return i;
}

/**
 * The gradient of `f` times `direction`: how fast `f` changes for someone who moves with that
 * velocity. Give a unit vector for the slope. Variables that the direction leaves alone cost no
 * calls.
 *
 * Fails as `divergence` does.
 *
 * @example directionalDerivative(out, (v) => v[0] * v[1], [1, 2], [0.6, 0.8], diff) // 2
 */
export function directionalDerivative(
  out: Result,
  f: ScalarField,
  point: ReadonlyVector,
  direction: ReadonlyVector,
  diff: Differentiator,
): Result {
  if (!point.length || direction.length !== point.length) return fail(out, BAD_SIZE, 0);
  // A direction of 0 takes the first variable, so that a bad point or differentiator still fails.
  for (let i = nextUsed(direction, 0) % point.length, sum = 0, error = 0, calls = 0, ok = true; ;) {
    partialDerivative(out, f, point, i, 1, diff);
    if (!addTerm(out, direction[i], sum, error, calls, ok)) return out;
    i = nextUsed(direction, i + 1);
    if (i === point.length) return out;
    ({ value: sum, error, evaluations: calls, ok } = out);
  }
}
