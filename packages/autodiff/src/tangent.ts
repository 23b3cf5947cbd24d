import { ADD, MULTIPLY, SUBTRACT } from "./codes";
import { UNTRACKED } from "./tracker";
import type { Rule, Tracked } from "./types";

/**
 * A product in the chain rule. Zero wins over infinity, so that a root at zero does not spoil a
 * smooth function such as the square of a length.
 */
export function chained(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** The slope of `y`, the result of `rule` on `a` and `b`, from their slopes. */
export function tangent(
  rule: Rule,
  a: number,
  b: number,
  y: number,
  aSlope: number,
  bSlope: number,
): number {
  const code = rule.code;
  if (code === ADD) return aSlope + bSlope;
  if (code === MULTIPLY) return chained(aSlope, b) + chained(bSlope, a);
  if (code === SUBTRACT) return aSlope - bSlope;
  let sum = 0;
  if (aSlope !== 0 && rule.left) {
    sum += chained(aSlope, rule.left(a as Tracked, b as Tracked, y as Tracked, UNTRACKED));
  }
  if (bSlope !== 0 && rule.right) {
    sum += chained(bSlope, rule.right(a as Tracked, b as Tracked, y as Tracked, UNTRACKED));
  }
  return sum;
}
