import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { callEach, type EngineName } from "microcalc/emulator";
import type { Report } from "./driver";

const quotedPath = (url: URL) => JSON.stringify(fileURLToPath(url));

/** Tries the named functions of a module on one engine. A crash or a hang is a fault too. */
export async function examineOn(
  engine: EngineName,
  { module, usages, names }: { module: string; usages: URL; names: string[] },
  timeout = 200,
): Promise<Record<string, Report>> {
  const folder = mkdtempSync(join(tmpdir(), "microcalc-rules-"));
  const entry = join(folder, "entry.js");
  writeFileSync(
    entry,
    `import * as subject from ${JSON.stringify(module)};
     import { usages } from ${quotedPath(usages)};
     import { examine } from ${quotedPath(new URL("./driver.ts", import.meta.url))};
     export function report(engine, name) {
       return examine(engine, name, subject[name], usages[name]);
     }`,
  );
  try {
    const calls = names.map((name) => ["report", [engine, name]] as const);
    const outcomes = await callEach(entry, calls, { engine, timeout });
    const reports = outcomes.map((outcome) =>
      outcome.ok ? (outcome.value as Report) : { faults: [outcome.failure.message], trials: 0 },
    );
    return Object.fromEntries(names.map((name, index) => [name, reports[index]]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
