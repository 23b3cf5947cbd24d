import type { ScalarFunction } from "@microcalc/core";
import { abs, finite } from "../builtins";
import {
  AT_CENTRE,
  AT_FROM,
  AT_TO,
  CENTRE,
  ERROR,
  FROM,
  MASS,
  ROUGHNESS,
  type State,
  TO,
  VALUE,
} from "./state";

/** The 21-point Kronrod rule: each positive node, its weight, and its weight in the Gauss rule. */
// prettier-ignore
export const RULE: readonly number[] = [
  0.14887433898163122, 0.14773910490133849, 0.29552422471475287,
  0.2943928627014602, 0.14277593857706009, 0,
  0.4333953941292472, 0.13470921731147334, 0.26926671930999635,
  0.5627571346686047, 0.12349197626206584, 0,
  0.6794095682990244, 0.10938715880229764, 0.21908636251598204,
  0.7808177265864169, 0.0931254545836976, 0,
  0.8650633666889845, 0.07503967481091996, 0.1494513491505806,
  0.9301574913557082, 0.054755896574351995, 0,
  0.9739065285171717, 0.032558162307964725, 0.06667134430868814,
  0.9956571630258081, 0.011694638867371874, 0,
];
export const SECOND_LAST_NODE = 24;
const CENTRE_WEIGHT = 0.1494455540029169;

/** The two rules' differences are barycentric weights too: this is their denominator at an end. */
const END_SUM = 1.8546923200141854;

export const RULE_POINTS = 21;

/**
 * Integrates over one record's interval. The difference from the Gauss rule sees only the even
 * part of `f`, and can vanish by chance, so roughness has two more terms: the like for the odd
 * part, and the mismatch with `f` at known ends, which shows what hides beyond the last node.
 */
export function applyRule(state: State, at: number, f: ScalarFunction): number {
  const half = state[at + TO] / 2 - state[at + FROM] / 2;
  const centre = (state[at + CENTRE] = state[at + FROM] + half);
  let right = f(centre);
  state[at + AT_CENTRE] = right + 0 * right;
  // A pole at the centre is left out: the large error then splits the interval there.
  let value = 1 / right === 0 ? 0 : CENTRE_WEIGHT * right;
  let mass = abs(value);
  let even = value;
  let odd = 0;
  let evenEnd = value;
  let oddEnd = 0;
  const knowsAnEnd = finite(state[at + AT_FROM]) || finite(state[at + AT_TO]);
  for (let index = 0; index < 30; index += 3) {
    const node = RULE[index];
    const left = f(centre - half * node);
    right = f(centre + half * node);
    let weight = RULE[index + 1];
    mass += weight * ((right < 0 ? -right : right) + (left < 0 ? -left : left));
    const sum = right + left;
    const moment = node * (right - left);
    value += weight * sum;
    weight -= RULE[index + 2];
    even += weight * sum;
    odd += weight * moment;
    if (knowsAnEnd) {
      weight /= 1 - node * node;
      evenEnd += weight * sum;
      oddEnd += weight * moment;
    }
  }
  const mismatch =
    (abs(state[at + AT_FROM] * END_SUM - evenEnd + oddEnd) || 0) +
    (abs(state[at + AT_TO] * END_SUM - evenEnd - oddEnd) || 0);
  // The last node is 1/230 of `half` from the end.
  const roughness = abs(even) + abs(odd) / 4 + mismatch / 400;
  state[at + VALUE] = half * value;
  state[at + MASS] = half * mass;
  state[at + ROUGHNESS] = half * roughness;
  // Far from convergence the Kronrod rule is no better than the Gauss rule, and may be worse.
  state[at + ERROR] = half * roughness * (roughness > mass / 1e6 ? 30 : 1);
  return RULE_POINTS;
}
