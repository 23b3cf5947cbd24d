import { fileURLToPath } from "node:url";
import { existingFile } from "@microcalc/bundler";
import type { EngineOptions } from "./engine";
import { execute, type RunResult } from "./execute";

/** The real path of a source file that is given as a path or as a `file:` URL. */
export function pathOf(file: string | URL): string {
  return existingFile(file instanceof URL ? fileURLToPath(file) : file);
}

/**
 * Bundles a program and runs it until its last timer has fired. A program that fails gives a
 * result that says why; a file that cannot be built, or a missing engine, rejects.
 *
 * @example const { ok, output } = await run("main.ts", { engine: "espruino", board: "puckjs" });
 */
export async function run(file: string | URL, options: EngineOptions = {}): Promise<RunResult> {
  const { ok, output, failure, usage } = await execute(pathOf(file), "run", options);
  return { ok, output, failure, usage };
}
