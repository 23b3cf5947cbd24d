import type { FailureCode } from "@microcalc/core";

/** A complex number that a call may write. */
export interface Complex {
  re: number;
  im: number;
}

/** A complex number that a call only reads. */
export interface ReadonlyComplex {
  readonly re: number;
  readonly im: number;
}

/** A function of a complex variable. It writes its value to `out`. */
export type ComplexFunction = (out: Complex, z: ReadonlyComplex) => unknown;

interface ComplexEstimate extends ReadonlyComplex {
  /** Estimate of the distance to the true value. */
  readonly error: number;
  /** How often the call ran the user's function. */
  readonly evaluations: number;
}

/** A `Result` whose value is complex: once `ok` is tested, it serves as a complex number. */
export type ComplexResult =
  | ({ readonly ok: true; readonly code: "ok" } & ComplexEstimate)
  | ({ readonly ok: false; readonly code: "no-convergence" } & ComplexEstimate)
  | {
      readonly ok: false;
      readonly code: Exclude<FailureCode, "no-convergence">;
      readonly evaluations: number;
    };
