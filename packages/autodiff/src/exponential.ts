import * as math from "@microcalc/math";
import { append, appendConstant, appendUnary } from "./append";
import { ADD, MULTIPLY, RECIPROCAL } from "./arithmetic";
import * as code from "./codes";
import type { Rule, Tracked, Tracker, TrackerState } from "./types";

const EXP: Rule = {
  code: code.EXP,
  value: Math.exp,
  left: (_a, _b, y) => y,
  recordLeft: (_a, _b, y) => y,
};

const EXPM1: Rule = {
  code: code.EXPM1,
  value: math.expm1,
  left: Math.exp,
  recordLeft: (a, _b, _y, tape) => appendUnary(EXP, a, tape),
};

export const LOG: Rule = {
  code: code.LOG,
  value: Math.log,
  left: (a) => 1 / a,
  recordLeft: (a, _b, _y, tape) => appendUnary(RECIPROCAL, a, tape),
};

const LOG1P: Rule = {
  code: code.LOG1P,
  value: math.log1p,
  left: (a) => 1 / (1 + a),
  recordLeft: (a, _b, _y, tape) =>
    appendUnary(RECIPROCAL, append(ADD, a, appendConstant(1, tape), tape), tape),
};

const LOG2: Rule = {
  code: code.LOG2,
  value: math.log2,
  left: (a) => Math.LOG2E / a,
  recordLeft: (a, _b, _y, tape) =>
    append(MULTIPLY, appendUnary(RECIPROCAL, a, tape), appendConstant(Math.LOG2E, tape), tape),
};

const LOG10: Rule = {
  code: code.LOG10,
  value: math.log10,
  left: (a) => Math.LOG10E / a,
  recordLeft: (a, _b, _y, tape) =>
    append(MULTIPLY, appendUnary(RECIPROCAL, a, tape), appendConstant(Math.LOG10E, tape), tape),
};

/** `eˣ`. */
export function exp(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(EXP, x, x, tracker) : (Math.exp(x) as Tracked);
}

/** `eˣ − 1`, accurate near 0. */
export function expm1(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(EXPM1, x, x, tracker) : (math.expm1(x) as Tracked);
}

/** The natural logarithm. */
export function log(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(LOG, x, x, tracker) : (Math.log(x) as Tracked);
}

/** `log(1 + x)`, accurate near 0. */
export function log1p(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(LOG1P, x, x, tracker) : (math.log1p(x) as Tracked);
}

/** The logarithm to base 2. */
export function log2(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(LOG2, x, x, tracker) : (math.log2(x) as Tracked);
}

/** The logarithm to base 10. */
export function log10(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(LOG10, x, x, tracker) : (math.log10(x) as Tracked);
}
