import * as math from "@microcalc/math";
import { append, appendConstant, appendUnary } from "./append";
import { DIVIDE, SUBTRACT } from "./arithmetic";
import * as code from "./codes";
import { operate } from "./tracker";
import type { Rule, Tracked, Tracker } from "./types";

/** Halves go up. Espruino's `Math.round` takes −2.5 to −3. */
function roundHalfUp(x: number): number {
  const below = Math.floor(x);
  return x - below >= 0.5 ? below + 1 : below;
}

function signOf(x: number): number {
  return x > 0 ? 1 : x < 0 ? -1 : x;
}

function step(a: number, b: number): number {
  return a <= b ? 1 : 0;
}

const SIGN: Rule = { code: code.SIGN, value: signOf };
const FLOOR: Rule = { code: code.FLOOR, value: Math.floor };
const CEIL: Rule = { code: code.CEIL, value: Math.ceil };
const ROUND: Rule = { code: code.ROUND, value: roundHalfUp };
const TRUNC: Rule = { code: code.TRUNC, value: math.trunc };

// Unlike a comparison, this may come out differently in a replay.
const STEP: Rule = { code: code.STEP, value: step };

const ABS: Rule = {
  code: code.ABS,
  value: Math.abs,
  left: signOf,
  recordLeft: (a, _b, _y, tape) => appendUnary(SIGN, a, tape),
};

// Espruino's `Math.min` and `Math.max` drop a NaN.
const MIN: Rule = {
  code: code.MIN,
  value: (a, b) => (a <= b ? a : b < a ? b : NaN),
  left: step,
  right: (a, b) => 1 - step(a, b),
  recordLeft: (a, b, _y, tape) => append(STEP, a, b, tape),
  recordRight: (a, b, _y, tape) =>
    append(SUBTRACT, appendConstant(1, tape), append(STEP, a, b, tape), tape),
};

const MAX: Rule = {
  code: code.MAX,
  value: (a, b) => (b <= a ? a : a < b ? b : NaN),
  left: (a, b) => step(b, a),
  right: (a, b) => 1 - step(b, a),
  recordLeft: (a, b, _y, tape) => append(STEP, b, a, tape),
  recordRight: (a, b, _y, tape) =>
    append(SUBTRACT, appendConstant(1, tape), append(STEP, b, a, tape), tape),
};

const REMAINDER: Rule = {
  code: code.REMAINDER,
  value: (a, b) => a % b,
  left: () => 1,
  right: (a, b, y) => roundHalfUp((y - a) / b),
  recordLeft: (_a, _b, _y, tape) => appendConstant(1, tape),
  recordRight: (a, b, y, tape) =>
    appendUnary(ROUND, append(DIVIDE, append(SUBTRACT, y, a, tape), b, tape), tape),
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
