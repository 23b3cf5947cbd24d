import type { Status, Vector } from "@microcalc/core";
import { BAD_SIZE, NOT_FINITE, OK } from "@microcalc/core/internal";
import { sqrt } from "@microcalc/math";
import type { CurveFitter, FitterState } from "./fitter";
import { allFinite, fill, solveTransposed } from "./triangle";
import type { Region } from "./trust-region";

/** How far a parameter moves for each unit of scatter in the observations. */
export function sensitivityOf(region: Region, index: number): number {
  fill(region.row, 0);
  region.row[index] = 1;
  return solveTransposed(region.row, region.triangle, region.size);
}

/**
 * Writes the standard error of each parameter of the last fit, with the observations' scatter
 * estimated from the residuals. Gives that fit's code if it failed, and `bad-size` if it had no
 * more observations than parameters.
 *
 * @example if (standardErrors(errors, fitter).ok) console.log(params[0], "±", errors[0]);
 */
export function standardErrors(out: Vector, fitter: CurveFitter): Status {
  const state = fitter as FitterState;
  if (!state.size || out.length !== state.size) return BAD_SIZE;
  if (!state.status.ok) return state.status;
  if (state.count === state.size) return BAD_SIZE;
  const scatter = state.region.residual / sqrt(state.count - state.size);
  for (let index = 0; index < state.size; index++) {
    out[index] = scatter * sensitivityOf(state.region, index);
  }
  return allFinite(out) ? OK : NOT_FINITE;
}

/** The sum of the squared residuals at the parameters that the last fit wrote; NaN if it wrote none. */
export function residualSumOfSquares(fitter: CurveFitter): number {
  const state = fitter as FitterState;
  return state.size && state.count && !state.model
    ? state.region.residual * state.region.residual
    : NaN;
}
