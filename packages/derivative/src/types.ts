import type { Result, ScalarField, Vector, VectorFunction } from "@microcalc/core";

/** What every kind of differentiator takes. */
export interface DifferentiatorOptions {
  /** Where a function is sampled: on both sides of the point (the default), above it or below it. */
  readonly method?: "central" | "forward" | "backward";
  /** The most variables, and the most values of a vector function: 1 to 4,096. The default is 16. */
  readonly maxSize?: number;
}

/** A way to take derivatives, with its scratch memory. It serves one call at a time. */
export interface Differentiator {
  /** @internal Missing if the options were bad. */
  readonly rule: Rule;
  /** Where it samples: 1 is forward, −1 is backward and 0 is central. */
  readonly side: number;
  /** @internal */
  busy: boolean;
  /** @internal See layout.ts. */
  readonly table: Float64Array;
  /** @internal Views of one buffer, by length: a callback gets a point as long as the caller's. */
  readonly points: readonly Float64Array[];
  /** @internal The same for what a vector function writes. */
  readonly values: readonly Float64Array[];
}

/** @internal Makes a function of one variable out of `f`. A closure would have to be allocated. */
export type Sampler<F> = (f: F, x: number, work: Differentiator) => number;

/** @internal Differentiates what `sample` gives at `x`, and settles `out`. */
export type Rule = <F>(
  out: Result,
  sample: Sampler<F>,
  f: F,
  x: number,
  order: number,
  work: Differentiator,
  floor: number,
) => Result;

/** A function that carries its own derivatives. `createDifferentiable` makes it. */
export type Differentiable<F = ScalarField | VectorFunction> = F & {
  /** Writes the gradient, or the Jacobian row by row. */
  readonly first?: (out: Vector, point: Vector) => unknown;
  /** Writes the Hessian. */
  readonly second?: (out: Vector, point: Vector) => unknown;
};
