/** Numbers that a call may write: an `Array`, a `Float32Array` or a `Float64Array`. */
export interface Vector {
  [index: number]: number;
  readonly length: number;
}

/** Numbers that a call only reads. */
export interface ReadonlyVector {
  readonly [index: number]: number;
  readonly length: number;
}

/**
 * Why a call failed.
 *
 * - `bad-size`: a length, shape or order does not fit the other arguments or the workspace.
 * - `bad-argument`: a value is outside what the function takes.
 * - `not-finite`: an input, a callback's value or the answer is NaN or infinite.
 * - `singular`: the problem has no unique answer at working precision.
 * - `not-positive-definite`: the matrix has no Cholesky factor.
 * - `no-convergence`: the tolerance was missed within the workspace's limits.
 * - `not-bracketed`: the function has the same sign at both ends of the range.
 * - `outlier`: a measurement lies beyond the filter's gate, and was left out.
 * - `aliased`: two arguments share memory, and this function cannot allow that.
 * - `busy`: the workspace was passed to a call from inside one of its own callbacks.
 * - `full`: a buffer of fixed capacity has no room left.
 * - `bad-handle`: a tracked number is from another tape, or from before a reset.
 * - `branch-changed`: a replay would have taken another branch than the recording did.
 */
export type FailureCode =
  | "bad-size"
  | "bad-argument"
  | "not-finite"
  | "singular"
  | "not-positive-definite"
  | "no-convergence"
  | "not-bracketed"
  | "outlier"
  | "aliased"
  | "busy"
  | "full"
  | "bad-handle"
  | "branch-changed";

/** The outcome of a call that fills an array or a matrix. It is a shared constant: never write it. */
export type Status =
  { readonly ok: true; readonly code: "ok" } | { readonly ok: false; readonly code: FailureCode };

interface Estimate {
  readonly value: number;
  /** Estimate of the absolute error of `value`. */
  readonly error: number;
  /** How often the call ran the user's function. */
  readonly evaluations: number;
}

/**
 * The outcome of a call that gives one number. `value` can be read once `ok` is tested, or once
 * `code` is known to be `"no-convergence"`: then it is the best estimate.
 */
export type Result =
  | ({ readonly ok: true; readonly code: "ok" } & Estimate)
  | ({ readonly ok: false; readonly code: "no-convergence" } & Estimate)
  | {
      readonly ok: false;
      readonly code: Exclude<FailureCode, "no-convergence">;
      readonly evaluations: number;
    };

/** A function of one variable. */
export type ScalarFunction = (x: number) => number;

/** A function of several variables. It must not write to `point`, or keep it. */
export type ScalarField = (point: Vector) => number;

/** A function with several values, which it writes to `out`. A compiled Jacobian has this shape. */
export type VectorFunction = (out: Vector, point: Vector) => unknown;
