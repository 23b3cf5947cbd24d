import type { ReadonlyVector, Result, ScalarField } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, fail, NOT_FINITE } from "@microcalc/core/internal";
import type { MultiIntegrator } from "../multiple/multi-integrator";
import { checkNest, prepare } from "../multiple/multiple";
import type { Nest } from "../multiple/nest";
import { reportFixed } from "./estimate";
import { LEGENDRE, orderOf } from "./gauss";
import type { GaussRule } from "./gauss-rule";

const MOST_POINTS = 1e8;

/** The digits of `count`, to the base of the rule's order, choose each variable's node. */
function weighPoint(
  nest: Nest,
  count: number,
  lower: ReadonlyVector,
  upper: ReadonlyVector,
  rule: GaussRule,
): number {
  const order = rule.nodes.length;
  let weight = 1;
  for (let index = lower.length - 1; index >= 0; index--) {
    const digit = count % order;
    const half = upper[index] / 2 - lower[index] / 2;
    count = (count - digit) / order;
    nest.point[index] = lower[index] + half + half * rule.nodes[digit];
    weight *= half * rule.weights[digit];
  }
  return weight;
}

/**
 * Integral of `f` over a finite box by a Legendre rule in each variable: order^depth evaluations,
 * at most 100 million. With a low order it reaches depths that `integrateMultiple` cannot afford.
 *
 * There is no error estimate: `error` is NaN. Fails with `bad-size`, `not-finite`, `busy`, or
 * `bad-argument` for another kind of rule.
 *
 * @example integrateGaussBox(out, (v) => v[0] * v[1], [0, 0], [1, 2], rule, multi) // 1
 */
export function integrateGaussBox(
  out: Result,
  f: ScalarField,
  lower: ReadonlyVector,
  upper: ReadonlyVector,
  rule: GaussRule,
  integrator: MultiIntegrator,
): Result {
  const nest = integrator as unknown as Nest;
  const status = checkNest(nest, lower.length, upper.length);
  if (!status.ok) return fail(out, status, 0);
  let points = 1;
  for (let index = 0; index < lower.length; index++) {
    if (!isFinite(lower[index] - upper[index])) return fail(out, NOT_FINITE, 0);
    points *= orderOf(rule);
  }
  if (points < 1 || points > MOST_POINTS) return fail(out, BAD_SIZE, 0);
  if (rule.kind !== LEGENDRE) return fail(out, BAD_ARGUMENT, 0);
  prepare(nest, f, lower, upper, lower.length);
  let sum = 0;
  nest.f = f;
  try {
    for (let count = 0; count < points; count++)
      sum += weighPoint(nest, count, lower, upper, rule) * f(nest.point);
  } finally {
    nest.f = null;
  }
  return reportFixed(out, sum, points);
}
