import type { ReadonlyVector, Result, ScalarField, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, BUSY, fail, isSize, OK } from "@microcalc/core/internal";
import { report } from "../adaptive/report";
import type { MultiIntegrator } from "./multi-integrator";
import { type Limits, type Nest, runNest } from "./nest";

/** Whether a call over `depth` variables can begin. */
export function checkNest(nest: Nest, depth: number, otherLength: number): Status {
  if (!nest.state || !isSize(depth, 1, nest.levels.length) || depth !== otherLength)
    return BAD_SIZE;
  return nest.f ? BUSY : OK;
}

/** Whether `over` holds `depth` different indexes into a point of `length` numbers. */
export function checkVariables(
  nest: Nest,
  over: ReadonlyVector,
  depth: number,
  length: number,
): Status {
  if (over.length !== depth || length > nest.levels.length) return BAD_SIZE;
  for (let index = 0; index < depth; index++) {
    if (!isSize(over[index], 0, length - 1)) return BAD_ARGUMENT;
    for (let outer = 0; outer < index; outer++) {
      if (over[outer] === over[index]) return BAD_ARGUMENT;
    }
  }
  return OK;
}

/** Readies a plain integral of `field` over the variables in order, and clears the point. */
export function prepare(
  nest: Nest,
  field: ScalarField,
  lower: Limits,
  upper: Limits,
  depth: number,
): void {
  for (let index = 0; index < nest.levels.length; index++) {
    nest.levels[index].variable = index;
    nest.point[index] = 0;
  }
  nest.field = field;
  nest.lower = lower;
  nest.upper = upper;
  nest.depth = depth;
  nest.index = nest.evaluations = 0;
  nest.parts = 1;
  nest.setUp = null;
}

/**
 * Integral of `f` over a box, or over a region whose inner limits depend on the outer variables.
 * Variable 0 is the outermost. Each limit is a number, which may be infinite, or a function of
 * the point, of which it may read the variables further out. `f` is also run on the inner limits
 * themselves, where it may be NaN or infinite.
 *
 * Fails as `integrate` does, and with `bad-size` unless there are as many lower limits as upper
 * ones, and no more than the workspace has variables.
 *
 * @example integrateMultiple(out, (v) => v[0] * v[1], [0, 0], [1, (v) => v[0]], multi) // 1 / 8
 */
export function integrateMultiple(
  out: Result,
  f: ScalarField,
  lower: Limits,
  upper: Limits,
  integrator: MultiIntegrator,
): Result {
  const nest = integrator as unknown as Nest;
  const status = checkNest(nest, lower.length, upper.length);
  if (!status.ok) return fail(out, status, 0);
  prepare(nest, f, lower, upper, lower.length);
  nest.f = f;
  return runNest(out, nest, report);
}

/**
 * Like `integrateMultiple`, over only some variables of `f`. The others keep their values in
 * `point`, which is not written.
 *
 * Also fails with `bad-argument` if an index is repeated or outside `point`.
 *
 * @param over - Indexes of the variables to integrate over, outermost first, as the limits are.
 * @example integratePartial(out, (v) => v[0] * v[1], [3, 0], [1], [0], [2], multi) // 6
 */
export function integratePartial(
  out: Result,
  f: ScalarField,
  point: ReadonlyVector,
  over: ReadonlyVector,
  lower: Limits,
  upper: Limits,
  integrator: MultiIntegrator,
): Result {
  const nest = integrator as unknown as Nest;
  let status = checkNest(nest, lower.length, upper.length);
  if (status.ok) status = checkVariables(nest, over, lower.length, point.length);
  if (!status.ok) return fail(out, status, 0);
  prepare(nest, f, lower, upper, lower.length);
  for (let index = 0; index < point.length; index++) {
    nest.point[index] = point[index];
    if (index < over.length) nest.levels[index].variable = over[index];
  }
  nest.f = f;
  return runNest(out, nest, report);
}
