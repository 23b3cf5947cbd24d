import type { Result, ScalarField, ScalarFunction, Vector } from "@microcalc/core";
import type { Derivatives, VectorField } from "@microcalc/derivative";
import type { IntegratorOptions } from "@microcalc/integrate";

/** The options of integrals over curves and surfaces. */
export interface FieldIntegratorOptions extends IntegratorOptions {
  /**
   * If it is left out, an integral that nearly cancels is allowed a hundredth of `relTol` times
   * the field's size times the length or area.
   */
  readonly absTol?: number;
  /**
   * Your own method for the tangents, as `createCustomDifferentiator` takes it. The error estimate
   * is then `Infinity`.
   */
  readonly differentiate?: (f: ScalarFunction, x: number, order: number) => number;
}

/**
 * A curve, which takes its one parameter as a number, or a surface, which takes both as a point.
 */
export type Shape = ((out: Vector, parameters: never) => unknown) & Derivatives;

export type Method = NonNullable<FieldIntegratorOptions["differentiate"]>;

type Stage = (work: Workspace) => unknown;

/** Sets `value` to the integrand, from the field's `values` and the `tangents`. */
export type Density = (work: Workspace) => void;

/** What integrals over curves and over surfaces share. */
export interface Workspace {
  /** How many coordinates and parameters there are. On XS, a typed array's `length` is a call. */
  readonly dimensions: number;
  readonly axes: number;
  readonly parameters: Float64Array;
  readonly position: Float64Array;
  /** The Jacobian of the shape: a row for each coordinate, a column for each parameter. */
  readonly tangents: Float64Array;
  /** The field at the position, and the shape at a nearby parameter. */
  readonly values: Float64Array;
  /** For each coordinate, the difference between a tangent and a cruder one. */
  readonly checks: Float64Array;
  /** For each parameter: the length of its range, and the step that served last. */
  readonly ranges: Float64Array;
  readonly steps: Float64Array;
  /** Sets the `scale`, and runs the integrator. */
  readonly integrate: (out: Result, work: Workspace) => Result;
  readonly differentiate: Method | undefined;
  /** One coordinate of the shape along one parameter, for `differentiate`. */
  readonly coordinate: ScalarFunction;
  /** Whether `absTol` is to be taken relative to the size of the integrand. */
  readonly isScaled: boolean;

  // The call under way.
  busy: boolean;
  shape: Shape | undefined;
  field: VectorField | ScalarField | undefined;
  isScalar: boolean;
  density: Density | undefined;
  /** What the integrand is divided by. */
  scale: number;
  /** What it is multiplied by at this point, for a change of variable. */
  stretch: number;
  /** The next stage of the work on a point, the one that follows the tangents, and the outcome. */
  stage: Stage | undefined;
  afterTangents: Stage | undefined;
  value: number;
  /** What `value` would be if nothing in it cancelled. */
  magnitude: number;

  /** Where `locate` writes: `position` or `values`. */
  target: Float64Array;

  // The search for one tangent.
  /** The parameter, its value, and the coordinate that `coordinate` gives. */
  axis: number;
  origin: number;
  row: number;
  step: number;
  widest: number;
  triedWidest: boolean;
  /** The sample's place in the stencil, its distance from the origin, and its weights. */
  node: number;
  offset: number;
  weight: number;
  checkWeight: number;
  /** The sizes of the largest coordinate, of the tangent and of the checks. */
  reach: number;
  length: number;
  misfit: number;

  // How good the tangents are.
  /** At the latest point: the product of their sizes, its error, and whether they are in doubt. */
  span: number;
  spanError: number;
  isRough: boolean;
  /**
   * Over the first points: how many there were, how many were rough, and the sum of their errors.
   */
  surveyed: number;
  rough: number;
  error: number;
}

/** Has the shape written to `target`, at the parameters as they stand. */
export function locate(work: Workspace): unknown {
  if (work.axes > 1) return (work.shape as Shape)(work.target, work.parameters as never);
  return (work.shape as Shape)(work.target, work.parameters[0] as never);
}

export function createWorkspace(
  dimensions: number,
  axes: number,
  integrate: Workspace["integrate"],
  options: FieldIntegratorOptions,
): Workspace {
  const position = new Float64Array(dimensions);
  const work: Workspace = {
    dimensions: dimensions,
    axes: axes,
    parameters: new Float64Array(axes),
    position: position,
    target: position,
    tangents: new Float64Array(dimensions * axes),
    values: new Float64Array(dimensions),
    checks: new Float64Array(dimensions),
    ranges: new Float64Array(axes),
    steps: new Float64Array(axes),
    integrate: integrate,
    differentiate: options.differentiate,
    coordinate: function (t: number): number {
      work.parameters[work.axis] = t;
      work.target = work.values;
      locate(work);
      return work.values[work.row];
    },
    isScaled: options.absTol === undefined,
    busy: false,
    shape: undefined,
    field: undefined,
    isScalar: false,
    density: undefined,
    scale: 1,
    stretch: 1,
    stage: undefined,
    afterTangents: undefined,
    value: 0,
    magnitude: 0,
    triedWidest: false,
    axis: 0,
    origin: 0,
    row: 0,
    step: 0,
    widest: 0,
    node: 0,
    offset: 0,
    weight: 0,
    checkWeight: 0,
    reach: 0,
    length: 0,
    misfit: 0,
    span: 0,
    spanError: 0,
    isRough: false,
    surveyed: 0,
    rough: 0,
    error: 0,
  };
  return work;
}

/**
 * The options for the integrator. Where a field runs along a curve, its flux is only the noise of
 * the tangents, and no relative tolerance can be met.
 */
export function createTolerances(options: FieldIntegratorOptions): IntegratorOptions {
  const { relTol = 1e-10, absTol = relTol / 100, maxIntervals } = options;
  return { relTol: relTol, absTol: absTol, maxIntervals: maxIntervals };
}
