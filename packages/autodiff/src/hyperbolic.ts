import * as math from "@microcalc/math";
import { append, appendConstant, appendUnary } from "./append";
import { MULTIPLY, ONE_MINUS_SQUARE, RECIPROCAL } from "./arithmetic";
import { HYPOT } from "./powers";
import * as code from "./codes";
import type { Rule, Tracked, Tracker, TrackerState } from "./types";

const SINH: Rule = {
  code: code.SINH,
  value: math.sinh,
  left: math.cosh,
  recordLeft: (a, _b, _y, tape) => appendUnary(COSH, a, tape),
};

const COSH: Rule = {
  code: code.COSH,
  value: math.cosh,
  left: math.sinh,
  recordLeft: (a, _b, _y, tape) => appendUnary(SINH, a, tape),
};

function sechSquared(x: number): number {
  const sech = 1 / math.cosh(x);
  return sech * sech;
}

// The slope of tanh. 1 − tanh² would lose its digits for large x, and 1 / cosh² has slopes of 0 · ∞.
const SECH_SQUARED: Rule = {
  code: code.SECH_SQUARED,
  value: sechSquared,
  left: (a, _b, y) => -2 * y * math.tanh(a),
  recordLeft: (a, _b, y, tape) => {
    const half = append(MULTIPLY, y, appendUnary(TANH, a, tape), tape);
    return append(MULTIPLY, half, appendConstant(-2, tape), tape);
  },
};

const TANH: Rule = {
  code: code.TANH,
  value: math.tanh,
  left: sechSquared,
  recordLeft: (a, _b, _y, tape) => appendUnary(SECH_SQUARED, a, tape),
};

const ASINH: Rule = {
  code: code.ASINH,
  value: math.asinh,
  left: (a) => 1 / math.hypot(a, 1),
  recordLeft: (a, _b, _y, tape) =>
    appendUnary(RECIPROCAL, append(HYPOT, a, appendConstant(1, tape), tape), tape),
};

const ACOSH: Rule = {
  code: code.ACOSH,
  value: math.acosh,
  left: (a) => 1 / (math.sqrt(a - 1) * math.sqrt(a + 1)),
  recordLeft: (_a, _b, y, tape) => appendUnary(RECIPROCAL, appendUnary(SINH, y, tape), tape),
};

const ATANH: Rule = {
  code: code.ATANH,
  value: math.atanh,
  left: (a) => 1 / ((1 - a) * (1 + a)),
  recordLeft: (a, _b, _y, tape) =>
    appendUnary(RECIPROCAL, appendUnary(ONE_MINUS_SQUARE, a, tape), tape),
};

/** The hyperbolic sine. */
export function sinh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(SINH, x, x, tracker) : (math.sinh(x) as Tracked);
}

/** The hyperbolic cosine. */
export function cosh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(COSH, x, x, tracker) : (math.cosh(x) as Tracked);
}

/** The hyperbolic tangent. */
export function tanh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(TANH, x, x, tracker) : (math.tanh(x) as Tracked);
}

/** The inverse hyperbolic sine. */
export function asinh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ASINH, x, x, tracker) : (math.asinh(x) as Tracked);
}

/** The inverse hyperbolic cosine. */
export function acosh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ACOSH, x, x, tracker) : (math.acosh(x) as Tracked);
}

/** The inverse hyperbolic tangent. */
export function atanh(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ATANH, x, x, tracker) : (math.atanh(x) as Tracked);
}
