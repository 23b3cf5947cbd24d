// Nests one adaptive machine for each variable, without recursion. An outer machine samples twice:
// first a function that only notes the points, and then, once the inner integrals at those points
// are known, one that plays them back.
import type { ScalarField, ScalarFunction } from "@microcalc/core";
import { advance, sample, SEARCHES } from "../adaptive/machine";
import { beginRange, setSums, unfold } from "../adaptive/range";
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
  wantsLimits: boolean;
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
  evaluations: number;
  readonly note: ScalarFunction;
  readonly replay: ScalarFunction;
  readonly innermost: ScalarFunction;
}

/** In place of a record: the sample of the integrand at the two limits. */
const LIMITS = -3;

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
  if (!(a < b || b < a)) {
    setSums(state, 0, 0, a === b ? 0 : NaN);
    return false;
  }
  level.isFolded = beginRange(state, a < b ? a : b, a < b ? b : a);
  level.wantsLimits = index > 0 && !level.isFolded;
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
  const aside = record < FIRST_RECORD ? t : t + (state[record + CENTRE] - t) / 1024;
  if (aside !== t) nest.evaluations++;
  return aside;
}

/** Hands an inner integral to the level outside it. */
function deliver(outer: Level, inner: Level): void {
  const samples = outer.samples;
  const at = outer.done++;
  const state = inner.state;
  const t = outer.isFolded ? samples[at] : 1;
  // One that diverges is a pole of the outer integrand, which may still be integrable.
  const excess = state[ERROR] === Infinity || !isFinite(state[MASS]) ? state[MASS] + Infinity : 0;
  samples[at] = excess === 0 ? (inner.sign * state[VALUE]) / t / t : excess;
  samples[at + RULE_POINTS] = excess === 0 ? state[ERROR] / t / t : excess;
  samples[at + 2 * RULE_POINTS] = excess === 0 ? state[MASS] / t / t : excess;
}

/** Takes the sample that `step` asked for, and gives the number of its points. */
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

/** Asks a level's machine what is next. Past the budget, it is told to settle for what it has. */
function step(nest: Nest, level: Level, depth: number): boolean {
  if (level.wantsLimits) {
    level.wantsLimits = false;
    level.record = LIMITS;
    return true;
  }
  const isSpent = nest.evaluations > nest.maxEvaluations;
  if (isSpent) level.state[ABS_TOL] = Infinity;
  // Nested searches for an integrand that is zero multiply, so only infinite ranges get them.
  const searches = (level.isFolded || depth === 1) && !isSpent ? SEARCHES : 0;
  level.record = advance(level.state, searches);
  return level.record >= 0;
}

/** Integrates `nest.field` over `depth` levels: a `Part`. */
export function runNest(nest: Nest, _part: number, depth: number): number {
  nest.evaluations = 0;
  let index = 0;
  let isOpen = open(nest, 0);
  while (isOpen || index > 0) {
    const level = (nest.level = nest.levels[index]);
    if (!isOpen) {
      deliver(nest.levels[--index], level);
      isOpen = true;
    } else if (level.done < level.count) {
      const t = level.samples[level.done];
      nest.point[level.variable] = level.isFolded ? unfold(level.state, t) : t;
      isOpen = open(nest, ++index);
    } else if (index === depth - 1) {
      isOpen = step(nest, level, depth);
      const taken = isOpen ? take(level, nest.innermost) : 0;
      nest.evaluations += taken;
    } else {
      if (level.count) absorb(nest, level);
      isOpen = step(nest, level, depth);
      level.done = nest.cursor = 0;
      if (isOpen) level.count = take(level, nest.note);
      else inherit(level);
    }
  }
  nest.state[VALUE] *= nest.levels[0].sign;
  return nest.evaluations;
}
