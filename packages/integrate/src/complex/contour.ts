import { type ComplexResult, multiply, type ReadonlyComplex, set } from "@microcalc/complex";
import type { Status } from "@microcalc/core";
import { BAD_SIZE, NO_CONVERGENCE, NOT_FINITE, OK, settleComplex } from "@microcalc/core/internal";
import { IMAGINARY, REAL } from "../adaptive/parts";
import { ERROR, GOAL, MASS, type State } from "../adaptive/state";
import { checkNest, prepare } from "../multiple/multiple";
import { runNest } from "../multiple/nest";
import type { Contour } from "./complex-integrator";

/** Checks the sizes and, if all is well, readies the contour for one term without a kernel. */
export function beginContour(
  contour: Contour,
  count: number,
  otherCount: number,
  isField: boolean,
): Status {
  const nest = contour.nest;
  const status = nest ? checkNest(nest, count, otherCount) : BAD_SIZE;
  if (!status.ok) return status;
  prepare(nest, contour.project, nest.lows, nest.highs, isField ? count : 1);
  nest.parts = 2;
  nest.setUp = contour.setUp;
  contour.setUpTerm = null;
  for (let index = 0; index < contour.paths.length; index++) {
    contour.paths[index].variable = index;
    set(contour.point[index], 0, 0);
  }
  contour.isField = isField;
  contour.power = 0;
  set(contour.factor, 1, 0);
  return OK;
}

/** Lays a path from `a` to `b`. One along an axis keeps its own coordinate, so it may be infinite. */
export function setPath(
  contour: Contour,
  index: number,
  a: ReadonlyComplex,
  b: ReadonlyComplex,
): void {
  const path = contour.paths[index];
  const isLevel = a.im === b.im;
  const isUpright = !isLevel && a.re === b.re;
  set(path.base, isLevel ? 0 : a.re, isUpright ? 0 : a.im);
  set(path.direction, isLevel ? 1 : b.re - a.re, isLevel ? 0 : isUpright ? 1 : b.im - a.im);
  contour.nest.lows[index] = isLevel ? a.re : isUpright ? a.im : 0;
  contour.nest.highs[index] = isLevel ? b.re : isUpright ? b.im : 1;
  multiply(contour.factor, contour.factor, path.direction);
}

export function failComplex(
  out: ComplexResult,
  status: Status,
  evaluations: number,
): ComplexResult {
  return settleComplex(out, status, NaN, NaN, Infinity, evaluations);
}

function reportComplex(out: ComplexResult, state: State, evaluations: number): ComplexResult {
  if (!isFinite(state[MASS])) return failComplex(out, NOT_FINITE, evaluations);
  const status = state[ERROR] <= state[GOAL] ? OK : NO_CONVERGENCE;
  return settleComplex(out, status, state[REAL], state[IMAGINARY], state[ERROR], evaluations);
}

export function runContour(out: ComplexResult, contour: Contour, f: unknown): ComplexResult {
  contour.nest.f = f;
  return runNest(out, contour.nest, reportComplex);
}
