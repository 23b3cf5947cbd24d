// Tells a glitch from a movement by the last few readings alone, whatever their unit and offset.
import type { ReadonlyVector, Vector } from "microcalc/core";

/** The medians of five readings stand up to two bad ones. */
const WINDOW = 5;

/** The newest reading of a steady movement is twice as far from the middle as a typical one. */
const LARGEST_RATIO = 3;

export interface OutlierFilter {
  count: number;
  /** The last readings: a line for each axis. */
  readonly recent: Vector[];
  readonly distances: Vector;
  readonly sorted: Vector;
}

export function createOutlierFilter(): OutlierFilter {
  const line = (): Vector => new Float64Array(WINDOW);
  return { count: 0, recent: [line(), line(), line()], distances: line(), sorted: line() };
}

function median(values: ReadonlyVector, sorted: Vector): number {
  for (let next = 0; next < WINDOW; next++) {
    let place = next;
    for (; place > 0 && sorted[place - 1] > values[next]; place--)
      sorted[place] = sorted[place - 1];
    sorted[place] = values[next];
  }
  return sorted[WINDOW >> 1];
}

/** Whether a reading is in line with those before it. The first four are only noted. */
export function isPlausible(filter: OutlierFilter, reading: ReadonlyVector): boolean {
  if (!isFinite(reading[0] + reading[1] + reading[2])) return false;
  const { recent, distances, sorted } = filter;
  const newest = filter.count++ % WINDOW;
  for (let index = 0; index < WINDOW; index++) distances[index] = 0;
  for (let axis = 0; axis < 3; axis++) {
    const line = recent[axis];
    line[newest] = reading[axis];
    const middle = median(line, sorted);
    for (let index = 0; index < WINDOW; index++) distances[index] += Math.abs(line[index] - middle);
  }
  return filter.count >= WINDOW && distances[newest] < LARGEST_RATIO * median(distances, sorted);
}
