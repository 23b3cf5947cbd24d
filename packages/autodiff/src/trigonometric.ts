import * as math from "@microcalc/math";
import { append, appendConstant, appendUnary } from "./append";
import { ADD, DIVIDE, MULTIPLY, NEGATE, ONE_MINUS_SQUARE, RECIPROCAL } from "./arithmetic";
import { HYPOT, SQRT } from "./powers";
import * as code from "./codes";
import type { Rule, Tracked, Tracker, TrackerState } from "./types";

const SIN: Rule = {
  code: code.SIN,
  value: math.sin,
  left: math.cos,
  recordLeft: (a, _b, _y, tape) => appendUnary(COS, a, tape),
};

const COS: Rule = {
  code: code.COS,
  value: math.cos,
  left: (a) => -math.sin(a),
  recordLeft: (a, _b, _y, tape) => appendUnary(NEGATE, appendUnary(SIN, a, tape), tape),
};

const TAN: Rule = {
  code: code.TAN,
  value: math.tan,
  left: (_a, _b, y) => 1 + y * y,
  recordLeft: (_a, _b, y, tape) =>
    append(ADD, append(MULTIPLY, y, y, tape), appendConstant(1, tape), tape),
};

const ASIN: Rule = {
  code: code.ASIN,
  value: math.asin,
  left: (a) => 1 / math.sqrt((1 - a) * (1 + a)),
  recordLeft: (a, _b, _y, tape) =>
    appendUnary(RECIPROCAL, appendUnary(SQRT, appendUnary(ONE_MINUS_SQUARE, a, tape), tape), tape),
};

const ACOS: Rule = {
  code: code.ACOS,
  value: math.acos,
  left: (a) => -1 / math.sqrt((1 - a) * (1 + a)),
  recordLeft: (a, _b, _y, tape) => {
    const root = appendUnary(SQRT, appendUnary(ONE_MINUS_SQUARE, a, tape), tape);
    return appendUnary(NEGATE, appendUnary(RECIPROCAL, root, tape), tape);
  },
};

const ATAN: Rule = {
  code: code.ATAN,
  value: math.atan,
  left: (a) => 1 / (1 + a * a),
  recordLeft: (a, _b, _y, tape) => {
    const square = append(MULTIPLY, a, a, tape);
    return appendUnary(RECIPROCAL, append(ADD, square, appendConstant(1, tape), tape), tape);
  },
};

/** `x / (x² + other²)`, safe from overflow. */
function overSquaredLength(x: number, other: number): number {
  const length = math.hypot(x, other);
  return x / length / length;
}

const ATAN2: Rule = {
  code: code.ATAN2,
  value: math.atan2,
  left: (a, b) => overSquaredLength(b, a),
  right: (a, b) => -overSquaredLength(a, b),
  recordLeft: (a, b, _y, tape) => {
    const length = append(HYPOT, a, b, tape);
    return append(DIVIDE, append(DIVIDE, b, length, tape), length, tape);
  },
  recordRight: (a, b, _y, tape) => {
    const length = append(HYPOT, a, b, tape);
    return append(DIVIDE, append(DIVIDE, a, length, tape), appendUnary(NEGATE, length, tape), tape);
  },
};

/** The sine of an angle in radians. */
export function sin(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(SIN, x, x, tracker) : (math.sin(x) as Tracked);
}

/** The cosine of an angle in radians. */
export function cos(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(COS, x, x, tracker) : (math.cos(x) as Tracked);
}

/** The tangent of an angle in radians. */
export function tan(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(TAN, x, x, tracker) : (math.tan(x) as Tracked);
}

/** The inverse sine. */
export function asin(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ASIN, x, x, tracker) : (math.asin(x) as Tracked);
}

/** The inverse cosine. */
export function acos(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ACOS, x, x, tracker) : (math.acos(x) as Tracked);
}

/** The inverse tangent. */
export function atan(x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ATAN, x, x, tracker) : (math.atan(x) as Tracked);
}

/** The angle of the point (x, y). It has no slope at the origin. */
export function atan2(y: Tracked, x: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ATAN2, y, x, tracker) : (math.atan2(y, x) as Tracked);
}
