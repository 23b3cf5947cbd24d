import type { ReadonlyVector, Vector } from "@microcalc/core";

/** A geometric algebra Cl(P,Q,R): its table of signs, and the scratch that calls use. */
export interface Algebra {
  /** Number of basis vectors, P + Q + R. */
  readonly dimension: number;
  /** Number of coefficients in a plain multivector, 2 to the `dimension`; 0 if creation failed. */
  readonly size: number;
}

/** A dual number `[value, derivative]`, or a constant given as `value` or `[value]`. */
export type Scalar = number | ReadonlyVector;

/** A function of a multivector. It gets dual multivectors, and writes its value to `out`. */
export type MultivectorFunction = (out: Vector, x: Vector) => unknown;

export interface AlgebraState extends Algebra {
  /** Number of basis vectors that square to 0. */
  readonly nulls: number;
  /** The blades below this index hold no null vector. */
  readonly regular: number;
  /** Blade `i` times blade `j` is `signs[i * size + j]` times blade `i ^ j`. */
  readonly signs: Int8Array;
  readonly grades: Uint8Array;
  /** Where the right factor of a product is not zero, and its coefficients there. */
  readonly blades: Uint8Array;
  readonly factors: Float64Array;
  /** Dual multivectors for intermediate results. None is in use while a callback runs. */
  readonly registers: Float64Array[];
  /** What the user's function reads and writes while it is differentiated. */
  readonly argument: Float64Array;
  readonly image: Float64Array;
  /** Where it is differentiated: a copy, as `out` may be the original. */
  readonly point: Float64Array;
  busy: boolean;
}
