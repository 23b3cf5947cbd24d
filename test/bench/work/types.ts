/** One contender's way through a problem, set up and ready to be measured. */
export interface Work<Outcome = unknown> {
  /** What is measured. */
  run(): Outcome;
  /** The answer of the run that returned `outcome`, as flat numbers. */
  read(outcome: Outcome): ArrayLike<number>;
  /** Undoes what a run changes. It comes before each one, and is not measured. */
  reset?(): void;
}

export type ArrayType = "Array" | "Float32Array" | "Float64Array";

interface Stored {
  arrayType: ArrayType;
}

/** The setting that buys accuracy with work: a tolerance, an order or a number of iterations. */
interface Calibrated {
  effort: number;
}

export interface PointInputs extends Stored {
  point: number[];
}

export interface PolynomialInputs extends Stored {
  x: number;
}

/** `a` is square and row-major; `b` is another such matrix, or a right-hand side. */
export interface MatrixInputs extends Stored {
  size: number;
  a: number[];
  b: number[];
}

export interface IntegralInputs extends Calibrated {
  integrand: string;
  from: number;
  to: number;
}

export interface OdeInputs extends Stored, Calibrated {
  system: string;
  start: number[];
  end: number;
}

export interface FitInputs extends Calibrated {
  xs: number[];
  ys: number[];
  guess: number[];
}

/** The covariance is row-major; the noises are variances. */
export interface FilterInputs {
  state: number[];
  covariance: number[];
  processNoise: number[];
  measurementNoise: number[];
  measurement: number[];
  dt: number;
}

/** The motor has the coefficients of `MOTOR_BLADES`; the point is x, y, z. */
export interface MotorInputs extends Stored {
  motor: number[];
  point: number[];
}
