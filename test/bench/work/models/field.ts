import type { ReadonlyVector } from "microcalc/core";

/** y·sin x + x·cos y + x·y·eᶻ, with each element read once. */
export function field(v: ReadonlyVector): number {
  const x = v[0];
  const y = v[1];
  return y * Math.sin(x) + x * Math.cos(y) + x * y * Math.exp(v[2]);
}
