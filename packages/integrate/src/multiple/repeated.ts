import type { ReadonlyVector, Result, ScalarFunction } from "@microcalc/core";
import { fail } from "@microcalc/core/internal";
import { report } from "../adaptive/report";
import { type KernelNest, type MultiIntegrator, taylorTerm } from "./multi-integrator";
import { checkNest, prepare } from "./multiple";
import { type Nest, runNest } from "./nest";

/**
 * Cauchy's formula makes one integral of several that share a lower limit: the last part. Each
 * other lower limit takes away the inner integrals up to that limit, a constant that the integrals
 * further out multiply by a factor. Those factors are kept in `highs`, from index 1.
 */
function setUpCauchyPart(plain: Nest, part: number): void {
  const nest = plain as KernelNest;
  const lower = nest.given;
  const last = lower.length - 1;
  let factor = part === last ? 1 : part === 0 ? -1 : 0;
  if (part < last) {
    for (let outer = 0; outer < part; outer++) {
      factor -= taylorTerm(lower[outer] - nest.top, part - outer) * nest.highs[outer + 1];
    }
    nest.highs[part + 1] = factor;
  }
  nest.factor = factor;
  nest.power = part < last ? last - part : last;
  nest.lows[0] = lower[last];
  nest.highs[0] = nest.end = part < last ? lower[part] : nest.top;
}

/**
 * The textbook repeated integral: `f` is integrated once for each of the `lower` limits, outermost
 * first. The outermost integral ends at `upper`, and each other at the variable outside it. With
 * equal lower limits it costs one integral, however many they are.
 *
 * Fails as `integrate` does, and with `bad-size` for more limits than the workspace has variables.
 *
 * @example integrateRepeated(out, (x) => 2 * x, [0, 0, 0], 2, multi) // x⁴ / 12 at 2: 4 / 3
 */
export function integrateRepeated(
  out: Result,
  f: ScalarFunction,
  lower: ReadonlyVector,
  upper: number,
  integrator: MultiIntegrator,
): Result {
  const nest = integrator as unknown as KernelNest;
  const status = checkNest(nest, lower.length, lower.length);
  if (!status.ok) return fail(out, status, 0);
  prepare(nest, nest.weighted, nest.lows, nest.highs, 1);
  nest.top = upper;
  nest.given = lower;
  nest.parts = lower.length;
  nest.setUp = setUpCauchyPart;
  nest.f = f;
  return runNest(out, nest, report);
}

/**
 * Integral of `f` over a box with these limits, outermost first, where `f` depends only on the
 * innermost variable: its integral times the length of each other range. This is what the Rust
 * crate multicalc means by integrating over one variable several times.
 *
 * Fails as `integrateMultiple` does.
 *
 * @example integrateRepeatedBox(out, (x) => 2 * x, [0, 0, 0], [2, 2, 2], multi) // 4 · 2 · 2
 */
export function integrateRepeatedBox(
  out: Result,
  f: ScalarFunction,
  lower: ReadonlyVector,
  upper: ReadonlyVector,
  integrator: MultiIntegrator,
): Result {
  const nest = integrator as unknown as KernelNest;
  const status = checkNest(nest, lower.length, upper.length);
  if (!status.ok) return fail(out, status, 0);
  prepare(nest, nest.weighted, nest.lows, nest.highs, 1);
  const last = lower.length - 1;
  nest.factor = 1;
  for (let outer = 0; outer < last; outer++) nest.factor *= upper[outer] - lower[outer];
  nest.power = 0;
  nest.lows[0] = lower[last];
  nest.highs[0] = upper[last];
  nest.f = f;
  return runNest(out, nest, report);
}
