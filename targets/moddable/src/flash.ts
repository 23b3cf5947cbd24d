import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, rmSync, statSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { type Source, UserError } from "@microcalc/bundler";
import { buildForModdable } from "./build";
import { pathProblem, realFolder } from "./folder";
import { type Platform, platformOf } from "./platform";
import { createScratchFolder } from "./scratch";
import {
  commandOf,
  environmentOf,
  findEsp8266Tools,
  findEspIdf,
  requireSdk,
  type Sdk,
} from "./sdk";
import type { ModdableSize } from "./size";

export interface ModdableFlashOptions {
  /** As for `buildForModdable`. It must be given. */
  board?: string;
  /** A serial port. The default is `UPLOAD_PORT`, and without that the SDK's choice. */
  port?: string;
  onWarning?: (message: string) => void;
  /** Gets the size, and each line that the SDK prints. The default is standard error. */
  onProgress?: (line: string) => void;
}

function checkPort(port: string): void {
  // The SDK's makefiles hand the port to a shell unquoted.
  if (!/^[\w/\\][\w/\\.:+@,-]*$/.test(port)) {
    throw new UserError(`${JSON.stringify(port)} is not the name of a serial port.`);
  }
  // Given a port that is not there, the SDK would flash whichever board it finds.
  if (process.platform === "win32" || isDevice(port)) return;
  throw new UserError(`There is no serial port ${port}. Is the board plugged in?`);
}

function isDevice(path: string): boolean {
  return isAbsolute(path) && existsSync(path) && statSync(path).isCharacterDevice();
}

function checkTools({ family }: Platform): void {
  const { found, detail } = family === "esp32" ? findEspIdf() : findEsp8266Tools();
  if (!found) throw new UserError(detail);
}

/** The SDK keeps a build's objects under its folder's name, so each program keeps one name. */
function projectNameOf(source: Source): string {
  const identity = typeof source === "string" ? resolve(source) : source.code;
  return `microcalc-${createHash("sha256").update(identity).digest("hex").slice(0, 8)}`;
}

function runMcconfig(
  sdk: Sdk,
  args: string[],
  port: string | undefined,
  onLine: (line: string) => void,
): Promise<void> {
  const [program, ...first] = commandOf(sdk, "mcconfig");
  const env = { ...environmentOf(sdk), UPLOAD_PORT: port };
  const child = spawn(program, [...first, ...args], { env, stdio: ["inherit", "pipe", "pipe"] });
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", onLine);
  return new Promise((done, fail) => {
    child.on("error", ({ message }) => fail(new UserError(`Cannot start ${program}: ${message}`)));
    child.on("close", (status, signal) => {
      if (status === 0) return done();
      const step = args.at(-1);
      fail(new UserError(`mcconfig's ${step} step failed (${signal ?? `exit status ${status}`}).`));
    });
  });
}

/** Builds a program, and has the SDK's `mcconfig` compile it for release and write it to a board. */
export async function flashModdable(
  source: Source,
  options: ModdableFlashOptions,
): Promise<ModdableSize> {
  const { board, onWarning, onProgress = console.error } = options;
  if (board === undefined) throw new UserError("Name the board to flash, such as --board esp32.");
  const platform = platformOf(board);
  const sdk = requireSdk();
  checkTools(platform);
  const port = options.port ?? (process.env.UPLOAD_PORT || undefined);
  if (port !== undefined) checkPort(port);

  const scratch = createScratchFolder();
  try {
    const outDir = join(scratch, projectNameOf(source));
    const problem = pathProblem(realFolder(outDir));
    if (problem) throw new UserError(`${problem} Set TMPDIR (TEMP on Windows) to another folder.`);
    const { manifest, ...size } = await buildForModdable(source, { outDir, board, onWarning });
    onProgress(size.summary);
    // In two steps, since mcconfig's default target goes on to a monitor that never ends.
    for (const step of ["build", "deploy"]) {
      await runMcconfig(sdk, [manifest, "-m", "-p", platform.name, "-t", step], port, onProgress);
    }
    return size;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
