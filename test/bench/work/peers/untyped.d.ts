// What the benchmark uses of the peers that ship no types.

declare module "integrate-adaptive-simpson" {
  export default function integrate(
    f: (x: number) => number,
    a: number,
    b: number,
    tolerance: number,
  ): number;
}

declare module "ode45-cash-karp" {
  import type { Vector } from "microcalc/core";

  export default function ode45(
    y: Vector,
    f: (out: Vector, y: Vector, t: number) => void,
    t: number,
    dt: number,
    options: { tol: number; errorScaleFunction?: () => number },
  ): { t: number; dt: number; steps(most: number, end: number): unknown };
}

declare module "kalman-filter" {
  export class State {
    constructor(parts: { mean: number[][]; covariance: number[][]; index: number });
    mean: number[][];
    covariance: number[][];
  }
  export class KalmanFilter {
    constructor(models: { dynamic: object; observation: object });
    filter(step: { previousCorrected: State; observation: number[] }): State;
  }
}

declare module "ganja.js" {
  export interface Element {
    [blade: number]: number;
    readonly Reverse: Element;
    Mul(other: Element, out: Element): Element;
  }
  export default function Algebra(options: {
    p: number;
    q: number;
    r: number;
    baseType: unknown;
  }): new () => Element;
}
