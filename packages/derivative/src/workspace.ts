import type { Result } from "@microcalc/core";
import { OK, settle } from "@microcalc/core/internal";
import type { Differentiator, DifferentiatorOptions } from "./types";

/** Views of one new buffer, with each length from 0 to `size`. */
function createViews(size: number): Float64Array[] {
  const views = [new Float64Array(size)];
  while (size--) views.unshift(views[0].subarray(0, size));
  return views;
}

/** A differentiator that still needs its `rule`; the empty object if an option is bad. */
export function createWorkspace(options: DifferentiatorOptions): Differentiator {
  const maxSize = options.maxSize === undefined ? 16 : options.maxSize;
  const side = { backward: -1, central: 0, forward: 1 }[options.method || "central"];
  // Not `isSize`, which would take this package's smallest bundle over its budget.
  if (!(maxSize > 0 && maxSize < 4097 && side < 2) || maxSize % 1) return {} as Differentiator;
  const work = {
    side: side,
    busy: false,
    // The slots that layout.ts names, and 8 spare ones for each unit of size.
    table: new Float64Array(80 + 8 * maxSize),
    points: createViews(maxSize),
    values: createViews(maxSize),
  };
  // It is also the `Result` into which the entries of an array go, one at a time.
  return settle(work as unknown as Result, OK, 0, 0, 0) as unknown as Differentiator;
}
