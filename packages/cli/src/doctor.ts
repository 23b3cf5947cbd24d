import { findEngine, type Finding } from "@microcalc/emulator";
import { findTools } from "@microcalc/espruino";
import { findEspIdf, findModdableSdk } from "@microcalc/moddable";
import { colorsFor, printLine } from "./terminal";

function findEspruinoTools(): Finding {
  try {
    return { found: true, detail: findTools(process.cwd()) };
  } catch (error) {
    return { found: false, detail: (error as Error).message };
  }
}

function findings(): [string, Finding][] {
  return [
    ["Engine xs", findEngine("xs")],
    ["Engine espruino", findEngine("espruino")],
    ["Engine cortex-m4", findEngine("cortex-m4")],
    ["Engine node", findEngine("node")],
    ["EspruinoTools, to flash Espruino", findEspruinoTools()],
    ["Moddable SDK, to flash XS", findModdableSdk()],
    ["ESP-IDF, to flash an ESP32", findEspIdf()],
  ];
}

export function doctorCommand(): void {
  const { green, yellow } = colorsFor(process.stdout);
  for (const [title, { found, detail }] of findings()) {
    if (found) printLine(`${green("found  ")} ${title}: ${detail}`);
    else printLine(`${yellow("missing")} ${title}\n${detail.replace(/^/gm, "          ")}`);
  }
}
