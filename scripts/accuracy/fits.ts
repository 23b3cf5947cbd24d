// Fits NIST's nonlinear regression problems (StRD) from both starts, with compiled derivatives.
// Usage: tsx scripts/accuracy/fits.ts PATH [ENGINE]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Call, callEach, type EngineName } from "../../packages/emulator/src/index";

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

interface Fit {
  code: string;
  params: number[];
  errors: number[];
}

const WANTED_DIGITS = 6;
const WANTED_RUNS = 52;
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

async function fitAll(problems: Problem[], engine: EngineName): Promise<Fit[]> {
  const calls = problems.flatMap(({ x, y, starts }, index) =>
    starts.map((start): Call => [`fit${index}`, [x, y, start]]),
  );
  const folder = mkdtempSync(join(tmpdir(), "microcalc-"));
  try {
    const file = join(folder, "fits.js");
    writeFileSync(file, [PRELUDE, ...problems.map(sourceOf)].join("\n"));
    const outcomes = await callEach(file, calls, { engine, timeout: 0 });
    return outcomes.map((outcome) => {
      if (outcome.ok) return outcome.value as Fit;
      throw new Error(outcome.failure.message);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The correct digits of the worst entry. */
function digitsOf(got: number[], expected: number[]): number {
  const worst = Math.max(...expected.map((value, index) => Math.abs(got[index] / value - 1)));
  return worst < 1 ? Math.min(-Math.log10(worst), CERTIFIED_DIGITS) : 0;
}

function readProblems(path: string): Problem[] {
  try {
    const { cases } = JSON.parse(readFileSync(path, "utf8"));
    if (cases?.[0]?.starts) return cases;
    throw new Error('it has no "cases" with "starts"');
  } catch (error) {
    console.error(`Cannot read problems from ${path}: ${(error as Error).message}`);
    process.exit(2);
  }
}

const [path, engine = "node"] = process.argv.slice(2);
if (!path) {
  console.error("Usage: tsx scripts/accuracy/fits.ts PATH [node|xs|espruino]");
  process.exit(2);
}
const problems = readProblems(path);
const fits = await fitAll(problems, engine as EngineName);
const runs = problems
  .flatMap((problem) => problem.starts.map((_, start) => ({ problem, start })))
  .map(({ problem: { id, expected }, start }, index) => ({
    title: `${id} ${start + 1}`,
    code: fits[index].code,
    digits: digitsOf(fits[index].params, expected.params),
    errorDigits: digitsOf(fits[index].errors, expected.standardDeviations),
  }));

const printRow = (title: string, code: string, ...figures: string[]): void =>
  console.log(
    title.padEnd(16) + code.padEnd(16) + figures.map((each) => each.padStart(17)).join(""),
  );

printRow("Problem, start", "Code", "Parameters", "Standard errors");
for (const { title, code, digits, errorDigits } of runs) {
  printRow(title, code, digits.toFixed(1), errorDigits.toFixed(1));
}
const marked = runs.filter(({ code }) => code === "ok");
const solved = marked.filter(({ digits }) => digits >= WANTED_DIGITS).length;
const stalled = marked.length - solved;
console.log(`${solved} of ${runs.length} runs reach ${WANTED_DIGITS} digits; ${WANTED_RUNS} must.`);
console.log(`${stalled} that fall short are marked ok; none may be.`);
if (solved < WANTED_RUNS || stalled > 0) process.exitCode = 1;
