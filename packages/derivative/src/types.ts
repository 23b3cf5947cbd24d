import type { Result, ScalarField, VectorFunction } from "@microcalc/core";

/** What every kind of differentiator takes. */
export interface DifferentiatorOptions {
  /**
   * Where a function is sampled: on both sides of the point (the default), above it or below it.
   */
  readonly method?: "central" | "forward" | "backward";
  /**
   * The most variables, and the most values of a vector function: 1 to 4,096. The default is 16.
   */
  readonly maxSize?: number;
}

/** A way to take derivatives, with its scratch memory. It serves one call at a time. */
export interface Differentiator {
  /** After a call that wrote an array: the largest error estimate of its numbers. */
  error: number;
  /** After a call that wrote an array: how often it ran the user's functions. */
  evaluations: number;
  /** @internal The latest entry of an array. */
  readonly value: number;
  /** @internal */
  readonly ok: boolean;
  /** @internal Only in fixed-step mode. */
  step?: number;
  /** @internal Only in a user's own differentiator. */
  custom?: boolean;
  /** @internal */
  rule: Rule;
  /** @internal 1 is forward, −1 is backward and 0 is central. */
  readonly side: number;
  /** @internal Missing, as are the buffers, if the options were bad. */
  busy: boolean;
  /** @internal See layout.ts. */
  readonly table: Float64Array;
  /** @internal Views of one buffer, by length: a callback gets a point as long as the caller's. */
  readonly points: readonly Float64Array[];
  /** @internal The same for what a vector function writes. */
  readonly values: readonly Float64Array[];
}

/** Makes a function of one variable out of `f`. A closure would have to be allocated. */
export type Sampler<F> = (f: F, x: number, work: Differentiator) => number;

/** Differentiates what `sample` gives at `x`, and settles `out`. */
export type Rule = <F>(
  out: Result,
  sample: Sampler<F>,
  f: F,
  x: number,
  order: number,
  floor: number,
) => Result;

/** A function with several values: one that writes them all, or a list of one closure for each. */
export type VectorField = VectorFunction | readonly ScalarField[];

/** The derivatives that a function from `createDifferentiable` carries. */
export interface Derivatives {
  /** Writes the gradient, or the Jacobian row by row. */
  readonly first?: VectorFunction;
  /** Writes the Hessian. */
  readonly second?: VectorFunction;
}

/** The table says which of the two it is. */
export type Field = (ScalarField | VectorFunction) & Derivatives;
