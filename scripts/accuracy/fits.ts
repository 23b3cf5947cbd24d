// Prints the correct digits of each of NIST's regression runs, and fails if too few reach six.
// Usage: tsx scripts/accuracy/fits.ts PATH [ENGINE]
import { valueOf } from "../../test/support/batch";
import { ENGINES } from "./engines";
import { digitsOf, type Fit, isSolved, isStalled, readSuite, WANTED_DIGITS } from "./studies/nist";
import { outcomesOf } from "./study";

const WANTED_RUNS = 52;

const [path, engineName = "node"] = process.argv.slice(2);
const engine = ENGINES.find(({ name }) => name.toLowerCase() === engineName);
if (!path || !engine) {
  console.error("Usage: tsx scripts/accuracy/fits.ts PATH [node|xs|espruino]");
  process.exit(2);
}
const { device, runs } = readSuite(path);
const calls = runs.map(({ call }) => call);
const fits = (await outcomesOf(device, calls, engine)).map(valueOf) as Fit[];

const printRow = (title: string, code: string, ...figures: string[]): void =>
  console.log(
    title.padEnd(16) + code.padEnd(16) + figures.map((each) => each.padStart(17)).join(""),
  );

printRow("Problem, start", "Code", "Parameters", "Standard errors");
runs.forEach(({ title, expected }, index) => {
  const { code, params, errors } = fits[index];
  const digits = [digitsOf(params, expected.params), digitsOf(errors, expected.standardDeviations)];
  printRow(title, code, ...digits.map((each) => each.toFixed(1)));
});
const solved = runs.filter((run, index) => isSolved(run, fits[index])).length;
const stalled = runs.filter((run, index) => isStalled(run, fits[index])).length;
console.log(`${solved} of ${runs.length} runs reach ${WANTED_DIGITS} digits; ${WANTED_RUNS} must.`);
console.log(`${stalled} that fall short are marked ok; none may be.`);
if (solved < WANTED_RUNS || stalled > 0) process.exitCode = 1;
