import type { ReadonlyVector, Vector } from "@microcalc/core";
import { isSize } from "@microcalc/core/internal";

/** A Gauss rule. It is plain data, so `constant` can compute it at build time. */
export interface GaussRule {
  /** The weight function: 1 on [−1, 1], exp(−x²) on the whole line, or exp(−x) from 0. */
  readonly kind: "legendre" | "hermite" | "laguerre";
  /** Ascending. */
  readonly nodes: ReadonlyVector;
  readonly weights: ReadonlyVector;
}

/** A family of monic orthogonal polynomials: p[k+1] = (x − shift·(2k + 1)) p[k] − coupling(k) p[k−1]. */
type Coupling = (k: number) => number;

/** Less than the gap between any two nodes, to order 64. */
const LEAST_GAP = 1e-3;

/** Improves `nodes[index]` by a Newton step that ignores the nodes below it, and gives the step. */
function improve(
  nodes: Vector,
  weights: Vector,
  index: number,
  shift: number,
  couplings: Vector,
): number {
  const x = nodes[index];
  let value = 1;
  let before = 0;
  let slope = 0;
  let slopeBefore = 0;
  let norm = 1;
  let squares = 0;
  for (let k = 0; k < couplings.length; k++) {
    const coupling = couplings[k];
    const factor = x - shift * (2 * k + 1);
    norm *= coupling;
    squares += value * (value / norm);
    const nextSlope = value + factor * slope - coupling * slopeBefore;
    const next = factor * value - coupling * before;
    slopeBefore = slope;
    slope = nextSlope;
    before = value;
    value = next;
  }
  for (let found = 0; found < index; found++) slope -= value / (x - nodes[found]);
  weights[index] = 1 / squares;
  nodes[index] = x - value / slope;
  return -value / slope;
}

/**
 * From below all the roots that are left, Newton's method climbs to the next without overshooting.
 * `coupling(0)` is the integral of the weight function. Without a shift the rule is symmetric.
 */
function createRule(
  kind: GaussRule["kind"],
  order: number,
  start: number,
  shift: number,
  coupling: Coupling,
): GaussRule {
  if (!isSize(order, 1, 64)) return {} as GaussRule;
  const nodes = new Float64Array(order);
  const weights = new Float64Array(order);
  const couplings = new Float64Array(order);
  for (let k = 0; k < order; k++) couplings[k] = coupling(k);
  for (let index = 0; index < order; index++) {
    const mirror = order - 1 - index;
    if (!shift && mirror < index) {
      nodes[index] = -nodes[mirror];
      weights[index] = weights[mirror];
      continue;
    }
    nodes[index] = !shift && mirror === index ? 0 : index ? nodes[index - 1] + LEAST_GAP : start;
    let step = 1;
    for (let round = 0; round < 200 && step > 1e-9; round++)
      step = improve(nodes, weights, index, shift, couplings);
    // Once more, for the weight at the final node.
    improve(nodes, weights, index, shift, couplings);
  }
  return { kind: kind, nodes: nodes, weights: weights };
}

function legendreCoupling(k: number): number {
  return k ? (k * k) / (4 * k * k - 1) : 2;
}

function hermiteCoupling(k: number): number {
  // The square root of π.
  return k ? k / 2 : 1.772453850905516;
}

function laguerreCoupling(k: number): number {
  return k ? k * k : 1;
}

/**
 * Computes the Gauss-Legendre rule of `order` points, 1 to 64. It is exact for polynomials of
 * degree 2·order − 1. With any other order, every call on it fails with `bad-size`.
 *
 * @example const rule = createLegendreRule(8);
 */
export function createLegendreRule(order: number): GaussRule {
  return createRule("legendre", order, -1, 0, legendreCoupling);
}

/** Like `createLegendreRule`, for the weight exp(−x²) on the whole line. */
export function createHermiteRule(order: number): GaussRule {
  // A tangent to −sqrt(2·order), which is below every node.
  return createRule("hermite", order, -3 - order / 6, 0, hermiteCoupling);
}

/** Like `createLegendreRule`, for the weight exp(−x) from 0 to infinity. */
export function createLaguerreRule(order: number): GaussRule {
  return createRule("laguerre", order, 0, 1, laguerreCoupling);
}
