import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { UserError } from "@microcalc/bundler";
import { findProgram, runTool } from "../tools";
import { cached } from "./cache";

// This package ships XS's sources. As a dependency it would bring 84 packages and a native build.
const PACKAGE = "@agoric/xsnap@0.15.0";
const TARBALL = "agoric-xsnap-0.15.0.tgz";
export const SOURCES_DIGEST =
  "ZBm4DZxbtfacxMHVVdJjZi0Y8zOxN77vpu1WwI5RWfPkaRh0aHkz/dVdTGKXalDNzWfz183lljKxlxl3/h0n+A==";

/** npm does the download, so that the user's registry, proxy and credentials apply. */
function npmCommand(): string[] {
  const onPath = process.platform !== "win32" && findProgram("npm");
  if (onPath) return [onPath];
  const script = [".", "../lib"]
    .map((folder) => join(dirname(process.execPath), folder, "node_modules/npm/bin/npm-cli.js"))
    .find((path) => existsSync(path));
  if (script) return [process.execPath, script];
  throw new UserError("npm is needed once, to download XS's sources, but it is not on PATH.");
}

async function download(scratch: string): Promise<string> {
  const pack = ["pack", PACKAGE, "--ignore-scripts", "--no-dry-run", "--pack-destination", scratch];
  await runTool(`Downloading XS's sources (${PACKAGE})`, [...npmCommand(), ...pack], scratch);
  return join(scratch, TARBALL);
}

async function isIntact(tarball: string): Promise<boolean> {
  const bytes = await readFile(tarball);
  return createHash("sha512").update(bytes).digest("base64") === SOURCES_DIGEST;
}

async function checkedTarball(): Promise<string> {
  // A damaged copy in the cache is replaced once.
  for (let attempt = 0; attempt < 2; attempt++) {
    const tarball = await cached(TARBALL, download);
    if (await isIntact(tarball)) return tarball;
    await rm(tarball, { force: true });
  }
  throw new UserError(`${PACKAGE} failed its integrity check, so it was not used.`);
}

/** Unpacks XS's `sources`, `includes` and `platforms` into `folder`. */
export async function unpackSources(folder: string): Promise<void> {
  const { extract } = await import("tar");
  const file = await checkedTarball();
  await extract({ file, cwd: folder, strip: 3, preserveOwner: false }, ["package/moddable/xs"]);
}
