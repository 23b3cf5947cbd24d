import type { Heat, Outcome, Score } from "./measure";
import type { BenchEngine, Row } from "./rows/types";

export const ENGINE_TITLES: Record<BenchEngine, string> = {
  "cortex-m4": "XS",
  espruino: "Espruino",
};
export const ENGINES: BenchEngine[] = ["cortex-m4", "espruino"];

/** An engine that is not installed has no heat. */
export interface RowResult {
  row: Row;
  heats: Partial<Record<BenchEngine, Heat>>;
}

export interface Verdict {
  ours: Score;
  rival: Score;
  /** How many times faster ours is. */
  ratio: number;
}

export function isScore(outcome: Outcome): outcome is Score {
  return "costs" in outcome;
}

/** The geometric mean over the row's problems. */
export function costOf({ costs }: Score): number {
  return Math.exp(costs.reduce((sum, cost) => sum + Math.log(cost), 0) / costs.length);
}

/** Ours beside the fastest rival that gave right answers, if there are both. */
export function verdictOf(heat: Heat | undefined): Verdict | undefined {
  if (!heat || !isScore(heat.ours)) return undefined;
  const ranked = heat.rivals.filter(isScore).sort((a, b) => costOf(a) - costOf(b));
  const rival = ranked.find(({ contender }) => !contender.isFallback) ?? ranked[0];
  return rival && { ours: heat.ours, rival, ratio: costOf(rival) / costOf(heat.ours) };
}
