import { dirname, resolve } from "node:path";
import { findBoard } from "@microcalc/boards";
import { type Program, type Source, UserError } from "@microcalc/bundler";
import { buildForEspruino, type EspruinoBuildOptions } from "../build";
import { measure, whyNotInRam, whyNotInStorage } from "../size";
import { Console } from "./console";
import { type Device, fileLength, identify } from "./device";
import { findTools, Link } from "./link";
import { parsePort } from "./port";
import { uploadToRam } from "./ram";
import { BOOT_FILE, checkFileName, uploadToStorage } from "./storage";
import type { Upload } from "./upload";

/** In RAM until the next reset, in flash to run at power-on, or as a file such as a watch's app. */
export type Destination = "ram" | "flash" | { storageFile: string };

export interface EspruinoFlashOptions extends EspruinoBuildOptions {
  /**
   * A serial port's path, a Bluetooth address, `ble:NAME` or `tcp://HOST:PORT`. The default is
   * the USB serial port, if there is just one.
   */
  port?: string;
  /** The default is 9600, or 115200 if `board` is one of Espressif's. */
  baudRate?: number;
  /** The default is `"flash"`. */
  to?: Destination;
  /** Gets a sentence at each step. */
  onStatus?: (message: string) => void;
  onProgress?: (sentBytes: number, totalBytes: number) => void;
  /** Gets each line that the program prints as it starts. */
  onOutput?: (line: string) => void;
}

/** How long a program that has started is watched for errors. */
const WATCH_MILLISECONDS = 500;
const DEVICE_ERROR = /^(Uncaught\b|ERROR:|Execution Interrupted|New interpreter error:.*MEMORY)/;

function fileOf(to: Destination): string | undefined {
  if (to === "ram") return undefined;
  return to === "flash" ? BOOT_FILE : to.storageFile;
}

function refuseIfTooLarge(title: string, whyNot: string | undefined): void {
  if (whyNot)
    throw new UserError(`The program does not fit ${title}: ${whyNot}. Nothing was written.`);
}

function checkAgainstTable({ code }: Program, boardName: string, to: Destination): void {
  const { title, espruino } = findBoard(boardName, "espruino");
  const whyNot = to === "ram" ? whyNotInRam : whyNotInStorage;
  refuseIfTooLarge(title, whyNot(measure(code, espruino.blockBytes), espruino));
}

function checkDevice(device: Device, boardName: string | undefined, to: Destination): void {
  const named = boardName === undefined ? undefined : findBoard(boardName, "espruino");
  if (named && device.board && named.name !== device.board) {
    throw new UserError(`The board on this port is a ${device.board}, not a ${named.name}.`);
  }
  if (to === "flash" && device.firmware.startsWith("BANGLEJS")) {
    throw new UserError(
      "On a Bangle.js the boot code starts the clock, and flashing would erase it. " +
        "Upload to a Storage file such as myapp.app.js, or to RAM.",
    );
  }
}

async function warnOfSavedCode(console: Console, warn?: (message: string) => void): Promise<void> {
  for (const [name, effect] of [
    [".bootrst", "runs at power-on instead of this program"],
    [".varimg", "was made by save(), and is loaded before this program"],
  ]) {
    if (await fileLength(console, name)) warn?.(`The board's file ${name} ${effect}.`);
  }
}

async function startAndWatch(
  console: Console,
  upload: Upload,
  options: EspruinoFlashOptions,
): Promise<void> {
  const errorLines: string[] = [];
  console.onLine = (line) => {
    if (errorLines.length > 0 || DEVICE_ERROR.test(line)) errorLines.push(line);
    else options.onOutput?.(line);
  };
  try {
    const answers = await upload.start();
    if (answers) await console.listen(WATCH_MILLISECONDS);
    else options.onWarning?.("The board has not answered since the program started.");
  } catch (error) {
    // A program may end the connection itself, for instance by taking over the radio.
    if (!(error instanceof UserError)) throw error;
    options.onWarning?.(`The upload is complete, but its start was not seen. ${error.message}`);
  }
  if (errorLines.length === 0) return;
  throw new UserError(
    `The program was uploaded, and failed on the board:\n${errorLines.join("\n")}`,
  );
}

/**
 * Builds a program, uploads it through EspruinoTools and starts it. It makes no web request, and
 * replaces at most the one Storage file that it was asked to write. Every failure, on this
 * machine or on the board, is a `UserError`.
 */
export async function flashEspruino(
  source: Source,
  options: EspruinoFlashOptions = {},
): Promise<void> {
  const { board, to = "flash", onStatus, onProgress } = options;
  const port = parsePort(options.port);
  const file = fileOf(to);
  if (file !== undefined) checkFileName(file);
  let program = await buildForEspruino(source, options);
  if (board !== undefined) checkAgainstTable(program, board, to);
  const isEspressif = board !== undefined && /^esp\d/.test(findBoard(board, "espruino").name);
  const tools = findTools(typeof source === "string" ? dirname(resolve(source)) : process.cwd());
  const link = new Link(port, tools, options.baudRate ?? (isEspressif ? 115_200 : 9600));
  try {
    const console = new Console(link);
    onStatus?.(`Connecting to ${link.name}`);
    await link.opened();
    const device = await identify(console, link.name);
    onStatus?.(`Found ${device.firmware} with Espruino ${device.version}`);
    checkDevice(device, board, to);
    if (board === undefined && device.board) {
      const forDevice = { ...options, board: device.board, onWarning: undefined };
      program = await buildForEspruino(source, forDevice);
    }
    const upload = await (file === undefined
      ? uploadToRam(console, device, program.code)
      : uploadToStorage(console, device, program.code, file));
    refuseIfTooLarge("this board", upload.whyNot);
    if (to === "flash") await warnOfSavedCode(console, options.onWarning);

    onStatus?.(`Uploading ${upload.bytes} bytes to ${typeof to === "string" ? to : file}`);
    let sent = 0;
    await upload.write((count) => onProgress?.((sent += count), upload.bytes));
    onStatus?.("Starting");
    await startAndWatch(console, upload, options);
  } finally {
    await link.close();
  }
}
