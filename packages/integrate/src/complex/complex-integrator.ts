// A complex integral is two real ones, along a straight path for each variable.
import {
  type Complex,
  type ComplexFunction,
  createComplex,
  multiply,
  type ReadonlyComplex,
  set,
} from "@microcalc/complex";
import type { ScalarField, Vector } from "@microcalc/core";
import {
  createMultiIntegrator,
  type KernelNest,
  type MultiIntegratorOptions,
} from "../multiple/multi-integrator";
import type { Nest } from "../multiple/nest";

/** A function of several complex variables. It writes its value to `out`. */
export type ComplexField = (out: Complex, point: readonly ReadonlyComplex[]) => unknown;

/** Options and scratch for complex integrals, from `createComplexIntegrator`. */
export interface ComplexIntegrator {
  readonly __complexIntegrator: never;
}

/** The line base + s · direction, along which the variable of that index runs. */
interface Path {
  variable: number;
  readonly base: Complex;
  readonly direction: Complex;
}

/** What a `ComplexIntegrator` really is. */
export interface Contour {
  readonly nest: KernelNest;
  readonly paths: readonly Path[];
  readonly point: readonly Complex[];
  /** Whether the integrand takes the whole point. */
  isField: boolean;
  isImaginary: boolean;
  /** The integrand is multiplied by factor · (end − z)^power / power!. */
  readonly factor: Complex;
  readonly end: Complex;
  power: number;
  /** For repeated integrals: the limits, and the factor of each lower one. */
  lower: readonly ReadonlyComplex[];
  readonly top: Complex;
  readonly factors: readonly Complex[];
  readonly value: Complex;
  readonly project: ScalarField;
  /** Readies a term of a sum, which then gives a real and an imaginary part. */
  setUpTerm: ((contour: Contour, term: number) => void) | null;
  readonly setUp: (nest: Nest, part: number) => void;
}

/** Multiplies `out` by (to − from)^power / power!. */
export function scaleByTaylorTerm(
  out: Complex,
  from: ReadonlyComplex,
  to: ReadonlyComplex,
  power: number,
): void {
  const re = to.re - from.re;
  const im = to.im - from.im;
  for (let factor = 1; factor <= power; factor++) {
    const real = (out.re * re - out.im * im) / factor;
    out.im = (out.re * im + out.im * re) / factor;
    out.re = real;
  }
}

function moveAlongPaths(contour: Contour, steps: Vector): void {
  for (let index = 0; index < contour.nest.depth; index++) {
    const path = contour.paths[index];
    const z = contour.point[path.variable];
    z.re = path.base.re + steps[index] * path.direction.re;
    z.im = path.base.im + steps[index] * path.direction.im;
  }
}

function weigh(contour: Contour): number {
  const value = contour.value;
  // The product below would turn a pole, which can be integrable, into NaN.
  const size = Math.abs(value.re) + Math.abs(value.im);
  if (!isFinite(size)) return size;
  multiply(value, value, contour.factor);
  scaleByTaylorTerm(value, contour.point[0], contour.end, contour.power);
  return contour.isImaginary ? value.im : value.re;
}

/**
 * Makes the workspace of complex integrals. With a size or options out of range, every call on it
 * fails with `bad-size`.
 *
 * @param variables - The most variables or repetitions that it serves, 1 to 64.
 * @example const contour = createComplexIntegrator(1);
 */
export function createComplexIntegrator(
  variables: number,
  options?: MultiIntegratorOptions,
): ComplexIntegrator {
  const nest = createMultiIntegrator(variables, options) as unknown as KernelNest;
  const paths: Path[] = [];
  const point: Complex[] = [];
  const factors: Complex[] = [];
  for (let index = 0; nest.state && index < variables; index++) {
    paths.push({ variable: index, base: createComplex(), direction: createComplex() });
    point.push(createComplex());
    factors.push(createComplex());
  }
  const contour: Contour = {
    nest: nest,
    paths: paths,
    point: point,
    isField: false,
    isImaginary: false,
    factor: createComplex(),
    end: createComplex(),
    power: 0,
    lower: point,
    top: createComplex(),
    factors: factors,
    value: createComplex(),
    setUpTerm: null,
    setUp: function (_: Nest, part: number): void {
      contour.isImaginary = part % 2 === 1;
      if (contour.setUpTerm && !contour.isImaginary) contour.setUpTerm(contour, part / 2);
    },
    project: function (steps: Vector): number {
      moveAlongPaths(contour, steps);
      set(contour.value, NaN, NaN);
      if (contour.isField) (nest.f as ComplexField)(contour.value, point);
      else (nest.f as ComplexFunction)(contour.value, point[0]);
      return weigh(contour);
    },
  };
  nest.isComplex = true;
  return (nest.state ? contour : {}) as unknown as ComplexIntegrator;
}
