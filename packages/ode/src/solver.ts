import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, BUSY, isSize, NOT_FINITE, OK } from "@microcalc/core/internal";

/** The right side of y′ = f(y, t). It writes every entry of `out`, and must not write or keep `y`. */
export type OdeFunction = (out: Vector, y: Vector, t: number) => unknown;

/** Each step keeps the root mean square of its errors, in units of absTol + relTol · |y|, below 1. */
export interface OdeOptions {
  /** Default 1e-6. */
  readonly relTol?: number;
  /** Default 1e-9. */
  readonly absTol?: number;
  /** The longest step: set it below the length of any pulse that must not be missed. Default none. */
  readonly maxStepSize?: number;
  /** Most steps that `solveOde` tries, 1 to 100 million. Default 10,000. */
  readonly maxSteps?: number;
}

/** Options, scratch and progress of an initial value problem, from `createOdeSolver`. */
export interface OdeSolver {
  readonly __odeSolver: never;
}

/** What an `OdeSolver` really is. Espruino searches it in order, so the busiest fields are first. */
export interface Solver {
  /** The last step led from `before` at time `start` to `y` at time `t`. */
  t: number;
  start: number;
  y: Vector;
  before: Vector;
  /** Its slopes. The last is the slope at `y`, and becomes the first of the next step. */
  k1: Vector;
  k7: Vector;
  readonly k2: Vector;
  readonly k3: Vector;
  readonly k4: Vector;
  readonly k5: Vector;
  readonly k6: Vector;
  readonly size: number;
  /** Null unless a problem has been started. */
  f: OdeFunction | null;
  readonly relTol: number;
  readonly absTol: number;
  readonly maxStepSize: number;
  readonly maxSteps: number;
  end: number;
  /** 1 or −1. */
  direction: number;
  /** The length of the next step, and the most by which the one after may exceed it. */
  stepSize: number;
  growth: number;
  evaluations: number;
  busy: boolean;
}

/** Up to here an `Array` is the faster; beyond, it is too large, and a linked list on Espruino. */
const MOST_IN_ARRAY = 12;

function createVector(size: number): Vector {
  if (size > MOST_IN_ARRAY) return new Float64Array(size);
  const vector: number[] = [];
  // Espruino keeps a fraction in more room than a whole number, so start with the larger.
  while (vector.length < size) vector.push(NaN);
  return vector;
}

/**
 * Makes the workspace for systems of exactly `size` equations, 1 to 10,000. It holds nine vectors
 * of that size. With a size or options out of range, every call on it fails with `bad-size`.
 *
 * @example const solver = createOdeSolver(2, { relTol: 1e-8, absTol: 1e-8 });
 */
export function createOdeSolver(size: number, options?: OdeOptions): OdeSolver {
  const { relTol = 1e-6, absTol = 1e-9, maxStepSize = Infinity, maxSteps = 1e4 } = options || {};
  const hasTolerance = relTol >= 0 && relTol < 1 && absTol >= 0 && relTol + absTol > 0;
  if (!(isSize(size, 1, 1e4) && hasTolerance && maxStepSize > 0 && isSize(maxSteps, 1, 1e8))) {
    return {} as OdeSolver;
  }
  const solver: Solver = {
    t: NaN,
    start: NaN,
    y: createVector(size),
    before: createVector(size),
    k1: createVector(size),
    k7: createVector(size),
    k2: createVector(size),
    k3: createVector(size),
    k4: createVector(size),
    k5: createVector(size),
    k6: createVector(size),
    size: size,
    f: null,
    relTol: relTol,
    // Never 0, so that an entry that stays at 0 has an error of 0 rather than NaN.
    absTol: absTol || 1e-300,
    maxStepSize: maxStepSize,
    maxSteps: maxSteps,
    end: NaN,
    direction: 1,
    stepSize: NaN,
    growth: NaN,
    evaluations: 0,
    busy: false,
  };
  return solver as unknown as OdeSolver;
}

/** Copies `size` numbers, and says whether they are finite as stored. */
export function copyFinite(out: Vector, source: ReadonlyVector, size: number): Status {
  let check = 0;
  for (let index = 0; index < size; index++) {
    out[index] = source[index];
    check += 0 * out[index];
  }
  return check === 0 ? OK : NOT_FINITE;
}

/** Ends any problem under way, and takes in the start of a new one. */
export function load(solver: Solver, y0: ReadonlyVector, t0: number): Status {
  if (y0.length !== solver.size) return BAD_SIZE;
  if (solver.busy) return BUSY;
  solver.f = null;
  solver.t = solver.start = t0;
  solver.evaluations = 0;
  return isFinite(t0) ? copyFinite(solver.y, y0, solver.size) : NOT_FINITE;
}

/** The time that the solver has reached: the end of its last step. NaN before the first problem. */
export function odeTime(solver: OdeSolver): number {
  const { size, t } = solver as unknown as Solver;
  return size ? t : NaN;
}

/** How often the solver has run the right side since its problem was started. */
export function odeEvaluations(solver: OdeSolver): number {
  return (solver as unknown as Solver).evaluations || 0;
}
