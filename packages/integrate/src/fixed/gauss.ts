import type { Result, ScalarFunction } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, fail, NOT_FINITE } from "@microcalc/core/internal";
import { reportFixed } from "./estimate";
import type { GaussRule } from "./gauss-rule";

export const LEGENDRE = "legendre";
const HERMITE = "hermite";

/** The rule's order, or 0 if it is not whole. */
export function orderOf(rule: GaussRule): number {
  const { nodes, weights } = rule;
  return nodes && weights && nodes.length === weights.length ? nodes.length : 0;
}

/**
 * Integral of f(x) · w((x − origin) / scale), where w is the rule's weight function, over the
 * rule's range shifted and scaled in the same way. `f` leaves the weight out. A negative scale
 * mirrors the range: a Laguerre rule then covers minus infinity to `origin`.
 *
 * There is no error estimate: `error` is NaN. Fails with `bad-size` or `not-finite`.
 *
 * @example integrateWeighted(out, (x) => x * x, 0, 1, createHermiteRule(4)) // √π / 2
 */
export function integrateWeighted(
  out: Result,
  f: ScalarFunction,
  origin: number,
  scale: number,
  rule: GaussRule,
): Result {
  const order = orderOf(rule);
  if (!order) return fail(out, BAD_SIZE, 0);
  if (!isFinite(origin + scale)) return fail(out, NOT_FINITE, 0);
  return reportFixed(out, Math.abs(scale) * weightedSum(f, origin, scale, rule), order);
}

function weightedSum(f: ScalarFunction, origin: number, scale: number, rule: GaussRule): number {
  const { nodes, weights } = rule;
  let sum = 0;
  for (let index = nodes.length - 1; index >= 0; index--)
    sum += weights[index] * f(origin + scale * nodes[index]);
  return sum;
}

/** Over the rule's own infinite range, with the weight function divided out. */
function unweightedSum(
  f: ScalarFunction,
  origin: number,
  direction: number,
  rule: GaussRule,
): number {
  let sum = 0;
  for (let index = rule.nodes.length - 1; index >= 0; index--) {
    const node = rule.nodes[index];
    sum +=
      rule.weights[index] *
      Math.exp(rule.kind === HERMITE ? node * node : node) *
      f(origin + direction * node);
  }
  return sum;
}

/**
 * The mean of `f` from `a` to `b`, by a change of variable whose slope is the weight function
 * (Laguerre), or near to it (Hermite: the tanh of a cubic, close to the error function).
 */
function squeezedMean(f: ScalarFunction, a: number, b: number, rule: GaussRule): number {
  let sum = 0;
  let total = 0;
  for (let index = rule.nodes.length - 1; index >= 0; index--) {
    const node = rule.nodes[index];
    let weight = rule.weights[index];
    let share = Math.exp(-node);
    if (rule.kind === HERMITE) {
      const decay = Math.exp(-Math.abs(node) * (2 + (node * node) / 16));
      share = decay / (1 + decay);
      weight *= (Math.exp(node * node) * (2 + (3 * node * node) / 16) * share) / (1 + decay);
    }
    // The outer nodes crowd the ends, where `f` may be undefined. Those that round to one
    // weigh next to nothing, and go to the centre instead.
    const x = node > 0 ? a + share * (b - a) : b - share * (b - a);
    sum += weight * f(x === a || x === b ? a / 2 + b / 2 : x);
    total += weight;
  }
  return sum / total;
}

/**
 * Integral of `f` itself from `a` to `b` by a Gauss rule. Any rule takes a finite range, though
 * Legendre's is by far the best there. Laguerre's also takes one infinite limit, and Hermite's two.
 *
 * There is no error estimate: `error` is NaN. Fails with `bad-size`, `not-finite`, or
 * `bad-argument` for an infinite range that does not suit the rule.
 *
 * @example integrateGauss(out, Math.exp, 0, 1, createLegendreRule(8))
 */
export function integrateGauss(
  out: Result,
  f: ScalarFunction,
  a: number,
  b: number,
  rule: GaussRule,
): Result {
  const order = orderOf(rule);
  if (!order) return fail(out, BAD_SIZE, 0);
  if (!(a < b || b < a)) return reportFixed(out, a === b ? 0 : NaN, 0);
  const infinite = (isFinite(a) ? 0 : 1) + (isFinite(b) ? 0 : 1);
  if (!infinite) {
    const half = b / 2 - a / 2;
    const value =
      rule.kind === LEGENDRE
        ? half * weightedSum(f, a + half, half, rule)
        : (b - a) * squeezedMean(f, a, b, rule);
    return reportFixed(out, value, order);
  }
  if (rule.kind === LEGENDRE || infinite !== (rule.kind === HERMITE ? 2 : 1))
    return fail(out, BAD_ARGUMENT, 0);
  const origin = isFinite(a) ? a : isFinite(b) ? b : 0;
  const sum = unweightedSum(f, origin, a + b > 0 ? 1 : -1, rule);
  return reportFixed(out, a < b ? sum : -sum, order);
}
