// NIST's nonlinear regression problems (StRD), fitted from both starts with compiled derivatives.
import { readFileSync } from "node:fs";
import type { Call } from "microcalc/emulator";
import { entrywiseError } from "../errors";
import { rowsOf, type Study } from "../study";

interface Problem {
  id: string;
  /** The model, as an expression over `params` and `vars`. */
  f: string;
  params: string[];
  vars: string[];
  x: number[][];
  y: number[];
  starts: number[][];
  expected: { params: number[]; standardDeviations: number[] };
}

export interface Fit {
  code: string;
  params: number[];
  errors: number[];
}

export interface Run {
  title: string;
  call: Call;
  expected: Problem["expected"];
}

export interface Suite {
  device: string;
  runs: Run[];
}

export const WANTED_DIGITS = 6;
const CERTIFIED_DIGITS = 11;

const PRELUDE = `
import { gradientOf } from "microcalc/compile";
import { createCurveFitter, fitCurve, standardErrors } from "microcalc/solve";

function fit(model, gradient, xs, ys, params) {
  const fitter = createCurveFitter(params.length);
  const errors = params.map(() => NaN);
  const { code } = fitCurve(params, model, gradient, xs, ys, params, fitter);
  standardErrors(errors, fitter);
  return { code, params, errors };
}`;

function sourceOf({ f, params, vars }: Problem, index: number): string {
  return `
function model${index}(parameters, predictors) {
  const [${params.join(", ")}] = parameters;
  const [${vars.join(", ")}] = predictors;
  return ${f};
}
const gradient${index} = gradientOf(model${index});
export const fit${index} = (xs, ys, start) => fit(model${index}, gradient${index}, xs, ys, start);`;
}

function suiteOf(problems: Problem[]): Suite {
  const runs = problems.flatMap(({ id, x, y, starts, expected }, index) =>
    starts.map((start, number): Run => ({
      title: `${id} ${number + 1}`,
      call: [`fit${index}`, [x, y, start]],
      expected,
    })),
  );
  return { device: [PRELUDE, ...problems.map(sourceOf)].join("\n"), runs };
}

/** Ends the process, with the cause, if the file does not hold such problems. */
export function readSuite(path: string): Suite {
  try {
    const { cases } = JSON.parse(readFileSync(path, "utf8"));
    if (cases?.[0]?.starts) return suiteOf(cases);
    throw new Error('it has no "cases" with "starts"');
  } catch (error) {
    console.error(`Cannot read problems from ${path}: ${(error as Error).message}`);
    process.exit(2);
  }
}

/** The correct digits of the worst entry. */
export function digitsOf(got: number[], expected: number[]): number {
  const worst = entrywiseError(got, expected);
  return worst < 1 ? Math.min(-Math.log10(worst), CERTIFIED_DIGITS) : 0;
}

export const isSolved = ({ expected }: Run, { code, params }: Fit): boolean =>
  code === "ok" && digitsOf(params, expected.params) >= WANTED_DIGITS;

export const isStalled = (run: Run, fit: Fit): boolean => fit.code === "ok" && !isSolved(run, fit);

export function nistStudy({ device, runs }: Suite): Study {
  const { worst, count } = rowsOf<Run, Fit>(({ call }) => call);
  return {
    device,
    rows: [
      count(`\`ok\`, with ${WANTED_DIGITS} digits of each parameter`, runs, isSolved),
      count("Short of that, but marked `ok`", runs, isStalled),
      worst("Each parameter", runs, (run, fit) => entrywiseError(fit.params, run.expected.params)),
    ],
  };
}
