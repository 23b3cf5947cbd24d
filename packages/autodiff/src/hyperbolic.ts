import * as math from "@microcalc/math";
import { multiply, oneMinusSquare, plus, reciprocal, times } from "./arithmetic";
import * as code from "./codes";
import { hypot, sqrt } from "./powers";
import { constant, operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

const SINH: Rule = {
  code: code.SINH,
  value: math.sinh,
  left: (a, _b, _y, tracker) => cosh(a, tracker),
};

const COSH: Rule = {
  code: code.COSH,
  value: math.cosh,
  left: (a, _b, _y, tracker) => sinh(a, tracker),
};

function sechSquared(x: number): number {
  const sech = 1 / math.cosh(x);
  return sech * sech;
}

// The slope of tanh. 1 − tanh² would lose its digits for large x, and 1 / cosh² has slopes of 0 · ∞.
const SECH_SQUARED: Rule = {
  code: code.SECH_SQUARED,
  value: sechSquared,
  left: (a, _b, y, tracker) => times(multiply(y, tanh(a, tracker), tracker), -2, tracker),
};

const TANH: Rule = {
  code: code.TANH,
  value: math.tanh,
  left: (a, _b, _y, tracker) => operate(SECH_SQUARED, a, a, tracker),
};

const ASINH: Rule = {
  code: code.ASINH,
  value: math.asinh,
  left: (a, _b, _y, tracker) => reciprocal(hypot(a, constant(1, tracker), tracker), tracker),
};

const ACOSH: Rule = {
  code: code.ACOSH,
  value: math.acosh,
  left: (a, _b, _y, tracker) =>
    reciprocal(
      multiply(sqrt(plus(a, -1, tracker), tracker), sqrt(plus(a, 1, tracker), tracker), tracker),
      tracker,
    ),
};

const ATANH: Rule = {
  code: code.ATANH,
  value: math.atanh,
  left: (a, _b, _y, tracker) => reciprocal(oneMinusSquare(a, tracker), tracker),
};

/** The hyperbolic sine. */
export function sinh(x: Tracked, tracker: Tracker): Tracked {
  return operate(SINH, x, x, tracker);
}

/** The hyperbolic cosine. */
export function cosh(x: Tracked, tracker: Tracker): Tracked {
  return operate(COSH, x, x, tracker);
}

/** The hyperbolic tangent. */
export function tanh(x: Tracked, tracker: Tracker): Tracked {
  return operate(TANH, x, x, tracker);
}

/** The inverse hyperbolic sine. */
export function asinh(x: Tracked, tracker: Tracker): Tracked {
  return operate(ASINH, x, x, tracker);
}

/** The inverse hyperbolic cosine. */
export function acosh(x: Tracked, tracker: Tracker): Tracked {
  return operate(ACOSH, x, x, tracker);
}

/** The inverse hyperbolic tangent. */
export function atanh(x: Tracked, tracker: Tracker): Tracked {
  return operate(ATANH, x, x, tracker);
}
