import { CannotRun, type Sample, sample } from "./device";
import type { Contender, Inputs, Problem } from "./rows/types";

/** The largest error, as a share of the largest expected number. A missing number makes it NaN. */
export function errorOf(answer: number[], expected: number[]): number {
  if (answer.length !== expected.length) return NaN;
  const errors = expected.map((value, i) => Math.abs(answer[i] - value));
  return Math.max(...errors) / Math.max(...expected.map(Math.abs));
}

/** The error of a sample. It throws unless the answer is right, and the same after many calls. */
export function checkedError(
  { first, last }: Sample,
  expected: number[],
  tolerance: number,
): number {
  const error = errorOf(first, expected);
  if (!(error <= tolerance))
    throw new CannotRun(`Wrong answer: its error is ${error.toPrecision(2)}.`);
  if (errorOf(last, first) !== 0) throw new CannotRun("Its answer changes from call to call.");
  return error;
}

/** The inputs of one variant, with the least effort at which its answer is accurate enough. */
export async function inputsFor(
  contender: Contender,
  variant: Inputs,
  problem: Problem,
  tolerance: number,
): Promise<Inputs> {
  const inputs = { ...problem.inputs, ...variant };
  if (!contender.efforts) return inputs;
  const ladder = contender.efforts.map((effort) => ({ ...inputs, effort }));
  const samples = await sample(contender, "xs", "answer", ladder);
  const least = samples.findIndex(({ first }) => errorOf(first, problem.expected) <= tolerance);
  return ladder[least < 0 ? ladder.length - 1 : least];
}
