// The build-time functions. The plugin replaces each call, so these bodies run only without it.

/** An `Array`, a `Float32Array` or a `Float64Array`. */
interface Vector {
  [index: number]: number;
  readonly length: number;
}

interface ReadonlyVector {
  readonly [index: number]: number;
  readonly length: number;
}

export interface SizeOptions {
  /**
   * The number of variables. Without it, the compiled function goes by the length of `v` at each
   * call. With it, loops over `v` are unrolled, which is much faster, and `v.map` and `...v` work.
   */
  size?: number;
}

export interface LayoutOptions extends SizeOptions {
  /** How the matrix is laid out in `out`. The default is `"row"`. */
  order?: "row" | "column";
}

export interface SpecializeOptions {
  /** The length of each parameter that is an array, by position; `undefined` for the others. */
  sizes?: readonly (number | undefined)[];
}

/** The data of a function `(out, v, ...data)`, and `never` for any other parameters. */
type DataOf<Args> = Args extends [Vector, ReadonlyVector, ...infer Data] ? Data : never;

/** A function that writes its values to its first parameter, as a compiled gradient does. */
type Filling<Args extends unknown[]> = ((...parameters: Args) => void) &
  ([DataOf<Args>] extends [never] ? never : unknown);

/** `UNTRACKED`, a `Forward` or a `Tape`, from microcalc/autodiff. */
interface Tracker {
  readonly mode: "reverse" | "forward" | "untracked";
  readonly status: { readonly ok: boolean };
}

function needsPlugin(name: string): never {
  throw new Error(
    `${name}() is replaced at build time, but this code was built without microcalc's plugin. ` +
      "Use `microcalc run` or `microcalc build`, or add the plugin to your Rollup, Vite or Vitest " +
      'configuration: import microcalc from "microcalc/rollup"; export default { plugins: [microcalc()] };',
  );
}

/**
 * The derivative of `f` by its first parameter. Later parameters are data.
 *
 * @param order - From 0 to 32. The default is 1.
 * @example const curvature = derivativeOf((x: number) => x * Math.sin(x), 2);
 */
export function derivativeOf<Data extends unknown[]>(
  f: (x: number, ...data: Data) => number,
  order?: number,
): (x: number, ...data: Data) => number;
/**
 * A partial or mixed derivative of a function of a vector.
 *
 * @param variables - The index of the variable for each differentiation: `[0, 0, 1]` is ∂³f/∂v₀²∂v₁.
 * @example const mixed = derivativeOf((v: Vector) => v[0] * Math.sin(v[1]), [0, 1]);
 */
export function derivativeOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => number,
  variables: readonly number[],
  options?: SizeOptions,
): (v: ReadonlyVector, ...data: Data) => number;
export function derivativeOf(): never {
  return needsPlugin("derivativeOf");
}

/**
 * A function that writes the gradient of `f` at `v` to `out`, and returns the value of `f`.
 * `out` may be `v`.
 *
 * @example const gradient = gradientOf((v: Vector) => v[1] * Math.sin(v[0]));
 */
export function gradientOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => number,
  options?: SizeOptions,
): (out: Vector, v: ReadonlyVector, ...data: Data) => number;
export function gradientOf(): never {
  return needsPlugin("gradientOf");
}

/**
 * A function that writes the n × n second derivatives of `f` at `v` to `out`, and returns the
 * value of `f`.
 *
 * @example const hessian = hessianOf((v: Vector) => v[0] * v[0] * v[1]);
 */
export function hessianOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => number,
  options?: LayoutOptions,
): (out: Vector, v: ReadonlyVector, ...data: Data) => number;
export function hessianOf(): never {
  return needsPlugin("hessianOf");
}

/**
 * A function that writes the Jacobian of `f` at `v` to `out`, flat, with a row for each value
 * that `f` returns, and returns `out`.
 *
 * @example const jacobian = jacobianOf((v: Vector) => [v[0] * v[1], v[0] + v[1]]);
 */
export function jacobianOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => ReadonlyVector,
  options?: LayoutOptions,
): <Out extends Vector>(out: Out, v: ReadonlyVector, ...data: Data) => Out;
/**
 * The same for a compiled gradient or Hessian, or for a function `(out, v, ...data)` that fills
 * `out` and returns nothing.
 */
export function jacobianOf<Args extends unknown[]>(
  f: Filling<Args>,
  options?: LayoutOptions,
): <Out extends Vector>(out: Out, v: ReadonlyVector, ...data: DataOf<Args>) => Out;
export function jacobianOf(): never {
  return needsPlugin("jacobianOf");
}

/**
 * A function that writes the Jacobian of `f` at `v` times `direction` to `out`, without forming
 * the matrix, and returns `out`.
 *
 * @example const velocity = jacobianVectorOf(handPosition); // (out, angles, rates) => out
 */
export function jacobianVectorOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => ReadonlyVector,
  options?: SizeOptions,
): <Out extends Vector>(
  out: Out,
  v: ReadonlyVector,
  direction: ReadonlyVector,
  ...data: Data
) => Out;
/** The same for a function that fills an array. Of a gradient, it is the Hessian times `direction`. */
export function jacobianVectorOf<Args extends unknown[]>(
  f: Filling<Args>,
  options?: SizeOptions,
): <Out extends Vector>(
  out: Out,
  v: ReadonlyVector,
  direction: ReadonlyVector,
  ...data: DataOf<Args>
) => Out;
export function jacobianVectorOf(): never {
  return needsPlugin("jacobianVectorOf");
}

/**
 * A function that writes `weights` times the Jacobian of `f` at `v` to `out`, without forming the
 * matrix, and returns `out`.
 *
 * @example const torques = vectorJacobianOf(handPosition); // (out, angles, force) => out
 */
export function vectorJacobianOf<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (v: Point, ...data: Data) => ReadonlyVector,
  options?: SizeOptions,
): <Out extends Vector>(out: Out, v: ReadonlyVector, weights: ReadonlyVector, ...data: Data) => Out;
/** The same for a function that fills an array. */
export function vectorJacobianOf<Args extends unknown[]>(
  f: Filling<Args>,
  options?: SizeOptions,
): <Out extends Vector>(
  out: Out,
  v: ReadonlyVector,
  weights: ReadonlyVector,
  ...data: DataOf<Args>
) => Out;
export function vectorJacobianOf(): never {
  return needsPlugin("vectorJacobianOf");
}

/**
 * `f` as a function on the tracked numbers of microcalc/autodiff, which runs untracked, forward or
 * on a tape. The tracker follows the parameters; the data stays plain. A failure is left in
 * `tracker.status`.
 *
 * @example const slopes = createGradient(differentiable(([x, y]) => y * Math.sin(x)), 2, tape);
 */
export function differentiable<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (params: Point, ...data: Data) => number,
  options?: SizeOptions,
): <Tracked extends number>(params: ArrayLike<Tracked>, tracker: Tracker, ...data: Data) => Tracked;
/** The same for a function that returns an array. Its values go to `out`, as `createJacobian` needs. */
export function differentiable<Data extends unknown[], Point extends ReadonlyVector = number[]>(
  f: (params: Point, ...data: Data) => ReadonlyVector,
  options?: SizeOptions,
): <Out extends Vector>(out: Out, params: ReadonlyVector, tracker: Tracker, ...data: Data) => Out;
/** The same for a function `(out, params, ...data)` that fills `out` and returns nothing. */
export function differentiable<Args extends unknown[]>(
  f: Filling<Args>,
  options?: SizeOptions,
): <Out extends Vector>(
  out: Out,
  params: ReadonlyVector,
  tracker: Tracker,
  ...data: DataOf<Args>
) => Out;
/** The same for a function of one number, as autodiff's `derivative` takes. */
export function differentiable<Data extends unknown[]>(
  f: (x: number, ...data: Data) => number,
): <Tracked extends number>(x: Tracked, tracker: Tracker, ...data: Data) => Tracked;
export function differentiable(): never {
  return needsPlugin("differentiable");
}

/**
 * `f` with its helpers inlined, its loops unrolled and all that is known at build time folded
 * away. It may write to its parameters; it reads them first, so an output may be an input.
 *
 * @example const toCelsius = specialize((mv: number) => evaluate(TYPE_K, mv));
 */
export function specialize<F extends (...parameters: never[]) => unknown>(
  f: F,
  options?: SpecializeOptions,
): F;
export function specialize(): never {
  return needsPlugin("specialize");
}

/**
 * The value of `compute()`, found at build time and written into the program as a literal. It may
 * hold numbers, strings, arrays, typed arrays and plain objects.
 *
 * @example const GAIN = constant(() => evaluate(TYPE_K, 4.096));
 */
export function constant<Value>(compute: () => Value): Value;
export function constant(): never {
  return needsPlugin("constant");
}
