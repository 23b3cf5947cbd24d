import * as math from "@microcalc/math";
import { divide, plus, negate, slopeOfOne, subtract } from "./arithmetic";
import * as code from "./codes";
import { operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

/** Halves go up. Espruino's `Math.round` takes −2.5 to −3. */
function roundHalfUp(x: number): number {
  const below = Math.floor(x);
  return x - below >= 0.5 ? below + 1 : below;
}

const SIGN: Rule = { code: code.SIGN, value: (a) => (a > 0 ? 1 : a < 0 ? -1 : a) };
const FLOOR: Rule = { code: code.FLOOR, value: Math.floor };
const CEIL: Rule = { code: code.CEIL, value: Math.ceil };
const ROUND: Rule = { code: code.ROUND, value: roundHalfUp };
const TRUNC: Rule = { code: code.TRUNC, value: math.trunc };

// Unlike a comparison, this may come out differently in a replay.
const STEP: Rule = { code: code.STEP, value: (a, b) => (a <= b ? 1 : 0) };

function stepDown(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  return plus(negate(operate(STEP, a, b, tracker), tracker), 1, tracker);
}

const ABS: Rule = {
  code: code.ABS,
  value: Math.abs,
  left: (a, _b, _y, tracker) => sign(a, tracker),
};

// Espruino's `Math.min` and `Math.max` drop a NaN.
const MIN: Rule = {
  code: code.MIN,
  value: (a, b) => (a <= b ? a : b < a ? b : NaN),
  left: (a, b, _y, tracker) => operate(STEP, a, b, tracker),
  right: (a, b, _y, tracker) => stepDown(a, b, tracker),
};

const MAX: Rule = {
  code: code.MAX,
  value: (a, b) => (b <= a ? a : a < b ? b : NaN),
  left: (a, b, _y, tracker) => operate(STEP, b, a, tracker),
  right: (a, b, _y, tracker) => stepDown(b, a, tracker),
};

const REMAINDER: Rule = {
  code: code.REMAINDER,
  value: (a, b) => a % b,
  left: slopeOfOne,
  right: (a, b, y, tracker) => round(divide(subtract(y, a, tracker), b, tracker), tracker),
};

/** The absolute value. Its slope at 0 is taken as 0. */
export function abs(x: Tracked, tracker: Tracker): Tracked {
  return operate(ABS, x, x, tracker);
}

/** The smaller number. At a tie, the slope is that of `a`. */
export function min(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  return operate(MIN, a, b, tracker);
}

/** The larger number. At a tie, the slope is that of `a`. */
export function max(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  return operate(MAX, a, b, tracker);
}

/** −1, 0 or 1, with a slope of 0. */
export function sign(x: Tracked, tracker: Tracker): Tracked {
  return operate(SIGN, x, x, tracker);
}

/** Rounds down, with a slope of 0. */
export function floor(x: Tracked, tracker: Tracker): Tracked {
  return operate(FLOOR, x, x, tracker);
}

/** Rounds up, with a slope of 0. */
export function ceil(x: Tracked, tracker: Tracker): Tracked {
  return operate(CEIL, x, x, tracker);
}

/** Rounds to the nearest whole number, halves up, with a slope of 0. */
export function round(x: Tracked, tracker: Tracker): Tracked {
  return operate(ROUND, x, x, tracker);
}

/** Rounds towards zero, with a slope of 0. */
export function trunc(x: Tracked, tracker: Tracker): Tracked {
  return operate(TRUNC, x, x, tracker);
}

/** `a % b`. */
export function remainder(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  return operate(REMAINDER, a, b, tracker);
}
