import { UserError } from "@microcalc/bundler";
import type { Room } from "../size";
import { ANSWER_MILLISECONDS, type Console } from "./console";

/** Our name for each board, by its firmware's `process.env.BOARD`. */
const BOARD_NAMES: [RegExp, string][] = [
  [/^PUCKJS/, "puckjs"],
  [/^PIXLJS/, "pixljs"],
  [/^PICO_/, "pico"],
  [/^ESPRUINOWIFI$/, "espruino-wifi"],
  [/^MDBT42Q$/, "mdbt42q"],
  [/^JOLTJS$/, "joltjs"],
  [/^BANGLEJS$/, "banglejs1"],
  [/^BANGLEJS2/, "banglejs2"],
  [/^ESP32$/, "esp32"],
  [/^ESP32C3/, "esp32c3"],
  [/^ESP8266/, "esp8266"],
];

/** What a connected board says of itself. */
export interface Device extends Room {
  firmware: string;
  version: string;
  /** Its name in our table, if it is there. */
  board: string | undefined;
  blockBytes: number;
  /** The part of `storageBytes` that can be written without compacting. */
  readyBytes: number;
}

export const STORAGE = 'require("Storage")';

async function answers(console: Console): Promise<boolean> {
  if (await console.waitFor("true", 1000)) return true;
  await console.interrupt();
  return console.waitFor("true", ANSWER_MILLISECONDS / 2);
}

/** Only reads, so the program on the board goes on running. */
export async function identify(console: Console, port: string): Promise<Device> {
  if (!(await answers(console))) {
    throw new UserError(
      `No Espruino console answers on ${port}. Check the port and its baud rate.`,
    );
  }
  const [firmware, version] = await console.evaluate<string[]>(
    "[process.env.BOARD,process.env.VERSION]",
  );
  const memory = await console.evaluate<{ total: number; blocksize: number }>("process.memory()");
  const { freeBytes, trashBytes = 0 } = await console.evaluate<Record<string, number>>(
    `${STORAGE}.getStats?${STORAGE}.getStats():{freeBytes:${STORAGE}.getFree()}`,
  );
  return {
    firmware,
    version,
    board: BOARD_NAMES.find(([pattern]) => pattern.test(firmware))?.[1],
    blocks: memory.total,
    blockBytes: memory.blocksize ?? 16,
    storageBytes: freeBytes + trashBytes,
    readyBytes: freeBytes,
  };
}

/** The length of a Storage file, or 0 if there is none. */
export function fileLength(console: Console, name: string): Promise<number> {
  return console.evaluate(`(${STORAGE}.read(${JSON.stringify(name)})||"").length`);
}

/** Runs `reset()` or `load(…)`, which take effect once idle. Tells if the console came back. */
export async function restart(console: Console, command: string): Promise<boolean> {
  await console.evaluate("global.$microcalc=true");
  console.run(command);
  return console.waitFor("global.$microcalc===undefined", ANSWER_MILLISECONDS);
}

export async function reset(console: Console): Promise<void> {
  if (!(await restart(console, "reset()"))) {
    throw new UserError("The board did not answer after reset().");
  }
}
