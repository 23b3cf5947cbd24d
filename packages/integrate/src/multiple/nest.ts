// Nests one adaptive machine for each variable, without recursion. An outer machine samples twice:
// first a function that only notes the points, and then, once the inner integrals at those points
// are known, one that plays them back.
import type { ScalarField, ScalarFunction } from "@microcalc/core";
import { advance, DONE, sample, SEARCHES } from "../adaptive/machine";
import { beginSum, endSum, nextPart } from "../adaptive/parts";
import { beginRange, isRange, stretch, unfold } from "../adaptive/range";
import { RULE_POINTS } from "../adaptive/rule";
import {
  ABS_TOL,
  CENTRE,
  END,
  ERROR,
  FIRST_RECORD,
  FROM,
  MASS,
  RECORD_SIZE,
  REL_TOL,
  type State,
  TO,
  VALUE,
} from "../adaptive/state";
import { abs } from "../builtins";

/** A limit of integration: a number, or a function of the variables further out. */
export type Limit = number | ScalarField;

/** One limit for each variable, outermost first. */
export interface Limits {
  readonly [index: number]: Limit;
  readonly length: number;
}

export interface Level {
  readonly state: State;
  /** The points of the sample under way, each replaced by the inner value; then errors, masses. */
  readonly samples: Float64Array;
  /** For each interval, the integral of the inner integrals' errors. */
  readonly inherited: Float64Array;
  /** Index of this level's variable in the point. */
  variable: number;
  sign: number;
  isFolded: boolean;
  /** The record being sampled, how many points that takes, and how many of them are done. */
  record: number;
  count: number;
  done: number;
}

/** What a `MultiIntegrator` really is. */
export interface Nest {
  /** The outermost level's. */
  readonly state: State;
  f: unknown;
  readonly levels: readonly Level[];
  readonly point: Float64Array;
  readonly maxEvaluations: number;
  field: ScalarField | null;
  lower: Limits | null;
  upper: Limits | null;
  /** The level that is sampling, and its place in `samples`. */
  level: Level;
  cursor: number;
  /** Index of that level, and how many are in use. */
  index: number;
  depth: number;
  /** Of the whole call, and its value at which the part under way stops splitting. */
  evaluations: number;
  budget: number;
  /** The integral is the sum of this many parts, each of which `setUp` readies. */
  parts: number;
  isComplex: boolean;
  setUp: ((nest: Nest, part: number) => void) | null;
  readonly note: ScalarFunction;
  readonly replay: ScalarFunction;
  readonly innermost: ScalarFunction;
}

/** In place of a record: the sample at the two limits is under way, or is the next to take. */
const LIMITS = -2;
const LIMITS_NEXT = -3;

/**
 * A jump or kink that crosses an inner limit hides, for some outer values, between the limit and
 * the rule's last node. The rule finds it once it knows the integrand at the limit.
 */
function sampleLimits(state: State, f: ScalarFunction): number {
  for (let end = FIRST_RECORD + FROM; end <= FIRST_RECORD + TO; end += TO) {
    const value = f(state[end]);
    state[end + 1] = value + 0 * value;
  }
  return 2;
}

function limitAt(limit: Limit, point: Float64Array): number {
  return typeof limit === "function" ? limit(point) : limit;
}

/** Begins a level's integral, and passes a share of its tolerance inward. False if it is trivial. */
function open(nest: Nest, index: number): boolean {
  const level = nest.levels[index];
  const state = level.state;
  const a = limitAt((nest.lower as Limits)[index], nest.point);
  const b = limitAt((nest.upper as Limits)[index], nest.point);
  level.count = level.done = 0;
  level.sign = b < a ? -1 : 1;
  if (!isRange(state, a, b)) return false;
  level.isFolded = beginRange(state, a, b);
  level.record = index > 0 && !level.isFolded ? LIMITS_NEXT : FIRST_RECORD;
  const inner = nest.levels[index + 1];
  if (inner) {
    inner.state[REL_TOL] = state[REL_TOL] / 4;
    inner.state[ABS_TOL] =
      state[ABS_TOL] > 0 && !level.isFolded ? state[ABS_TOL] / abs(b - a) / 4 : -1;
  }
  return true;
}

/**
 * All levels share their nodes, so the rule can land right on a singular line such as x = y. This
 * gives a point beside such a node to use instead, or `t` where the machine expects infinities.
 */
export function stepAside(nest: Nest, t: number): number {
  const { record, state } = nest.level;
  return record < FIRST_RECORD ? t : t + (state[record + CENTRE] - t) / 1024;
}

/** Hands an inner integral to the level outside it. */
function deliver(outer: Level, inner: Level): void {
  const samples = outer.samples;
  const at = outer.done++;
  const state = inner.state;
  const factor = outer.isFolded ? stretch(outer.state, samples[at], 1) : 1;
  // One that diverges is a pole of the outer integrand, which may still be integrable.
  const excess = state[ERROR] === Infinity || !isFinite(state[MASS]) ? state[MASS] + Infinity : 0;
  samples[at] = excess === 0 ? state[VALUE] * factor : excess;
  samples[at + RULE_POINTS] = excess === 0 ? state[ERROR] * factor : excess;
  samples[at + 2 * RULE_POINTS] = excess === 0 ? state[MASS] * factor : excess;
}

/** Takes the sample that `ask` asked for, and gives the number of its points. */
function take(level: Level, f: ScalarFunction): number {
  return level.record === LIMITS
    ? sampleLimits(level.state, f)
    : sample(level.state, level.record, f);
}

function play(nest: Nest, level: Level, from: number): number {
  nest.cursor = from;
  take(level, nest.replay);
  return level.state[level.record + VALUE];
}

/** Completes a level's sample from the inner integrals. */
function absorb(nest: Nest, level: Level): void {
  const record = level.record;
  if (record < FIRST_RECORD) {
    nest.cursor = 0;
    take(level, nest.replay);
    return;
  }
  level.inherited[(record - FIRST_RECORD) / RECORD_SIZE] = play(nest, level, RULE_POINTS);
  const mass = play(nest, level, 2 * RULE_POINTS);
  play(nest, level, 0);
  level.state[record + MASS] = mass;
}

function inherit(level: Level): void {
  const state = level.state;
  for (let index = (state[END] - FIRST_RECORD) / RECORD_SIZE - 1; index >= 0; index--) {
    state[ERROR] += level.inherited[index];
  }
}

/** Begins the next part of the sum that needs samples, if there is one. */
function openPart(nest: Nest): boolean {
  for (let part; (part = nextPart(nest.state, nest.parts, nest.isComplex)) >= 0;) {
    if (nest.setUp) nest.setUp(nest, part);
    nest.budget = nest.evaluations + nest.maxEvaluations;
    if (open(nest, 0)) return true;
  }
  return false;
}

/** Goes inward to the level whose machine has all the samples that it asked for. */
function descend(nest: Nest): void {
  let level = nest.levels[nest.index];
  while (level.done < level.count) {
    const t = level.samples[level.done];
    nest.point[level.variable] = level.isFolded ? unfold(level.state, t) : t;
    if (open(nest, nest.index + 1)) level = nest.levels[++nest.index];
    else deliver(level, nest.levels[nest.index + 1]);
  }
  nest.level = level;
  if (level.count) return absorb(nest, level);
}

/** Asks the level's machine for a record. Past the budget, it must settle for what it has. */
function ask(nest: Nest): number {
  const level = nest.level;
  if (level.record === LIMITS_NEXT) return LIMITS;
  const isSpent = nest.evaluations > nest.budget;
  if (isSpent) level.state[ABS_TOL] = Infinity;
  // Nested searches for an integrand that is zero multiply, so only infinite ranges get them.
  return advance(level.state, (level.isFolded || nest.depth === 1) && !isSpent ? SEARCHES : 0);
}

/** Hands a finished level's integral outward, and says whether there is more to do. */
function close(nest: Nest): boolean {
  const level = nest.level;
  if (nest.index < nest.depth - 1) inherit(level);
  level.state[VALUE] *= level.sign;
  if (nest.index === 0) return openPart(nest);
  deliver(nest.levels[--nest.index], level);
  return true;
}

/** Integrates `nest.field`, and ends the call. Its frame is the only one beneath the machine's. */
export function runNest<Out>(
  out: Out,
  nest: Nest,
  report: (out: Out, state: State, evaluations: number) => Out,
): Out {
  beginSum(nest.state);
  try {
    for (let isOpen = openPart(nest); isOpen;) {
      descend(nest);
      const level = nest.level;
      level.record = ask(nest);
      level.done = nest.cursor = 0;
      if (level.record === DONE) isOpen = close(nest);
      else if (nest.index === nest.depth - 1) take(level, nest.innermost);
      else level.count = take(level, nest.note);
    }
  } finally {
    endSum(nest.state);
    nest.f = null;
  }
  return report(out, nest.state, nest.evaluations);
}
