// The four basic operations repeat the body of `operate`, which saves two calls when untracked.
import * as code from "./codes";
import { chained } from "./tangent";
import { constant, operate } from "./tracker";
import type { Rule, Slope, Tracked, Tracker, TrackerState } from "./types";

export const slopeOfOne: Slope = (_a, _b, _y, tracker) => constant(1, tracker);
const slopeOfMinusOne: Slope = (_a, _b, _y, tracker) => constant(-1, tracker);
const leftOperand: Slope = (a) => a;
const rightOperand: Slope = (_a, b) => b;

// Every sweep knows the slopes of sums and differences.
const ADD: Rule = { code: code.ADD, value: (a, b) => a + b };
const SUBTRACT: Rule = { code: code.SUBTRACT, value: (a, b) => a - b };

const MULTIPLY: Rule = {
  code: code.MULTIPLY,
  value: (a, b) => a * b,
  left: rightOperand,
  right: leftOperand,
};

const CHAIN: Rule = { code: code.CHAIN, value: chained, left: rightOperand, right: leftOperand };

const NEGATE: Rule = { code: code.NEGATE, value: (a) => -a, left: slopeOfMinusOne };

// Its slope needs no further division, so higher derivatives of quotients stay small.
const RECIPROCAL: Rule = {
  code: code.RECIPROCAL,
  value: (a) => 1 / a,
  left: (_a, _b, y, tracker) => negate(multiply(y, y, tracker), tracker),
};

export const slopeByNumerator: Slope = (_a, b, _y, tracker) => reciprocal(b, tracker);
export const slopeByDenominator: Slope = (_a, b, y, tracker) =>
  negate(multiply(y, reciprocal(b, tracker), tracker), tracker);

const DIVIDE: Rule = {
  code: code.DIVIDE,
  value: (a, b) => a / b,
  left: slopeByNumerator,
  right: slopeByDenominator,
};

/** `a + b`. */
export function add(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ADD, a, b, tracker as never) : ((a + b) as Tracked);
}

/** `a − b`. */
export function subtract(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(SUBTRACT, a, b, tracker as never) : ((a - b) as Tracked);
}

/** `a · b`. */
export function multiply(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(MULTIPLY, a, b, tracker as never) : ((a * b) as Tracked);
}

/** `a / b`. */
export function divide(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(DIVIDE, a, b, tracker as never) : ((a / b) as Tracked);
}

/** `−x`. */
export function negate(x: Tracked, tracker: Tracker): Tracked {
  return operate(NEGATE, x, x, tracker);
}

export function reciprocal(x: Tracked, tracker: Tracker): Tracked {
  return operate(RECIPROCAL, x, x, tracker);
}

/** A product that is 0 if either factor is, whatever the other. */
export function chain(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  return operate(CHAIN, a, b, tracker);
}

export function plus(x: Tracked, term: number, tracker: Tracker): Tracked {
  return add(x, constant(term, tracker), tracker);
}

export function times(x: Tracked, factor: number, tracker: Tracker): Tracked {
  return multiply(x, constant(factor, tracker), tracker);
}

/** `1 − x²`, factored so that it keeps its digits near ±1. */
export function oneMinusSquare(x: Tracked, tracker: Tracker): Tracked {
  const one = constant(1, tracker);
  return multiply(subtract(one, x, tracker), add(one, x, tracker), tracker);
}
