import { isSize } from "@microcalc/core/internal";
import { SPARE, SPARE_PER_SIZE } from "./layout";
import type { Differentiator, DifferentiatorOptions, Rule } from "./types";

/** Views of one new buffer, with each length from 0 to `size`. */
function createViews(size: number): Float64Array[] {
  const views = [new Float64Array(size)];
  while (size--) views.unshift(views[0].subarray(0, size));
  return views;
}

/** A differentiator that follows `rule`; the empty object if an option is bad. */
export function createWorkspace(rule: Rule, options: DifferentiatorOptions): Differentiator {
  const { maxSize = 16 } = options;
  const side = { backward: -1, central: 0, forward: 1 }[options.method || "central"];
  if (!isSize(maxSize, 1, 4096) || !(side < 2)) return {} as Differentiator;
  return {
    rule: rule,
    side: side,
    busy: false,
    table: new Float64Array(SPARE + SPARE_PER_SIZE * maxSize),
    points: createViews(maxSize),
    values: createViews(maxSize),
  };
}
