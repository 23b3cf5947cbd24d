import type { ReadonlyVector, Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, BUSY, fail } from "@microcalc/core/internal";
import { sumParts } from "./adaptive/parts";
import { report, runPart, type Workspace } from "./adaptive/run";
import type { Integrator } from "./integrator";

function piece(workspace: Workspace, index: number, points: ReadonlyVector): number {
  return runPart(workspace, workspace.f as ScalarFunction, points[index], points[index + 1]);
}

/**
 * Like `integrate`, from the first of `points` to the last, by way of the others: the known
 * jumps, singularities and narrow peaks of `f`, in order. Each piece may use all the intervals.
 *
 * Fails as `integrate` does, and with `bad-size` for fewer than two points.
 *
 * @example integratePiecewise(out, Math.floor, [0, 1, 2, 3], quad) // out.value is 3
 */
export function integratePiecewise(
  out: Result,
  f: ScalarFunction,
  points: ReadonlyVector,
  integrator: Integrator,
): Result {
  const workspace = integrator as unknown as Workspace;
  if (!workspace.state || !(points.length > 1)) return fail(out, BAD_SIZE, 0);
  if (workspace.f) return fail(out, BUSY, 0);
  const evaluations = sumParts(workspace, f, piece, points, points.length - 1, false);
  return report(out, workspace.state, 1, evaluations);
}
