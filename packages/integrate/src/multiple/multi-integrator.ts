import type { ReadonlyVector, ScalarField, ScalarFunction } from "@microcalc/core";
import { isSize } from "@microcalc/core/internal";
import { stretch, unfold } from "../adaptive/range";
import { RULE_POINTS } from "../adaptive/rule";
import { FIRST_RECORD, RECORD_SIZE } from "../adaptive/state";
import { createState, type IntegratorOptions } from "../integrator";
import { type Level, type Nest, stepAside } from "./nest";

/** `maxIntervals` is for each variable, and its default is 32. */
export interface MultiIntegratorOptions extends IntegratorOptions {
  /**
   * After this many evaluations no interval is split further. The splits under way are finished,
   * so it is not an exact limit. Default 1,000,000.
   */
  readonly maxEvaluations?: number;
}

/** Options and scratch for multiple, partial and repeated integrals, from `createMultiIntegrator`. */
export interface MultiIntegrator {
  readonly __multiIntegrator: never;
}

/** What Cauchy's formula for repeated integrals adds to a nest. */
export interface KernelNest extends Nest {
  /** Limits that are worked out here rather than given. */
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** The user's lower limits, and the outermost upper one. */
  given: ReadonlyVector;
  top: number;
  /** The kernel is factor · (end − x)^power / power!. */
  factor: number;
  end: number;
  power: number;
  readonly weighted: ScalarField;
}

function createLevel(options: IntegratorOptions): Level | null {
  const state = createState(options, 32);
  return (
    state && {
      state: state,
      samples: new Float64Array(3 * RULE_POINTS),
      inherited: new Float64Array((state.length - FIRST_RECORD) / RECORD_SIZE),
      variable: 0,
      sign: 1,
      isFolded: false,
      record: 0,
      count: 0,
      done: 0,
    }
  );
}

/** distance^power / power!. */
export function taylorTerm(distance: number, power: number): number {
  let term = 1;
  for (let factor = 1; factor <= power; factor++) term *= distance / factor;
  return term;
}

/**
 * Makes the workspace of multiple, partial and repeated integrals. With a size or options out of
 * range, every call on it fails with `bad-size`.
 *
 * @param variables - The most variables or repetitions that it serves, 1 to 64. Integrands get a
 *   point of this length.
 * @example const multi = createMultiIntegrator(3, { relTol: 1e-8 });
 */
export function createMultiIntegrator(
  variables: number,
  options?: MultiIntegratorOptions,
): MultiIntegrator {
  const { maxEvaluations = 1e6 } = options || {};
  if (!isSize(variables, 1, 64) || !(maxEvaluations > 0)) return {} as MultiIntegrator;
  const levels: Level[] = [];
  for (let index = 0; index < variables; index++) {
    const level = createLevel(options || {});
    if (!level) return {} as MultiIntegrator;
    levels.push(level);
  }
  const point = new Float64Array(variables);
  const nest: KernelNest = {
    level: levels[0],
    field: null,
    cursor: 0,
    index: 0,
    depth: 1,
    evaluations: 0,
    budget: 0,
    parts: 1,
    isComplex: false,
    setUp: null,
    state: levels[0].state,
    f: null,
    levels: levels,
    point: point,
    maxEvaluations: maxEvaluations,
    lower: null,
    upper: null,
    lows: new Float64Array(variables),
    highs: new Float64Array(variables),
    given: point,
    top: NaN,
    factor: NaN,
    end: NaN,
    power: 0,
    note: function (t: number): number {
      nest.level.samples[nest.cursor++] = t;
      return 0;
    },
    replay: function (): number {
      return nest.level.samples[nest.cursor++];
    },
    innermost: function (t: number): number {
      const level = nest.level;
      for (let isFirst = true; ; isFirst = false) {
        point[level.variable] = level.isFolded ? unfold(level.state, t) : t;
        nest.evaluations++;
        const value = (nest.field as ScalarField)(point);
        const aside = isFirst && 1 / value === 0 ? stepAside(nest, t) : t;
        if (aside === t) return level.isFolded ? stretch(level.state, t, value) : value;
        t = aside;
      }
    },
    weighted: function (): number {
      const value = (nest.f as ScalarFunction)(point[0]);
      return value * nest.factor * taylorTerm(nest.end - point[0], nest.power);
    },
  };
  return nest as unknown as MultiIntegrator;
}
