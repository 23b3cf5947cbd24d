import * as math from "@microcalc/math";
import {
  chain,
  multiply,
  plus,
  reciprocal,
  slopeByDenominator,
  slopeByNumerator,
  times,
} from "./arithmetic";
import * as code from "./codes";
import { log } from "./exponential";
import { constant, operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

const SQRT: Rule = {
  code: code.SQRT,
  value: math.sqrt,
  left: (_a, _b, y, tracker) => times(reciprocal(y, tracker), 0.5, tracker),
};

const CBRT: Rule = {
  code: code.CBRT,
  value: math.cbrt,
  left: (_a, _b, y, tracker) => reciprocal(times(multiply(y, y, tracker), 3, tracker), tracker),
};

// A side over the length: a quotient that is 0 at the origin.
const SHARE: Rule = {
  code: code.SHARE,
  value: (a, b) => (a === 0 ? 0 : a / b),
  left: slopeByNumerator,
  right: slopeByDenominator,
};

const HYPOT: Rule = {
  code: code.HYPOT,
  value: math.hypot,
  left: (a, _b, y, tracker) => operate(SHARE, a, y, tracker),
  right: (_a, b, y, tracker) => operate(SHARE, b, y, tracker),
};

// Not y · b / a, which is NaN at 0.
const POW: Rule = {
  code: code.POW,
  value: math.pow,
  left: (a, b, _y, tracker) => chain(b, pow(a, plus(b, -1, tracker), tracker), tracker),
  right: (a, _b, y, tracker) => chain(y, log(a, tracker), tracker),
};

const POWI: Rule = {
  code: code.POWI,
  value: math.powi,
  left: (a, b, _y, tracker) => chain(b, operate(POWI, a, plus(b, -1, tracker), tracker), tracker),
};

/** The square root. Its slope at 0 is infinite. */
export function sqrt(x: Tracked, tracker: Tracker): Tracked {
  return operate(SQRT, x, x, tracker);
}

/** The cube root. Its slope at 0 is infinite. */
export function cbrt(x: Tracked, tracker: Tracker): Tracked {
  return operate(CBRT, x, x, tracker);
}

/** `√(x² + y²)`, safe from overflow. Its slopes at the origin are taken as 0. */
export function hypot(x: Tracked, y: Tracked, tracker: Tracker): Tracked {
  return operate(HYPOT, x, y, tracker);
}

/** `base` to the power `exponent`. Where `base` is negative, the exponent must not vary. */
export function pow(base: Tracked, exponent: Tracked, tracker: Tracker): Tracked {
  return operate(POW, base, exponent, tracker);
}

/** `x` to the power `n`, a plain whole number. */
export function powi(x: Tracked, n: number, tracker: Tracker): Tracked {
  return operate(POWI, x, constant(n, tracker), tracker);
}
