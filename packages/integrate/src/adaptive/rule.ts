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

/**
 * The 21-point Kronrod rule: each positive node, its weight, and its weight in the Gauss rule. They
 * are whole multiples of UNIT, as fractions that Espruino reads exactly take a quarter more text.
 */
// prettier-ignore
const RULE = [
  1488743389816312, 1477391049013385, 2955242247147529,
  2943928627014602, 1427759385770601, 0,
  4333953941292472, 1347092173114733, 2692667193099964,
  5627571346686047, 1234919762620658, 0,
  6794095682990244, 1093871588022976, 2190863625159820,
  7808177265864169, 931254545836976, 0,
  8650633666889845, 750396748109200, 1494513491505806,
  9301574913557082, 547558965743520, 0,
  9739065285171716, 325581623079647, 666713443086881,
  9956571630258080, 116946388673719, 0,
];
const UNIT = 1e-16;
export const SECOND_LAST_NODE = 0.973907;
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
  let moment = 0;
  const knowsAnEnd = finite(state[at + AT_FROM]) || finite(state[at + AT_TO]);
  for (let index = 0; index < 30; index += 3) {
    const node = RULE[index] * UNIT;
    const left = f(centre - half * node);
    right = f(centre + half * node);
    let weight = RULE[index + 1] * UNIT;
    mass += weight * ((right < 0 ? -right : right) + (left < 0 ? -left : left));
    const sum = right + left;
    moment = node * (right - left);
    value += weight * sum;
    weight -= RULE[index + 2] * UNIT;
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
  // Far from convergence the Kronrod rule is no better than the Gauss rule, and may be worse. And
  // rounding moves the nodes, which costs that share of the rise across them: the last moment.
  state[at + ERROR] =
    (state[at + ROUGHNESS] = half * roughness) * (roughness > mass / 1e6 ? 30 : 1) +
    abs(centre * UNIT * moment);
  return RULE_POINTS;
}
