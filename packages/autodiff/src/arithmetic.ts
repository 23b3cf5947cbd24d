import { append, appendConstant, appendUnary } from "./append";
import * as code from "./codes";
import { operate } from "./tracker";
import type { Rule, Slope, SlopeRecorder, Tracked, Tracker, TrackerState } from "./types";

const leftOperand: Slope = (a) => a;
const rightOperand: Slope = (_a, b) => b;

// Every sweep knows the slopes of sums and differences.
export const ADD: Rule = { code: code.ADD, value: (a, b) => a + b };
export const SUBTRACT: Rule = { code: code.SUBTRACT, value: (a, b) => a - b };

export const MULTIPLY: Rule = {
  code: code.MULTIPLY,
  value: (a, b) => a * b,
  left: rightOperand,
  right: leftOperand,
  recordLeft: rightOperand,
  recordRight: leftOperand,
};

// A product that is 0 if either factor is. The Hessian refuses one whose right factor is infinite,
// so a factor that may harmlessly be so goes on the left.
export const CHAIN: Rule = {
  code: code.CHAIN,
  value: (a, b) => (a === 0 || b === 0 ? 0 : a * b),
  left: rightOperand,
  right: leftOperand,
  recordLeft: rightOperand,
  recordRight: leftOperand,
};

export const NEGATE: Rule = {
  code: code.NEGATE,
  value: (a) => -a,
  left: () => -1,
  recordLeft: (_a, _b, _y, tape) => appendConstant(-1, tape),
};

// Its slope needs no further division, so higher derivatives of quotients stay small.
export const RECIPROCAL: Rule = {
  code: code.RECIPROCAL,
  value: (a) => 1 / a,
  left: (_a, _b, y) => -y * y,
  recordLeft: (_a, _b, y, tape) => appendUnary(NEGATE, append(MULTIPLY, y, y, tape), tape),
};

export const byNumerator: Slope = (_a, b) => 1 / b;
export const byDenominator: Slope = (_a, b, y) => -y / b;
export const recordByNumerator: SlopeRecorder = (_a, b, _y, tape) =>
  appendUnary(RECIPROCAL, b, tape);
export const recordByDenominator: SlopeRecorder = (_a, b, y, tape) =>
  appendUnary(NEGATE, append(MULTIPLY, y, appendUnary(RECIPROCAL, b, tape), tape), tape);

export const DIVIDE: Rule = {
  code: code.DIVIDE,
  value: (a, b) => a / b,
  left: byNumerator,
  right: byDenominator,
  recordLeft: recordByNumerator,
  recordRight: recordByDenominator,
};

// Factored, so that it keeps its digits near ±1.
export const ONE_MINUS_SQUARE: Rule = {
  code: code.ONE_MINUS_SQUARE,
  value: (a) => (1 - a) * (1 + a),
  left: (a) => -2 * a,
  recordLeft: (a, _b, _y, tape) => append(MULTIPLY, a, appendConstant(-2, tape), tape),
};

/** `a + b`. */
export function add(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(ADD, a, b, tracker) : ((a + b) as Tracked);
}

/** `a − b`. */
export function subtract(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(SUBTRACT, a, b, tracker) : ((a - b) as Tracked);
}

/** `a · b`. */
export function multiply(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(MULTIPLY, a, b, tracker) : ((a * b) as Tracked);
}

/** `a / b`. */
export function divide(a: Tracked, b: Tracked, tracker: Tracker): Tracked {
  const apply = (tracker as TrackerState).apply;
  return apply ? apply(DIVIDE, a, b, tracker) : ((a / b) as Tracked);
}

/** `−x`. */
export function negate(x: Tracked, tracker: Tracker): Tracked {
  return operate(NEGATE, x, x, tracker);
}
