import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { existingFile, isUserError } from "@microcalc/bundler";
import { programFiles } from "./program-files";
import { printError, printMessage } from "./terminal";

const POLL_MILLISECONDS = 150;

/** Polling by path survives editors that save by replacing the file. */
function version(file: string): string {
  const info = statSync(file, { throwIfNoEntry: false });
  return `${info?.mtimeMs} ${info?.size}`;
}

/** Runs `action` now, and anew whenever a file of the program changes, until `signal` aborts. */
export async function watch(
  file: string,
  signal: AbortSignal,
  action: (untilChange: AbortSignal) => Promise<unknown>,
): Promise<void> {
  const entry = existingFile(file);
  const versions = new Map([[entry, version(entry)]]);
  while (!signal.aborted) {
    for (const path of versions.keys()) versions.set(path, version(path));
    for (const path of await programFiles(entry)) {
      if (!versions.has(path)) versions.set(path, version(path));
    }

    const controller = new AbortController();
    const running = action(controller.signal)
      .catch((error: unknown) => {
        if (isUserError(error)) printError(error.message);
        else if (!controller.signal.aborted) throw error;
      })
      .then(() => controller.signal.aborted || printMessage("Waiting for a change…"));

    const hasChanged = (): boolean => [...versions].some(([path, seen]) => version(path) !== seen);
    while (!signal.aborted && !hasChanged()) await sleep(POLL_MILLISECONDS);
    controller.abort();
    await running;
  }
}
