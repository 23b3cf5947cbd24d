import { spawnSync } from "node:child_process";
import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatCount, UserError } from "@microcalc/bundler";
import type { Platform } from "./platform";
import { inScratchFolder } from "./scratch";
import { commandOf, locateSdk, type Sdk } from "./sdk";
import type { Module } from "./split";

/** How much flash a program's JavaScript takes. */
export interface ModdableSize {
  /** Bytecode where the SDK is there to compile it; otherwise source text, which is larger. */
  measure: "bytecode" | "source";
  /** The preloaded modules: the library code in use, the console and the timers. */
  libraryBytes: number;
  appBytes: number;
  /** With a board: the flash that the program shares with XS and the drivers. */
  flashBytes?: number;
  /** These figures as a sentence. */
  summary: string;
}

function bytecodeBytes({ name, code }: Module, sdk: Sdk): number {
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, `${name}.js`), code);
    const [xsc] = commandOf(sdk, "xsc");
    const { status, stderr, error } = spawnSync(xsc, [`${name}.js`, "-c", "-e", "-o", "."], {
      cwd,
    });
    if (status === 0) return statSync(join(cwd, `${name}.xsb`)).size;
    throw new UserError(`The SDK's compiler failed: ${error?.message ?? String(stderr).trim()}`);
  });
}

const bytes = (count: number): string => `${formatCount(count)} bytes`;

/** Measures a program, and refuses one that cannot fit the board's flash. */
export function sizeOf(modules: Module[], platform?: Platform): ModdableSize {
  const sdk = locateSdk();
  const canCompile = typeof sdk !== "string" && existsSync(commandOf(sdk, "xsc")[0]);
  const measure = canCompile ? "bytecode" : "source";
  const [libraryBytes, appBytes] = [true, false].map((isPreloaded) =>
    modules
      .filter((each) => each.isPreloaded === isPreloaded)
      .map((each) => (canCompile ? bytecodeBytes(each, sdk) : Buffer.byteLength(each.code)))
      .reduce((sum, size) => sum + size, 0),
  );
  const total = libraryBytes + appBytes;
  let summary = `${bytes(total)} of ${measure}: ${bytes(libraryBytes)} preloaded and ${bytes(appBytes)} of the app.`;
  if (platform) {
    summary += ` ${platform.title} has ${bytes(platform.flashBytes)} of flash for it and the firmware.`;
    if (canCompile && total > platform.flashBytes) {
      throw new UserError(
        `The program is ${bytes(total - platform.flashBytes)} too large. ${summary}`,
      );
    }
  }
  return { measure, libraryBytes, appBytes, flashBytes: platform?.flashBytes, summary };
}
