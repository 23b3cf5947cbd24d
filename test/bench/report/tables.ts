import type { Heat, Outcome } from "../measure";
import type { BenchEngine } from "../rows/types";
import {
  costOf,
  ENGINE_TITLES,
  ENGINES,
  isScore,
  type RowResult,
  type Verdict,
  verdictOf,
} from "../verdict";
import {
  formatCost,
  formatCount,
  formatRatio,
  formatReason,
  formatVariants,
  table,
} from "./format";

export const ABSENT = "not installed";

const UNITS: Record<BenchEngine, string> = { "cortex-m4": "instructions", espruino: "µs" };

/** One cell for both engines, which names them only where they differ. */
function perEngine(text: (engine: BenchEngine) => string | undefined): string {
  const [first, second] = ENGINES.map(text);
  if (first === second) return first ?? "none";
  return ENGINES.flatMap((engine) =>
    text(engine) ? [`${text(engine)} on ${ENGINE_TITLES[engine]}`] : [],
  ).join("; ");
}

function ratioCell({ row, heats }: RowResult, engine: BenchEngine): string {
  const verdict = verdictOf(heats[engine]);
  if (!verdict) return heats[engine] ? "no result" : ABSENT;
  return (
    formatRatio(verdict.ratio) + (verdict.ratio < (row.targets[engine] ?? 0) ? " (missed)" : "")
  );
}

export function speedTable(results: RowResult[], engines = ENGINES): string {
  return table(
    ["Work", "Against", "Target", ...engines.map((engine) => ENGINE_TITLES[engine])],
    results.map((result) => [
      result.row.title,
      perEngine((engine) => verdictOf(result.heats[engine])?.rival.contender.label),
      perEngine((engine) => result.row.targets[engine]?.toString().concat("×")),
      ...engines.map((engine) => ratioCell(result, engine)),
    ]),
  );
}

function pairCell(heat: Heat | undefined, figure: (score: Verdict["ours"]) => number): string {
  const verdict = verdictOf(heat);
  if (!verdict) return heat ? "no result" : ABSENT;
  return `${formatCount(figure(verdict.ours))} / ${formatCount(figure(verdict.rival))}`;
}

export function memoryTable(results: RowResult[]): string {
  return table(
    [
      "Work",
      "Allocated by a call, XS",
      ...ENGINES.map((engine) => `Bundle, ${ENGINE_TITLES[engine]}`),
    ],
    results.map(({ row, heats }) => [
      row.title,
      pairCell(heats["cortex-m4"], (score) => score.allocatedBytes),
      ...ENGINES.map((engine) => pairCell(heats[engine], (score) => score.bundleBytes)),
    ]),
  );
}

function outcomeCells(outcome: Outcome, engine: BenchEngine): string[] {
  if (!isScore(outcome)) return ["cannot run", "", "", "", ""];
  return [
    `${formatCost(costOf(outcome))} ${UNITS[engine]}`,
    outcome.error ? outcome.error.toExponential(0) : "0",
    engine === "espruino" ? "" : formatCount(outcome.allocatedBytes),
    formatCount(outcome.bundleBytes),
    formatVariants(outcome.variants),
  ];
}

function outcomesOf({ heats }: RowResult): [BenchEngine, Outcome][] {
  return ENGINES.flatMap((engine) => {
    const heat = heats[engine];
    return (heat ? [heat.ours, ...heat.rivals] : []).map((outcome): [BenchEngine, Outcome] => [
      engine,
      outcome,
    ]);
  });
}

export function contendersTable(result: RowResult): string {
  return table(
    ["Engine", "Contender", "Cost", "Error", "Allocated", "Bundle", "Best with"],
    outcomesOf(result).map(([engine, outcome]) => [
      ENGINE_TITLES[engine],
      outcome.contender === result.row.ours
        ? `**${outcome.contender.label}**`
        : outcome.contender.label,
      ...outcomeCells(outcome, engine),
    ]),
  );
}

/** The ratio on each problem, or nothing if there is only one. */
export function problemsTable({ row, heats }: RowResult, engines = ENGINES): string {
  if (row.problems.length === 1) return "";
  const cell = (engine: BenchEngine, index: number): string => {
    const verdict = verdictOf(heats[engine]);
    if (!verdict) return heats[engine] ? "no result" : ABSENT;
    return formatRatio(verdict.rival.costs[index] / verdict.ours.costs[index]);
  };
  return table(
    ["Problem", ...engines.map((engine) => ENGINE_TITLES[engine])],
    row.problems.map(({ title = "" }, index) => [
      title,
      ...engines.map((engine) => cell(engine, index)),
    ]),
  );
}

/** Each distinct failure, or nothing if all contenders ran. */
export function failuresTable(results: RowResult[]): string {
  const failures = results
    .flatMap(outcomesOf)
    .flatMap(([engine, outcome]) =>
      isScore(outcome)
        ? []
        : [[outcome.contender.label, ENGINE_TITLES[engine], formatReason(outcome.reason)]],
    );
  const distinct = new Map(failures.map((cells) => [cells.join(), cells]));
  return distinct.size
    ? table(["Contender", "Engine", "What stops it"], [...distinct.values()])
    : "";
}
