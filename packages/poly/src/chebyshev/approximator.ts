import { isSize } from "@microcalc/core/internal";
import { cos } from "@microcalc/math";

/** Options of `createApproximator`. The tolerance is the larger of the two. */
export interface ApproximatorOptions {
  /** The highest degree, up to 256. The default is 32. */
  readonly maxDegree?: number;
  /** Error allowed, as a share of the function's largest size on the range. The default is 1e-10. */
  readonly relTol?: number;
  /** Error allowed, in the function's units. The default is 0. */
  readonly absTol?: number;
}

/** The workspace of `approximate`. */
export interface Approximator {
  /** Estimate of the largest error of the last series on its range; Infinity if there is none. */
  readonly error: number;
  /** How often the last call ran the user's function. */
  readonly evaluations: number;
}

export interface State {
  error: number;
  evaluations: number;
  busy: boolean;
  /** −1 for a bad size. */
  maxDegree: number;
  relTol: number;
  absTol: number;
  /** Intervals of the first grid. Doubling them leads to the finest, which the arrays hold. */
  coarsest: number;
  /** The finest grid on [−1, 1], from 1 down: cos(π·j / intervals). */
  grid: Float64Array;
  samples: Float64Array;
  series: Float64Array;
}

const MAX_DEGREE = 256;

/** Makes the workspace of `approximate`. It holds about `6 · maxDegree` doubles. */
export function createApproximator(options?: ApproximatorOptions): Approximator {
  const { maxDegree = 32, relTol = 1e-10, absTol = 0 } = options || {};
  const isValid = isSize(maxDegree, 0, MAX_DEGREE);
  // The upper half of a grid's coefficients only serves to estimate the error.
  let coarsest = isValid ? Math.max(2 * maxDegree, 16) : 0;
  let stride = 1;
  for (; coarsest > 16; stride *= 2) coarsest = Math.ceil(coarsest / 2);
  const intervals = coarsest * stride;
  const grid = new Float64Array(intervals + 1);
  for (let j = 0; 2 * j < intervals; j++) {
    grid[j] = cos((Math.PI * j) / intervals);
    grid[intervals - j] = -grid[j];
  }
  const state: State = {
    error: Infinity,
    evaluations: 0,
    busy: false,
    maxDegree: isValid ? maxDegree : -1,
    relTol: relTol,
    absTol: absTol,
    coarsest: coarsest,
    grid: grid,
    samples: new Float64Array(intervals + 1),
    series: new Float64Array(intervals + 1),
  };
  return state;
}
