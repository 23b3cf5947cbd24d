import type { ReadonlyVector, Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, BUSY, fail } from "@microcalc/core/internal";
import { advance, sample, SEARCHES } from "./adaptive/machine";
import { beginSum, endSum, nextPart } from "./adaptive/parts";
import { beginRange, isRange } from "./adaptive/range";
import { report } from "./adaptive/report";
import { VALUE } from "./adaptive/state";
import type { Integrator, Workspace } from "./integrator";

function runPieces(out: Result, workspace: Workspace, points: ReadonlyVector): Result {
  const state = workspace.state;
  let evaluations = 0;
  beginSum(state);
  try {
    for (let piece; (piece = nextPart(state, points.length - 1, false)) >= 0;) {
      if (!isRange(state, points[piece], points[piece + 1])) continue;
      const isFolded = beginRange(state, points[piece], points[piece + 1]);
      for (let at; (at = advance(state, SEARCHES)) >= 0;) {
        evaluations += sample(
          state,
          at,
          isFolded ? workspace.folded : (workspace.f as ScalarFunction),
        );
      }
      if (points[piece + 1] < points[piece]) state[VALUE] *= -1;
    }
  } finally {
    endSum(state);
    workspace.f = null;
  }
  return report(out, state, evaluations);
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
  workspace.f = f;
  return runPieces(out, workspace, points);
}
