import type { ReadonlyVector } from "microcalc/core";

/** Newton's law of cooling: the parameters are the excess, the rate and the ambient value. */
export function cooling(p: ReadonlyVector, t: number): number {
  return p[0] * Math.exp(-p[1] * t) + p[2];
}

export function coolingSlopes(p: ReadonlyVector, t: number): number[] {
  const decay = Math.exp(-p[1] * t);
  return [decay, -t * p[0] * decay, 1];
}
