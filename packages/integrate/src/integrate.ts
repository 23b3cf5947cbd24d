import type { Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, BUSY, fail, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { advance, sample, SEARCHES } from "./adaptive/machine";
import { beginRange } from "./adaptive/range";
import { report } from "./adaptive/report";
import { ERROR, GOAL, MASS, VALUE } from "./adaptive/state";
import type { Integrator, Workspace } from "./integrator";

function run(out: Result, workspace: Workspace, isFolded: boolean, sign: number): Result {
  const state = workspace.state;
  const f = isFolded ? workspace.folded : (workspace.f as ScalarFunction);
  let evaluations = 0;
  try {
    for (let at; (at = advance(state, SEARCHES)) >= 0;) evaluations += sample(state, at, f);
  } finally {
    workspace.f = null;
  }
  // Nothing but zeros on an infinite range more often means a missed peak than a zero integral.
  if (isFolded && state[MASS] + state[GOAL] === 0) state[ERROR] = Infinity;
  state[VALUE] *= sign;
  return report(out, state, evaluations);
}

/**
 * Integral of `f` from `a` to `b` by adaptive Gauss-Kronrod quadrature, with an error estimate.
 * The limits may be infinite, reversed or equal. `f` may be singular at the limits, and may have
 * jumps and singularities between them.
 *
 * Fails with `no-convergence` (the tolerance was missed, the integral diverges, or `f` was 0
 * wherever it was tried on an infinite range and there is no `absTol`), `not-finite`
 * (a limit or a value of `f` is NaN, or the sum overflows), `busy` or `bad-size`.
 *
 * @example integrate(out, Math.sin, 0, Math.PI, quad) // out.value is 2
 */
export function integrate(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  integrator: Integrator,
): Result {
  const workspace = integrator as unknown as Workspace;
  const state = workspace.state;
  if (!state || workspace.f) return fail(out, state ? BUSY : BAD_SIZE, 0);
  if (!(a < b || b < a)) return a === b ? settle(out, OK, 0, 0, 0) : fail(out, NOT_FINITE, 0);
  workspace.f = f;
  return run(out, workspace, beginRange(state, a, b), a < b ? 1 : -1);
}
