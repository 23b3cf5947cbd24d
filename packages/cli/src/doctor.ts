import { findEngine, type Finding } from "@microcalc/emulator";
import { colorsFor, printLine } from "./terminal";

function findings(): [string, Finding][] {
  return [
    ["Engine xs", findEngine("xs")],
    ["Engine espruino", findEngine("espruino")],
    ["Engine cortex-m4", findEngine("cortex-m4")],
    ["Engine node", findEngine("node")],
  ];
}

export function doctorCommand(): void {
  const { green, yellow } = colorsFor(process.stdout);
  for (const [title, { found, detail }] of findings()) {
    if (found) printLine(`${green("found  ")} ${title}: ${detail}`);
    else printLine(`${yellow("missing")} ${title}\n${detail.replace(/^/gm, "          ")}`);
  }
}
