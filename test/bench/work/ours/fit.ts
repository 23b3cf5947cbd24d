import { gradientOf } from "microcalc/compile";
import type { Status } from "microcalc/core";
import { createCurveFitter, fitCurve } from "microcalc/solve";
import { blank, ifOk } from "../arrays";
import { cooling } from "../models/cooling";
import type { FitInputs, Work } from "../types";

const slopes = gradientOf(cooling, { size: 3 });

export function fit({ xs, ys, guess, effort }: FitInputs): Work<Status> {
  const out = blank(3, "Array");
  const fitter = createCurveFitter(3, { relTol: effort });
  return {
    run: () => fitCurve(out, cooling, slopes, xs, ys, guess, fitter),
    read: (status) => ifOk(status, out),
  };
}
