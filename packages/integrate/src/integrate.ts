import type { Result, ScalarFunction } from "@microcalc/core";
import { BAD_SIZE, BUSY, fail, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { advance, sample, SEARCHES } from "./adaptive/machine";
import { beginRange } from "./adaptive/range";
import { report } from "./adaptive/report";
import { VALUE } from "./adaptive/state";
import type { Integrator, Workspace } from "./integrator";

function run(out: Result, workspace: Workspace, f: ScalarFunction, sign: number): Result {
  const state = workspace.state;
  let evaluations = 0;
  try {
    for (let at; (at = advance(state, SEARCHES)) >= 0;) evaluations += sample(state, at, f);
  } finally {
    workspace.f = null;
  }
  state[VALUE] *= sign;
  return report(out, state, evaluations);
}

/**
 * Integral of `f` from `a` to `b` by adaptive Gauss-Kronrod quadrature, with an error estimate.
 * The limits may be infinite, reversed or equal. `f` may be singular at the limits, and may have
 * jumps and singularities between them.
 *
 * Fails with `no-convergence` (the tolerance was missed, or the integral diverges), `not-finite`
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
  const isFolded = beginRange(state, a, b);
  workspace.f = f;
  return run(out, workspace, isFolded ? workspace.folded : f, a < b ? 1 : -1);
}
