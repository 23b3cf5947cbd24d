import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function createScratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "microcalc-"));
}

/** Does synchronous work in a new folder, which is removed afterwards. */
export function inScratchFolder<Value>(work: (folder: string) => Value): Value {
  const folder = createScratchFolder();
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
