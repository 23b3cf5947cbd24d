import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rename, rm, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "@microcalc/bundler";

const SCRATCH_PREFIX = "building-";
const ABANDONED_AFTER_MILLISECONDS = 60 * 60 * 1000;

/** Where engines are kept between runs. */
export function cacheFolder(): string {
  const { MICROCALC_CACHE, XDG_CACHE_HOME } = process.env;
  if (MICROCALC_CACHE) return resolve(MICROCALC_CACHE);
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return resolve(XDG_CACHE_HOME || usual, "microcalc");
}

async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(SCRATCH_PREFIX)) continue;
    const info = await stat(join(folder, name)).catch(() => undefined);
    if (info && Date.now() - info.mtimeMs > ABANDONED_AFTER_MILLISECONDS) {
      await rm(join(folder, name), { recursive: true, force: true });
    }
  }
}

async function newScratch(folder: string): Promise<string> {
  try {
    await mkdir(folder, { recursive: true });
    await removeAbandoned(folder);
    return await mkdtemp(join(folder, SCRATCH_PREFIX));
  } catch (error) {
    throw new UserError(
      `Cannot write to the cache folder ${folder}: ${(error as Error).message}\n` +
        "Set MICROCALC_CACHE to a folder that you can write to.",
    );
  }
}

const underWay = new Map<string, Promise<string>>();

/**
 * The path of a cached file, which `make` writes first if it is missing. `make` works in a folder
 * of its own and returns its file's path. One rename publishes that, so neither a second process
 * nor an interruption can leave half a file.
 */
export function cached(name: string, make: (scratch: string) => Promise<string>): Promise<string> {
  const folder = cacheFolder();
  const path = join(folder, name);
  if (existsSync(path)) return Promise.resolve(path);

  const publish = async (): Promise<string> => {
    const scratch = await newScratch(folder);
    try {
      await rename(await make(scratch), path);
      return path;
    } finally {
      await rm(scratch, { recursive: true, force: true });
    }
  };
  const making = underWay.get(path) ?? publish().finally(() => underWay.delete(path));
  underWay.set(path, making);
  return making;
}
