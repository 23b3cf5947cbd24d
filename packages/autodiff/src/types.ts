import type { ReadonlyVector, Status, Vector } from "@microcalc/core";

declare const tracked: unique symbol;

/**
 * A number whose derivatives are followed. It is a handle into its tracker: compute with the
 * functions of this package, never with operators, and get its value from `readValue`.
 */
export type Tracked = number & { readonly [tracked]: true };

/** Tracked numbers that a call may write. A `Float32Array` cannot hold them. */
export interface TrackedVector {
  [index: number]: Tracked;
  readonly length: number;
}

/** Tracked numbers that a call only reads. */
export interface ReadonlyTrackedVector {
  readonly [index: number]: Tracked;
  readonly length: number;
}

/** What follows a computation: a `Tape`, a `Forward` or `UNTRACKED`. */
export interface Tracker {
  readonly mode: "reverse" | "forward" | "untracked";
  /** The first failure since the last reset. Operations need no checks: results report it. */
  readonly status: Status;
}

/** A tracker that records each operation, for reverse mode, higher derivatives and replay. */
export interface Tape extends Tracker {
  readonly mode: "reverse";
  readonly capacity: number;
  /** How much of the capacity is in use: one entry for each variable, constant and operation. */
  readonly count: number;
}

/** A tracker of dual numbers: it carries one slope along with each value, and records nothing. */
export interface Forward extends Tracker {
  readonly mode: "forward";
  readonly capacity: number;
}

/** Up to four further arguments, which reach the user's function as they are. */
export type Data = [unknown?, unknown?, unknown?, unknown?];

/* eslint-disable no-restricted-syntax -- Rest parameters in types leave no code. */

/** A function of several tracked numbers. The same one runs on every tracker. */
export type TrackedFunction<D extends Data = []> = (
  params: ReadonlyTrackedVector,
  tracker: Tracker,
  ...data: D
) => Tracked;

/** A `TrackedFunction` with several values, which it writes to `out`. */
export type TrackedVectorFunction<D extends Data = []> = (
  out: TrackedVector,
  params: ReadonlyTrackedVector,
  tracker: Tracker,
  ...data: D
) => unknown;

/** The shape of a compiled derivative, which the solvers take. */
export type DerivativeCallback<D extends Data, Returned> = (
  out: Vector,
  point: ReadonlyVector,
  ...data: D
) => Returned;

/* eslint-enable no-restricted-syntax */

/** A partial derivative of `y`, the result of an operation on `a` and `b`. */
export type Slope = (a: number, b: number, y: number) => number;

/** Appends a `Slope` to a tape, so that it can be differentiated again. It deals in entries. */
export type SlopeRecorder = (a: number, b: number, y: number, tape: TapeState) => number;

/** An operation. One with a single operand gets it twice. A slope that is left out is 0. */
export interface Rule {
  readonly code: number;
  readonly value: (a: number, b: number) => number;
  readonly left?: Slope;
  readonly right?: Slope;
  readonly recordLeft?: SlopeRecorder;
  readonly recordRight?: SlopeRecorder;
}

/** How a tracker does an operation and makes a constant. Each is passed the tracker that holds it. */
interface Methods {
  apply(rule: Rule, a: Tracked, b: Tracked, tracker: Tracker): Tracked;
  enter(value: number, tracker: Tracker): Tracked;
}

export interface TrackerState extends Tracker {
  status: Status;
  /** Null when untracked, like `enter`; then the fields below are absent. */
  readonly apply: Methods["apply"] | null;
  readonly enter: Methods["enter"] | null;
  /** Handles are numbered from here. */
  base: number;
  count: number;
  readonly capacity: number;
  /** How many slots are never reused. */
  kept: number;
  readonly values: Float64Array;
  /** The slopes of dual numbers; on a tape, the scratch of sweeps. */
  readonly work: Float64Array;
  /** The count at which a tape takes no more: its capacity, or 0 while it is locked. */
  limit: number;
}

export interface TapeState extends TrackerState {
  readonly mode: "reverse";
  readonly codes: Uint8Array;
  /** The entries that are the operands of each entry. */
  readonly lefts: Uint16Array | Uint32Array;
  readonly rights: Uint16Array | Uint32Array;
  /** By code. Operations put themselves here, so that sweeps bring none into a bundle. */
  readonly rules: Rule[];
  /** Once locked: the entries of the variables, then the operations, then the comparisons. */
  readonly schedule: Uint16Array | Uint32Array;
  variablesEnd: number;
  operationsEnd: number;
  comparisonsEnd: number;
}
