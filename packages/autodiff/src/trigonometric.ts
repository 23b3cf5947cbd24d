import * as math from "@microcalc/math";
import { divide, multiply, negate, oneMinusSquare, plus, reciprocal } from "./arithmetic";
import * as code from "./codes";
import { hypot, sqrt } from "./powers";
import { operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

const SIN: Rule = {
  code: code.SIN,
  value: math.sin,
  left: (a, _b, _y, tracker) => cos(a, tracker),
};

const COS: Rule = {
  code: code.COS,
  value: math.cos,
  left: (a, _b, _y, tracker) => negate(sin(a, tracker), tracker),
};

const TAN: Rule = {
  code: code.TAN,
  value: math.tan,
  left: (_a, _b, y, tracker) => plus(multiply(y, y, tracker), 1, tracker),
};

const ASIN: Rule = {
  code: code.ASIN,
  value: math.asin,
  left: (a, _b, _y, tracker) => reciprocal(sqrt(oneMinusSquare(a, tracker), tracker), tracker),
};

const ACOS: Rule = {
  code: code.ACOS,
  value: math.acos,
  left: (a, _b, _y, tracker) =>
    negate(reciprocal(sqrt(oneMinusSquare(a, tracker), tracker), tracker), tracker),
};

const ATAN: Rule = {
  code: code.ATAN,
  value: math.atan,
  left: (a, _b, _y, tracker) => reciprocal(plus(multiply(a, a, tracker), 1, tracker), tracker),
};

/** `x / (x² + other²)`, safe from overflow. */
function overSquaredLength(x: Tracked, other: Tracked, tracker: Tracker): Tracked {
  const length = hypot(x, other, tracker);
  return divide(divide(x, length, tracker), length, tracker);
}

const ATAN2: Rule = {
  code: code.ATAN2,
  value: math.atan2,
  left: (a, b, _y, tracker) => overSquaredLength(b, a, tracker),
  right: (a, b, _y, tracker) => negate(overSquaredLength(a, b, tracker), tracker),
};

/** The sine of an angle in radians. */
export function sin(x: Tracked, tracker: Tracker): Tracked {
  return operate(SIN, x, x, tracker);
}

/** The cosine of an angle in radians. */
export function cos(x: Tracked, tracker: Tracker): Tracked {
  return operate(COS, x, x, tracker);
}

/** The tangent of an angle in radians. */
export function tan(x: Tracked, tracker: Tracker): Tracked {
  return operate(TAN, x, x, tracker);
}

/** The inverse sine. */
export function asin(x: Tracked, tracker: Tracker): Tracked {
  return operate(ASIN, x, x, tracker);
}

/** The inverse cosine. */
export function acos(x: Tracked, tracker: Tracker): Tracked {
  return operate(ACOS, x, x, tracker);
}

/** The inverse tangent. */
export function atan(x: Tracked, tracker: Tracker): Tracked {
  return operate(ATAN, x, x, tracker);
}

/** The angle of the point (x, y). It has no slope at the origin. */
export function atan2(y: Tracked, x: Tracked, tracker: Tracker): Tracked {
  return operate(ATAN2, y, x, tracker);
}
