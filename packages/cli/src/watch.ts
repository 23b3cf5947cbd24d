import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bundle, existingFile, isUserError } from "@microcalc/bundler";
import { printError, printMessage } from "./terminal";

const POLL_MILLISECONDS = 150;

/** Polling by path survives editors that save by replacing the file. */
function version(file: string): string {
  const info = statSync(file, { throwIfNoEntry: false });
  return `${info?.mtimeMs} ${info?.size}`;
}

/** Adds each file that the program reads, as far as it builds. */
async function noteFiles(entry: string, versions: Map<string, string>): Promise<void> {
  const note = (id: string): null => {
    if (isAbsolute(id) && !id.includes("\0") && !versions.has(id)) versions.set(id, version(id));
    return null;
  };
  const plugins = [{ name: "microcalc-watch", load: { order: "pre" as const, handler: note } }];
  // The run itself reports what is wrong.
  await bundle(entry, { conditions: [], plugins }).catch(() => undefined);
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
    await noteFiles(entry, versions);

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
