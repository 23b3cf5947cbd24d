import { createResult, type Result } from "microcalc/core";
import {
  createIntegrator,
  createLegendreRule,
  integrate,
  integrateGauss,
} from "microcalc/integrate";
import { INTEGRANDS } from "../models/integrands";
import type { IntegralInputs, Work } from "../types";

const read = (area: Result): number[] => (area.ok ? [area.value] : []);

export function gauss({ integrand, from, to, effort }: IntegralInputs): Work<Result> {
  const f = INTEGRANDS[integrand];
  const out = createResult();
  const rule = createLegendreRule(effort);
  return { run: () => integrateGauss(out, f, from, to, rule), read };
}

export function integral({ integrand, from, to, effort }: IntegralInputs): Work<Result> {
  const f = INTEGRANDS[integrand];
  const out = createResult();
  const quad = createIntegrator({ relTol: effort });
  return { run: () => integrate(out, f, from, to, quad), read };
}
