// `npm run bench` measures every row and writes docs/performance.md.
// `npm run bench -- kalman --engine cortex-m4` measures less, and only prints.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Command, Option } from "commander";
import { call, findEngine } from "microcalc/emulator";
import { format, resolveConfig } from "prettier";
import { locateEspruino } from "../../packages/emulator/src/espruino/find";
import { measure } from "./measure";
import { chart } from "./report/chart";
import { page } from "./report/page";
import { contendersTable, failuresTable, problemsTable, speedTable } from "./report/tables";
import { ROWS } from "./rows";
import type { BenchEngine, Row } from "./rows/types";
import { ENGINES, type RowResult, verdictOf } from "./verdict";

const PAGE = fileURLToPath(new URL("../../docs/performance.md", import.meta.url));

async function tidy(markdown: string): Promise<string> {
  return format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

function isInstalled(engine: BenchEngine): boolean {
  if (engine === "espruino" && "emulatorFolder" in locateEspruino()) {
    console.error(
      "Leaving out espruino. It must be the Linux binary: the Web IDE's emulator has too coarse a clock, and too little memory for the peers.",
    );
    return false;
  }
  const { found, detail } = findEngine(engine);
  if (!found) console.error(`Leaving out ${engine}. ${detail}`);
  return found;
}

async function describe(engine: BenchEngine): Promise<string> {
  if (engine === "cortex-m4") return "XS 13.3 in QEMU";
  return `Espruino ${await call(new URL("./work/version.ts", import.meta.url), "version", [], { engine })}`;
}

async function measureRow(
  row: Row,
  engines: BenchEngine[],
  asked: BenchEngine[],
): Promise<RowResult> {
  const result: RowResult = { row, heats: {} };
  for (const engine of engines) result.heats[engine] = await measure(row, engine);
  const tables = [contendersTable(result), problemsTable(result, asked), failuresTable([result])];
  console.log(await tidy([`## ${row.title}`, ...tables].join("\n\n")));
  return result;
}

const command: Command = new Command("npm run bench --")
  .description("Measures microcalc beside its peers. A full run rewrites docs/performance.md.")
  .argument("[words...]", "measure only the rows whose title has one of these")
  .addOption(new Option("--engine <name>", "measure on this engine only").choices(ENGINES))
  .parse();
const words = command.args.filter((word) => word !== "--").map((word) => word.toLowerCase());
const { engine: only } = command.opts<{ engine?: BenchEngine }>();

const rows = ROWS.filter(
  ({ title }) => !words.length || words.some((word) => title.toLowerCase().includes(word)),
);
if (!rows.length)
  command.error(`No row matches. The rows are:\n${ROWS.map(({ title }) => title).join("\n")}`);
const asked = only ? [only] : ENGINES;
const engines = asked.filter(isInstalled);
if (!engines.length) command.error("There is no engine to measure on.");

const results: RowResult[] = [];
for (const row of rows) results.push(await measureRow(row, engines, asked));
console.log(await tidy(speedTable(results, asked)));

if (results.some(({ heats }) => engines.some((engine) => !verdictOf(heats[engine])))) {
  command.error("A row has no result: our code failed, or every rival did. See the tables above.");
}
if (!words.length && !only) {
  writeFileSync(PAGE, await tidy(page(results, await Promise.all(engines.map(describe)))));
  writeFileSync(PAGE.replace(/md$/, "svg"), chart(results));
  console.error("Wrote docs/performance.md and docs/performance.svg.");
}
