import type { Status } from "microcalc/core";
import { createOdeSolver, solveOde } from "microcalc/ode";
import { blank, ifOk, vectorOf } from "../arrays";
import { SYSTEMS } from "../models/systems";
import type { OdeInputs, Work } from "../types";

export function trajectory({ system, start, end, effort, arrayType }: OdeInputs): Work<Status> {
  const f = SYSTEMS[system];
  const y = vectorOf(start, arrayType);
  const out = blank(y.length, arrayType);
  const solver = createOdeSolver(y.length, { relTol: effort, absTol: effort });
  return { run: () => solveOde(out, f, y, 0, end, solver), read: (status) => ifOk(status, out) };
}
