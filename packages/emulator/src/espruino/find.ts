import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isExecutable } from "@microcalc/bundler";
import type { Finding } from "../engine";
import { findProgram } from "../tools";

export type Installation = { binary: string } | { emulatorFolder: string };

const HOW_TO_GET =
  "Set MICROCALC_ESPRUINO to one of these:\n" +
  "  - the `emu` folder of a clone of https://github.com/espruino/EspruinoWebIDE (nothing to build);\n" +
  "  - Espruino's Linux binary (faster): see README_Building.md in https://github.com/espruino/Espruino.";

/** The installation at `path`, or a message that says why there is none. */
export function locateEspruino(
  path: string | undefined = process.env.MICROCALC_ESPRUINO,
): Installation | { problem: string } {
  if (!path) return { problem: `Espruino is in no package registry. ${HOW_TO_GET}` };
  const binary = findProgram(path);
  if (binary) return { binary };
  const emulatorFolder = [resolve(path), resolve(path, "emu")].find((folder) =>
    existsSync(join(folder, "emulator_banglejs2.js")),
  );
  if (emulatorFolder) return { emulatorFolder };

  let reason = "does not exist";
  if (existsSync(path) && statSync(path).isDirectory()) reason = "holds no emulator_banglejs2.js";
  else if (existsSync(path) && !isExecutable(path)) reason = "is not executable";
  return { problem: `MICROCALC_ESPRUINO names ${path}, which ${reason}. ${HOW_TO_GET}` };
}

export function findEspruino(): Finding {
  const installation = locateEspruino();
  if ("problem" in installation) return { found: false, detail: installation.problem };
  const detail =
    "binary" in installation
      ? `${installation.binary} (Linux binary)`
      : `${installation.emulatorFolder} (Web IDE emulator)`;
  return { found: true, detail };
}
