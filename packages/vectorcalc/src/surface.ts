import type { Result, ScalarField, Vector, VectorFunction } from "@microcalc/core";
import { BAD_SIZE, fail } from "@microcalc/core/internal";
import type { VectorField } from "@microcalc/derivative";
import {
  createMultiIntegrator,
  integrateMultiple,
  type Limit,
  type Limits,
  type MultiIntegrator,
} from "@microcalc/integrate";
import { begin, integrandAt, run, setScale, trialAt } from "./integrand";
import {
  createTolerances,
  createWorkspace,
  type FieldIntegratorOptions,
  type Workspace,
} from "./workspace";

/** Options and scratch for integrals over surfaces, from `createSurfaceIntegrator`. */
export interface SurfaceIntegrator {
  readonly __surfaceIntegrator: never;
}

interface SurfaceWorkspace extends Workspace {
  integrator: MultiIntegrator;
  integrand: ScalarField;
  lower: Limits;
  upper: Limits;
}

/**
 * Makes the workspace of `surfaceFlux`. `maxIntervals` is for each of the two parameters. With a
 * bad option, every call on it fails with `bad-size`.
 */
export function createSurfaceIntegrator(options?: FieldIntegratorOptions): SurfaceIntegrator {
  const work = createWorkspace(3, 2, integrateScaled, options || {}) as SurfaceWorkspace;
  work.integrator = createMultiIntegrator(2, createTolerances(options || {}));
  work.lower = work.upper = [];
  work.integrand = function (point: Vector): number {
    work.parameters[0] = point[0];
    work.parameters[1] = point[1];
    return integrandAt(work);
  };
  return work as unknown as SurfaceIntegrator;
}

/** F · (∂r/∂u × ∂r/∂v). */
function throughSurface(work: Workspace): void {
  const t = work.tangents;
  work.value = (t[2] * t[5] - t[4] * t[3]) * work.values[0];
  work.value = (t[4] * t[1] - t[0] * t[5]) * work.values[1] + work.value;
  work.value = (t[0] * t[3] - t[2] * t[1]) * work.values[2] + work.value;
}

function valueOf(limit: Limit, work: Workspace): number {
  return typeof limit === "function" ? limit(work.parameters) : limit;
}

function magnitudeAt(trial: number, work: SurfaceWorkspace): number {
  for (let axis = 0; axis < 2; axis++) {
    trialAt(trial, valueOf(work.lower[axis], work), valueOf(work.upper[axis], work), axis, work);
    if (!isFinite(work.parameters[axis])) return 0;
  }
  return isFinite(integrandAt(work)) ? work.magnitude : 0;
}

function integrateScaled(out: Result, workspace: Workspace): Result {
  const work = workspace as SurfaceWorkspace;
  const first = magnitudeAt(0, work);
  setScale(first, magnitudeAt(1, work), work);
  return integrateMultiple(out, work.integrand, work.lower, work.upper, work.integrator);
}

/**
 * The flux of a field through a surface r(u, v) in space, counted along ∂r/∂u × ∂r/∂v.
 *
 * Fails as `lineIntegral` does.
 *
 * @param surface - Writes the position at the point [u, v]. It is also sampled beyond the limits,
 * where it may be NaN.
 * @param lower - The limits of u and of v. Those of v may be functions of the point's u.
 * @example surfaceFlux(out, field, sphere, [0, 0], [Math.PI, 2 * Math.PI], space)
 */
export function surfaceFlux(
  out: Result,
  field: VectorField,
  surface: VectorFunction,
  lower: Limits,
  upper: Limits,
  integrator: SurfaceIntegrator,
): Result {
  const work = integrator as unknown as SurfaceWorkspace;
  const status =
    lower.length === 2 && upper.length === 2
      ? begin(field, surface, throughSurface, work)
      : BAD_SIZE;
  if (!status.ok) return fail(out, status, 0);
  work.lower = lower;
  work.upper = upper;
  return run(out, work);
}
