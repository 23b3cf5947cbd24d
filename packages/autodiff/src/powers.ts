import * as math from "@microcalc/math";
import { append, appendConstant, appendUnary } from "./append";
import {
  ADD,
  CHAIN,
  MULTIPLY,
  RECIPROCAL,
  SUBTRACT,
  byDenominator,
  byNumerator,
  recordByDenominator,
  recordByNumerator,
} from "./arithmetic";
import { LOG } from "./exponential";
import * as code from "./codes";
import { constant, operate } from "./tracker";
import type { Rule, Tracked, Tracker, TrackerState } from "./types";

export const SQRT: Rule = {
  code: code.SQRT,
  value: math.sqrt,
  left: (_a, _b, y) => 0.5 / y,
  recordLeft: (_a, _b, y, tape) => appendUnary(RECIPROCAL, append(ADD, y, y, tape), tape),
};

const CBRT: Rule = {
  code: code.CBRT,
  value: math.cbrt,
  left: (_a, _b, y) => 1 / (3 * y * y),
  recordLeft: (_a, _b, y, tape) => {
    const square = append(MULTIPLY, y, y, tape);
    return appendUnary(RECIPROCAL, append(MULTIPLY, square, appendConstant(3, tape), tape), tape);
  },
};

/** A side over the length, or 0 at the origin. */
function share(side: number, length: number): number {
  return side === 0 ? 0 : side / length;
}

const SHARE: Rule = {
  code: code.SHARE,
  value: share,
  left: byNumerator,
  right: byDenominator,
  recordLeft: recordByNumerator,
  recordRight: recordByDenominator,
};

export const HYPOT: Rule = {
  code: code.HYPOT,
  value: math.hypot,
  left: (a, _b, y) => share(a, y),
  right: (_a, b, y) => share(b, y),
  recordLeft: (a, _b, y, tape) => append(SHARE, a, y, tape),
  recordRight: (_a, b, y, tape) => append(SHARE, b, y, tape),
};

// Not y · b / a, which is NaN at 0.
const POW: Rule = {
  code: code.POW,
  value: math.pow,
  left: (a, b) => (b === 0 ? 0 : b * math.pow(a, b - 1)),
  right: (a, _b, y) => (y === 0 ? 0 : y * Math.log(a)),
  recordLeft: (a, b, _y, tape) => {
    const lower = append(SUBTRACT, b, appendConstant(1, tape), tape);
    return append(CHAIN, append(POW, a, lower, tape), b, tape);
  },
  recordRight: (a, _b, y, tape) => append(CHAIN, appendUnary(LOG, a, tape), y, tape),
};

const POWI: Rule = {
  code: code.POWI,
  value: math.powi,
  left: (a, b) => (b === 0 ? 0 : b * math.powi(a, b - 1)),
  recordLeft: (a, b, _y, tape) => {
    const lower = append(SUBTRACT, b, appendConstant(1, tape), tape);
    return append(CHAIN, append(POWI, a, lower, tape), b, tape);
  },
};

/** The square root. Its slope at 0 is infinite. */
export function sqrt(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(SQRT, x, x, tracker) : (math.sqrt(x) as Tracked);
}

/** The cube root. Its slope at 0 is infinite. */
export function cbrt(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(CBRT, x, x, tracker) : (math.cbrt(x) as Tracked);
}

/** `√(x² + y²)`, safe from overflow. Its slopes at the origin are taken as 0. */
export function hypot(x: Tracked, y: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(HYPOT, x, y, tracker) : (math.hypot(x, y) as Tracked);
}

/** `base` to the power `exponent`. Where `base` is negative, the exponent must not vary. */
export function pow(base: Tracked, exponent: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(POW, base, exponent, tracker) : (math.pow(base, exponent) as Tracked);
}

/** `x` to the power `n`, a plain whole number. */
export function powi(x: Tracked, n: number, tracker: Tracker): Tracked {
  return operate(POWI, x, constant(n, tracker), tracker);
}
