// The Moddable SDK's simulator as an engine of the conformance suite, with the library preloaded.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Call, Outcome } from "microcalc/emulator";
import { deviceScripts } from "../../packages/emulator/src/assets";
import { callsEntry } from "../../packages/emulator/src/call";
import { decode, recordReader } from "../../packages/emulator/src/records";
import { buildForModdable } from "../../targets/moddable/src/index";
import type { TestEngine } from "../support/engines";
import { APP_NAME, buildForSimulator, hasSimulator, inFolder, simulate, writeFiles } from "./sdk";

/** A batch of cases holds far more data than a board would, and its literals need stack. */
const ROOMY = {
  chunk: { initial: 1 << 22, incremental: 1 << 20 },
  heap: { initial: 1 << 17, incremental: 1 << 15 },
  stack: 4096,
};

function entryOf(file: URL, calls: Call[]): string {
  return [
    deviceScripts(),
    'const __microcalc = __microcalcReporter((line) => trace(line + "\\n"));',
    callsEntry(fileURLToPath(file), calls),
    'trace("done\\n");',
  ].join("\n");
}

function outcomesOf(lines: string[]): Outcome[] {
  const outcomes: Outcome[] = [];
  const read = recordReader(
    ([kind, encoded]) => {
      const value = decode(encoded);
      if (kind === "returned") outcomes.push({ ok: true, value });
      else outcomes.push({ ok: false, failure: { kind: "exception", message: String(value) } });
    },
    () => {},
  );
  lines.forEach(read);
  return outcomes;
}

export const moddableEngine: TestEngine = {
  name: "moddable",
  isAvailable: hasSimulator,
  callEach: (file, calls) =>
    inFolder(async (folder) => {
      const project = join(folder, APP_NAME);
      const { manifest } = await buildForModdable(
        { code: entryOf(file, calls) },
        { outDir: join(project, "generated") },
      );
      writeFiles(project, { "manifest.json": { include: manifest, creation: ROOMY } });
      const app = buildForSimulator(project, "mcconfig");
      return outcomesOf(await simulate(app, (lines) => lines.at(-1) === "done"));
    }),
};
