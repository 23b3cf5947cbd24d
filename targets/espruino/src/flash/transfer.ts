import { UserError } from "@microcalc/bundler";
import type { Console } from "./console";

/** At 9600 baud a line with this much in it takes under a second. */
export const CHUNK_BYTES = 384;

/** Sends bytes in pieces. `store` gives the code that keeps one, from the code of its text. */
export async function sendChunks(
  console: Console,
  bytes: Buffer,
  store: (text: string, offset: number) => string,
  onSent: (count: number) => void,
  milliseconds?: number,
): Promise<void> {
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    const chunk = bytes.subarray(offset, offset + CHUNK_BYTES);
    const code = store(`atob("${chunk.toString("base64")}")`, offset);
    await console.evaluate(code, offset === 0 ? milliseconds : undefined);
    onSent(chunk.length);
  }
}

/** `zlib.crc32` is missing from early releases of Node 20. */
function crc32(bytes: Buffer): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

/** Checks that `expression` on the board holds exactly these bytes. */
export async function verify(console: Console, expression: string, bytes: Buffer): Promise<void> {
  const crc = await console.evaluate<number>(`E.CRC32(${expression})`);
  if ((crc | 0) !== crc32(bytes)) {
    throw new UserError("The program was damaged on its way to the board, and was not started.");
  }
}
