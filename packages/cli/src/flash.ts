import { flashEspruino } from "@microcalc/espruino";
import { flashModdable } from "@microcalc/moddable";
import { espruinoOptions, refuseEspruinoFlags, type TargetFlags } from "./target";
import { printLine, printMessage, printWarning } from "./terminal";

export interface FlashFlags extends TargetFlags {
  port?: string;
}

/** One line that a terminal redraws; a log gets a line for each quarter. */
function progressPrinter(): (sent: number, total: number) => void {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 25;
  let shown = -1;
  return (sent, total) => {
    const percent = Math.floor((100 * sent) / (total || 1) / step) * step;
    if (percent === shown) return;
    shown = percent;
    process.stderr.write(`Sent ${percent}%${isTTY && percent < 100 ? "\r" : "\n"}`);
  };
}

export async function flashCommand(file: string, flags: FlashFlags): Promise<void> {
  const { target, board, port, baud, ram, storage } = flags;
  if (target === "moddable") {
    refuseEspruinoFlags(flags);
    await flashModdable(file, { board, port, onWarning: printWarning, onProgress: printMessage });
    return;
  }
  const place = ram ? "ram" : "flash";
  await flashEspruino(file, {
    ...espruinoOptions(flags),
    port,
    baudRate: baud,
    to: storage === undefined ? place : { storageFile: storage },
    onStatus: printMessage,
    onProgress: progressPrinter(),
    onOutput: printLine,
  });
}
