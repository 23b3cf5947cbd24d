import * as math from "@microcalc/math";
import { plus, reciprocal, times } from "./arithmetic";
import * as code from "./codes";
import { operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

const EXP: Rule = { code: code.EXP, value: Math.exp, left: (_a, _b, y) => y };

const EXPM1: Rule = {
  code: code.EXPM1,
  value: math.expm1,
  left: (a, _b, _y, tracker) => exp(a, tracker),
};

const LOG: Rule = {
  code: code.LOG,
  value: Math.log,
  left: (a, _b, _y, tracker) => reciprocal(a, tracker),
};

const LOG1P: Rule = {
  code: code.LOG1P,
  value: math.log1p,
  left: (a, _b, _y, tracker) => reciprocal(plus(a, 1, tracker), tracker),
};

const LOG2: Rule = {
  code: code.LOG2,
  value: math.log2,
  left: (a, _b, _y, tracker) => times(reciprocal(a, tracker), Math.LOG2E, tracker),
};

const LOG10: Rule = {
  code: code.LOG10,
  value: math.log10,
  left: (a, _b, _y, tracker) => times(reciprocal(a, tracker), Math.LOG10E, tracker),
};

/** `eˣ`. */
export function exp(x: Tracked, tracker: Tracker): Tracked {
  return operate(EXP, x, x, tracker);
}

/** `eˣ − 1`, accurate near 0. */
export function expm1(x: Tracked, tracker: Tracker): Tracked {
  return operate(EXPM1, x, x, tracker);
}

/** The natural logarithm. */
export function log(x: Tracked, tracker: Tracker): Tracked {
  return operate(LOG, x, x, tracker);
}

/** `log(1 + x)`, accurate near 0. */
export function log1p(x: Tracked, tracker: Tracker): Tracked {
  return operate(LOG1P, x, x, tracker);
}

/** The logarithm to base 2. */
export function log2(x: Tracked, tracker: Tracker): Tracked {
  return operate(LOG2, x, x, tracker);
}

/** The logarithm to base 10. */
export function log10(x: Tracked, tracker: Tracker): Tracked {
  return operate(LOG10, x, x, tracker);
}
