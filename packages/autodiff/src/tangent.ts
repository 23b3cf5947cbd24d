import { ADD, MULTIPLY, SUBTRACT } from "./codes";
import type { Rule } from "./types";

/**
 * The slope of `y`, the result of `rule` on `a` and `b`, from their slopes. Zero wins over infinity,
 * so that a root at zero does not spoil a smooth function such as the square of a length.
 */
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
  if (code === MULTIPLY) {
    return (aSlope === 0 || b === 0 ? 0 : aSlope * b) + (bSlope === 0 || a === 0 ? 0 : bSlope * a);
  }
  if (code === SUBTRACT) return aSlope - bSlope;
  const byLeft = aSlope !== 0 && rule.left ? rule.left(a, b, y) : 0;
  const byRight = bSlope !== 0 && rule.right ? rule.right(a, b, y) : 0;
  return (byLeft === 0 ? 0 : aSlope * byLeft) + (byRight === 0 ? 0 : bSlope * byRight);
}
