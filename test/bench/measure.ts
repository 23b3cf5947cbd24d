import { checkedError, inputsFor } from "./accuracy";
import { build, CannotRun, sample } from "./device";
import type { BenchEngine, Contender, Inputs, Problem, Row } from "./rows/types";

/** Instruction counts repeat exactly. Times are the least of several rounds. */
export const ROUNDS: Record<BenchEngine, number> = { "cortex-m4": 1, espruino: 7 };

/** A variant this many times slower than its sibling after two rounds cannot be the best. */
const HOPELESS = 1.6;

/** One variant of one contender on one problem. */
interface Trial {
  contender: Contender;
  variant: Inputs;
  problem: Problem;
  inputs?: Inputs;
  cost: number;
  allocatedBytes: number;
  error: number;
  failure?: string;
}

export interface Score {
  contender: Contender;
  /** The best variant's instructions or microseconds, for each problem. */
  costs: number[];
  variants: Inputs[];
  /** The most of any problem. */
  allocatedBytes: number;
  error: number;
  bundleBytes: number;
}

export interface Failure {
  contender: Contender;
  reason: string;
}

export type Outcome = Score | Failure;

/** One row on one engine. */
export interface Heat {
  ours: Outcome;
  rivals: Outcome[];
}

async function take(trial: Trial, row: Row, engine: BenchEngine): Promise<void> {
  const { contender, variant, problem } = trial;
  try {
    trial.inputs ??= await inputsFor(contender, variant, problem, row.tolerance);
    const mode = engine === "espruino" ? "time" : "count";
    const [taken] = await sample(contender, engine, mode, [trial.inputs]);
    trial.error = checkedError(taken, problem.expected, row.tolerance);
    trial.cost = Math.min(trial.cost, taken.cost ?? NaN);
    trial.allocatedBytes = taken.allocatedBytes ?? NaN;
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    trial.failure = error.message;
    trial.cost = Infinity;
  }
}

function bestOf(trials: Trial[], contender: Contender, problem: Problem): Trial {
  return trials
    .filter((trial) => trial.contender === contender && trial.problem === problem)
    .reduce((best, trial) => (trial.cost < best.cost ? trial : best));
}

async function outcomeOf(
  contender: Contender,
  best: Trial[],
  engine: BenchEngine,
): Promise<Outcome> {
  const reason = best.find((trial) => trial.failure)?.failure;
  if (reason) return { contender, reason };
  return {
    contender,
    costs: best.map((trial) => trial.cost),
    variants: best.map((trial) => trial.variant),
    allocatedBytes: Math.max(...best.map((trial) => trial.allocatedBytes)),
    error: Math.max(...best.map((trial) => trial.error)),
    bundleBytes: Buffer.byteLength((await build(contender, engine)).code),
  };
}

/** The contenders take turns, so that a busy spell of the machine does not fall on one alone. */
export async function measure(row: Row, engine: BenchEngine): Promise<Heat> {
  const contenders = [row.ours, ...row.rivals];
  const unmeasured = { cost: Infinity, allocatedBytes: NaN, error: NaN };
  const trials: Trial[] = row.problems.flatMap((problem) =>
    contenders.flatMap((contender) =>
      (contender.variants ?? [{}]).map((variant) => ({
        contender,
        variant,
        problem,
        ...unmeasured,
      })),
    ),
  );
  for (let round = 0; round < ROUNDS[engine]; round++) {
    for (const trial of trials) {
      const isHopeless =
        round >= 2 && trial.cost > HOPELESS * bestOf(trials, trial.contender, trial.problem).cost;
      if (!trial.failure && !isHopeless) await take(trial, row, engine);
    }
  }
  const [ours, ...rivals] = await Promise.all(
    contenders.map((contender) =>
      outcomeOf(
        contender,
        row.problems.map((problem) => bestOf(trials, contender, problem)),
        engine,
      ),
    ),
  );
  return { ours, rivals };
}
