import type { Vector } from "@microcalc/core";

/** Options of `createKalmanFilter`. */
export interface KalmanOptions {
  /**
   * An update whose `mismatch` is above this is refused as an outlier. The default is no limit. Of
   * good measurements of 1, 2 and 3 numbers, 0.1% exceed 10.8, 13.8 and 16.3.
   */
  readonly gate?: number;
}

/** A linear or extended Kalman filter, from `createKalmanFilter`. */
export interface KalmanFilter {
  /** The estimate. Write to it to set the starting point, or to normalise it between steps. */
  readonly state: Vector;
  /**
   * The normalised innovation squared of the last update that got as far as the gate. In a filter
   * that is well tuned, its mean is the length of the measurement.
   */
  readonly mismatch: number;
}

/**
 * What a filter holds besides. Covariances are kept as the factors of U·D·Uᵀ, where U is unit upper
 * triangular and D is diagonal and not negative: each column of U in turn, with D in place of its 1.
 */
export interface Filter extends KalmanFilter {
  mismatch: number;
  readonly states: number;
  readonly measurements: number;
  readonly gate: number;
  /** Counts the calls that use the scratch, so that one made from inside a callback is noticed. */
  calls: number;
  current: Vector;
  /** A step builds its factors here, so that a failure leaves the filter as it was. */
  next: Vector;
  /** The factors of the measurement noise. */
  readonly noise: Vector;
  readonly nextState: Vector;
  readonly residuals: Vector;
  readonly jacobian: Vector;
  readonly spare: Vector;
  /** F·U, in a filter that uses the unrolled kernels. */
  readonly projected: Vector | null;
}

/**
 * A model or its row-major Jacobian: it writes to `out`, and must not write to `state`. A compiled
 * Jacobian has this shape.
 */
export type KalmanModel<A = undefined, B = undefined, C = undefined, D = undefined> = (
  out: Vector,
  state: Vector,
  a: A,
  b: B,
  c: C,
  d: D,
) => unknown;
