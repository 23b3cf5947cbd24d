// The two steps on the factors of the covariance. Neither subtracts from D, so the covariance stays
// semidefinite whatever the rounding.
import type { ReadonlyVector, Vector } from "@microcalc/core";
import { columnStart } from "./factor";
import type { Filter } from "./types";
import { copy, dot, fill, isFiniteVector } from "./vectors";

/** A sum this small beside its terms is rounding error. */
const CANCELLED = 1e-11;

/** Adds `weight`·v·vᵀ to U·D·Uᵀ, by Gentleman's rotations without square roots. It uses up `v`. */
function addOuterProduct(factors: Vector, v: Vector, weight: number): void {
  for (let j = v.length; j-- && weight;) {
    let at = columnStart(j) + j;
    const lead = v[j];
    const total = factors[at] + weight * lead * lead;
    if (lead === 0 || total === 0) continue;
    const kept = factors[at] / total;
    const taken = (weight * lead) / total;
    factors[at] = total;
    weight *= kept;
    for (let i = j; i;) {
      const entry = factors[--at];
      factors[at] = kept * entry + taken * v[--i];
      v[i] -= lead * entry;
    }
  }
}

/** Adds F·P·Fᵀ to the next factors. False if the result is not finite. */
export function spread(filter: Filter, transition: ReadonlyVector): boolean {
  const { current, spare, states: n } = filter;
  for (let k = 0, start = 0; k < n; start += ++k) {
    for (let i = 0; i < n; i++) {
      spare[i] = transition[i * n + k] + dot(transition, i * n, current, start, k);
    }
    if (!isFiniteVector(spare, n)) return false;
    addOuterProduct(filter.next, spare, current[start + k]);
  }
  return isFiniteVector(filter.next, columnStart(n));
}

/** Entry `j` of h·U, for the row h of slopes that begins at `row`. */
function slopeAlong(filter: Filter, row: number, j: number, isNoiseless: boolean): number {
  const { jacobian, next } = filter;
  const start = columnStart(j);
  let slope = jacobian[row + j];
  let size = 0;
  for (let i = 0; i < j; i++) {
    const term = jacobian[row + i] * next[start + i];
    slope += term;
    if (isNoiseless) size += Math.abs(term);
  }
  // With no noise, rounding error would pass for news about what is already known exactly.
  return isNoiseless && Math.abs(slope) < CANCELLED * size ? 0 : slope;
}

/**
 * Bierman's update of the next factors by one measurement with noise `variance`. Writes P·hᵀ to the
 * spare vector, and returns the variance of the residual.
 */
function absorb(filter: Filter, row: number, variance: number): number {
  const { next, spare: gain } = filter;
  for (let j = 0; j < filter.states; j++) {
    let at = columnStart(j) + j;
    let slope = slopeAlong(filter, row, j, !variance);
    if ((gain[j] = next[at] * slope) === 0) continue;
    const before = variance;
    variance += slope * gain[j];
    next[at] *= before / variance;
    slope = before && slope / before;
    for (let i = j; i;) {
      const entry = next[--at];
      next[at] = entry - slope * gain[--i];
      gain[i] += gain[j] * entry;
    }
  }
  return variance;
}

/**
 * Writes the factors after `count` measurements to `next`, and the change of state to `nextState`.
 * Returns their mismatch, which is not finite if a number was not, or −1 if one has no variance.
 */
export function absorbAll(filter: Filter, count: number): number {
  const { nextState: shift, states: n } = filter;
  copy(filter.next, filter.current, columnStart(n));
  fill(shift, 0, n);
  let mismatch = 0;
  for (let row = 0; row < count; row++) {
    const residual = filter.residuals[row] - dot(shift, 0, filter.jacobian, row * n, n);
    const variance = absorb(filter, row * n, filter.noise[columnStart(row) + row]);
    if (variance === 0) return -1;
    mismatch += (residual / variance) * residual + variance * 0;
    for (let i = 0; i < n; i++) shift[i] += (residual / variance) * filter.spare[i];
  }
  return isFiniteVector(filter.next, columnStart(n)) ? mismatch : NaN;
}
