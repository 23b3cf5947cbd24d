import { UserError } from "@microcalc/bundler";
import { FILE_HEADER_BYTES, measure, whyNotInStorage } from "../size";
import type { Console } from "./console";
import { type Device, fileLength, reset, restart, STORAGE } from "./device";
import { CHUNK_BYTES, sendChunks, verify } from "./transfer";
import type { Upload } from "./upload";

/** Espruino runs this file at power-on. */
export const BOOT_FILE = ".bootcde";
const STAGING_FILE = ".microcalc.tmp";
/** Making a file may first compact Storage, which on a watch moves megabytes. */
const COMPACTING_MILLISECONDS = 120_000;
const COPYING_MILLISECONDS = 20_000;

export function checkFileName(name: string): void {
  if (/^[ -~]{1,28}$/.test(name) && name !== STAGING_FILE) return;
  throw new UserError(`"${name}" cannot name a Storage file: use 1 to 28 ASCII characters.`);
}

/** Code that writes `text` at `offset` in a file of `size` bytes, and makes the file at offset 0. */
function writing(name: string, size: number, text: string, offset: number | string): string {
  return `${STORAGE}.write(${JSON.stringify(name)},${text},${offset},${size})`;
}

const reading = (name: string, range = ""): string =>
  `${STORAGE}.read(${JSON.stringify(name)}${range})`;

const erasing = (name: string): string => `${STORAGE}.erase(${JSON.stringify(name)})`;

function copying(from: string, to: string, size: number): string {
  const step = writing(to, size, reading(from, `,at,${CHUNK_BYTES}`), "at");
  return `(function(){for(var at=0;at<${size};at+=${CHUNK_BYTES})${step}})()`;
}

/**
 * Replaces one Storage file. Where there is room for two copies the program first goes to a file
 * of our own, so that a dropped link leaves the old one whole.
 */
export async function uploadToStorage(
  console: Console,
  device: Device,
  code: string,
  name: string,
): Promise<Upload> {
  // Storage takes no empty file.
  const bytes = Buffer.from(code || ";");
  const stored = bytes.length + FILE_HEADER_BYTES;
  const free = device.storageBytes + (await fileLength(console, STAGING_FILE));
  const old = await fileLength(console, name);
  const room = { ...device, storageBytes: free + (old && old + FILE_HEADER_BYTES) };
  const isStaged = stored < free && 2 * stored < room.storageBytes;
  const first = isStaged ? STAGING_FILE : name;
  const patience = 2 * stored < device.readyBytes ? undefined : COMPACTING_MILLISECONDS;
  return {
    bytes: bytes.length,
    whyNot: whyNotInStorage(measure(code, device.blockBytes), room),
    async write(onSent) {
      // The running program may be reading the file that is about to go.
      await reset(console);
      await console.evaluate(erasing(STAGING_FILE));
      const store = (text: string, at: number): string => writing(first, bytes.length, text, at);
      await sendChunks(console, bytes, store, onSent, patience);
      await verify(console, reading(first), bytes);
      if (!isStaged) return;
      const copy = copying(first, name, bytes.length);
      await console.evaluate(`(${copy},${erasing(first)})`, patience ?? COPYING_MILLISECONDS);
      await verify(console, reading(name), bytes);
    },
    start: () => restart(console, name === BOOT_FILE ? "load()" : `load(${JSON.stringify(name)})`),
  };
}
