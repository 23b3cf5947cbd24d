// A mixed derivative of order k is the k-th derivative of a function of one variable t: the signed
// sum of f over the corners of a box that grows with t. Each variable has its own unit of length.
import type { Result, ScalarField, VectorFunction } from "@microcalc/core";
import { NO_CONVERGENCE, NOT_FINITE, OK, settle } from "@microcalc/core/internal";
import { aim, samplerOf } from "./axis";
import { exactStep, settleUnchecked } from "./fixed";
import { AXES, CALLS, FLOOR, ORDER, ORIGIN, ORIGINS, ROW, ROWS, SIZE, STEP, UNITS } from "./layout";
import type { Differentiator, Field } from "./types";

/** Whether the differentiator chooses its steps, and so must be told each variable's scale. */
export function isAdaptive(work: Differentiator): boolean {
  return !work.step && !work.custom;
}

/**
 * After a search along an axis: the unit with which a box starts a few steps above the best one.
 */
export function unitOfAxis(work: Differentiator): number {
  return Math.min(100 * work.table[STEP], 1 + Math.abs(work.table[ORIGIN]));
}

/**
 * After a search along an axis: the size of a value whose rounding is that of f and of this
 * variable. The corners cancel, so their sum does not show it.
 */
export function floorOfAxis(f: Field, work: Differentiator): number {
  const step = work.table[STEP];
  const x = work.table[ORIGIN];
  const centre = samplerOf(work)(f, x, work);
  const change = samplerOf(work)(f, x + (work.side || 1) * step, work) - centre;
  return Math.abs(centre) + Math.abs(change) * (1 + Math.abs(x) / step);
}

/** Notes where the variables at `AXES` are, so that they can be put back exactly. */
export function openBox(work: Differentiator): void {
  const table = work.table;
  const point = work.points[table[SIZE]];
  for (let k = 0; k < table[ORDER]; k++) table[ORIGINS + k] = point[table[AXES + k]];
}

/**
 * Moves the point to a corner, and gives its sign. Each bit says which end of one edge it is at.
 */
function moveToCorner(corner: number, t: number, work: Differentiator): number {
  const table = work.table;
  const point = work.points[table[SIZE]];
  const order = table[ORDER];
  let sign = 1;
  let k;
  for (k = 0; k < order; k++) point[table[AXES + k]] = table[ORIGINS + k];
  for (k = 0; k < order; k++, corner >>= 1) {
    if (corner & 1) sign = -sign;
    point[table[AXES + k]] += t * table[UNITS + k] * (corner & 1 ? (work.side ? 0 : -1) : 1);
  }
  return sign;
}

/**
 * A central box has the point in its middle, and only its half with the first edge ahead is summed:
 * the other half is the same sum at −t. A one-sided box has the point at a corner.
 */
export function sampleBox(f: Field, t: number, work: Differentiator): number {
  if (t === 0) return 0;
  const table = work.table;
  let sum = 0;
  for (let corner = 0; corner < 1 << table[ORDER]; corner += work.side ? 1 : 2) {
    const sign = moveToCorner(corner, t, work);
    table[CALLS]++;
    if (table[ROWS]) {
      (f as VectorFunction)(work.values[table[ROWS]], work.points[table[SIZE]]);
      sum += sign * work.values[table[ROWS]][table[ROW]];
    } else sum += sign * (f as ScalarField)(work.points[table[SIZE]]);
  }
  moveToCorner(0, 0, work);
  return sum;
}

/** Turns the derivative in t, which `work` holds, into the one in the variables. */
export function closeBox(work: Differentiator): Result {
  let value = work.value;
  let error = work.error;
  for (let k = 0; k < work.table[ORDER]; k++) {
    const factor = (k + 1) * (k && !work.side ? 2 : 1) * work.table[UNITS + k];
    value /= factor;
    error /= factor;
  }
  const status = isFinite(value) ? (work.ok ? OK : NO_CONVERGENCE) : NOT_FINITE;
  return settle(work as unknown as Result, status, value, error, 0);
}

/** One box is all that a fixed step needs. */
function fixedBox(f: Field, work: Differentiator): Result {
  const table = work.table;
  let k;
  for (k = 0; k < table[ORDER]; k++)
    table[UNITS + k] = exactStep(table[ORIGINS + k], work.step as number);
  let sum = sampleBox(f, work.side || 1, work);
  if (!work.side) sum += (k % 2 ? -1 : 1) * sampleBox(f, -1, work);
  while (k--) sum /= (work.side || 2) * table[UNITS + k];
  return settleUnchecked(work as unknown as Result, sum, 0);
}

function isMixed(table: Float64Array): boolean {
  for (let k = 1; k < table[ORDER]; k++) if (table[AXES + k] !== table[AXES]) return true;
  return false;
}

/** Settles `work` with the derivative across the box, whose units are set. */
function acrossBox(f: Field, floor: number, work: Differentiator): Result {
  openBox(work);
  if (work.step) return fixedBox(f, work);
  work.rule(work as unknown as Result, sampleBox, f, 0, work.table[ORDER], floor);
  return closeBox(work);
}

/** A variable in which there is no first derivative has no mixed one, and no estimate of it. */
function giveUp(work: Differentiator): Result {
  return settle(work as unknown as Result, NO_CONVERGENCE, 0 * work.value, Infinity, 0);
}

/** Finds each edge's unit by a search along its variable, then goes across the box. */
function measureBox(f: Field, work: Differentiator): Result {
  const table = work.table;
  let floor = table[FLOOR];
  for (let k = 0; k < table[ORDER]; k++) {
    if (!k || table[AXES + k] !== table[AXES + k - 1]) {
      work.rule(
        work as unknown as Result,
        samplerOf(work),
        f,
        aim(table[AXES + k], work),
        1,
        table[FLOOR],
      );
      if (!work.ok) return giveUp(work);
      floor += floorOfAxis(f, work);
    }
    // The edges of a repeated variable add up.
    table[UNITS + k] = unitOfAxis(work) / (table[ORDER] - 1);
  }
  return acrossBox(f, floor * (1 << (table[ORDER] - 1)), work);
}

/** Settles `work` with the derivative in the `ORDER` variables at `AXES`. */
export function inVariables(f: Field, work: Differentiator): Result {
  const table = work.table;
  if (!isMixed(table)) {
    return work.rule(
      work as unknown as Result,
      samplerOf(work),
      f,
      aim(table[AXES], work),
      table[ORDER],
      table[FLOOR],
    );
  }
  if (isAdaptive(work)) return measureBox(f, work);
  for (let k = 0; k < table[ORDER]; k++) table[UNITS + k] = 1;
  return acrossBox(f, 0, work);
}
