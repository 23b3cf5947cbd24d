import { type Call, code } from "microcalc/emulator";
import { scalarField, scalarFunction } from "../formulas";

type Limit = number | string;

export interface Integral {
  id: string;
  vars: string[];
  f: string;
  limits: [Limit, Limit][];
  expected: number | null;
  scipy: { evals: number; relError: number | null; warned: boolean };
}

export interface Estimate {
  ok: boolean;
  value: number;
  error: number;
  evaluations: number;
}

/** The call of integrate.device.ts for a case of integrals.json. */
export function integralCall({ f, vars, limits }: Integral): Call {
  if (vars.length === 1) return ["single", [scalarFunction(f), ...limits[0]]];
  const limitOf = (limit: Limit) => (typeof limit === "string" ? scalarField(limit, vars) : limit);
  const [lower, upper] = [0, 1].map((end) => limits.map((pair) => limitOf(pair[end])));
  return ["multiple", [scalarField(f, vars), lower, upper]];
}

/** The complex examples are all multiples of x. */
function complexMultiple(formula: string) {
  const [, factor] = /^(\d+)\*x$/.exec(formula)!;
  return code(`function (out, z) { out.re = ${factor} * z.re; out.im = ${factor} * z.im; }`);
}

/** The call for an integral of examples.json, whose limits are listed innermost first. */
export function exampleIntegralCall(c: any): Call {
  const [lower, upper] = [0, 1].map((end) => c.limits.map((pair: any) => pair[end]).reverse());
  if (c.kind === "repeatedIntegral") {
    if (c.complex) return ["repeatedComplex", [complexMultiple(c.f), lower, upper]];
    const fixed = c.vars.slice(1).map((name: string, i: number) => `var ${name} = ${c.at[i + 1]};`);
    return ["repeated", [code(`function (x) { ${fixed.join(" ")} return ${c.f}; }`), lower, upper]];
  }
  if (c.complex) return ["singleComplex", [complexMultiple(c.f), lower[0], upper[0]]];
  const over = c.over.map((name: string) => c.vars.indexOf(name)).reverse();
  return ["partial", [scalarField(c.f, c.vars), c.at ?? [0], over, lower, upper]];
}

const isRight = ({ expected }: Integral, value: number) =>
  expected !== null && Math.abs(value - expected) <= (1e-10 * Math.abs(expected) || 1e-15);

export const solves = (c: Integral, got: Estimate) => got.ok && isRight(c, got.value);
export const misleads = (c: Integral, got: Estimate) => got.ok && !isRight(c, got.value);

export const scipyIsRight = (c: Integral) =>
  c.expected !== null && (c.scipy.relError ?? 0) <= 1e-10;
export const scipySolves = (c: Integral) => scipyIsRight(c) && !c.scipy.warned;
export const scipyMisleads = (c: Integral) => !scipyIsRight(c) && !c.scipy.warned;

/** The geometric mean of our evaluations over SciPy's. */
export function evaluationRatio(cases: Integral[], results: Estimate[]): number {
  // The empty range takes none, which would make any geometric mean 0.
  const logs = cases.flatMap((c, i) =>
    results[i].evaluations ? [Math.log(results[i].evaluations / c.scipy.evals)] : [],
  );
  return Math.exp(logs.reduce((a, b) => a + b) / logs.length);
}
