import { readFileSync } from "node:fs";
import { displayPath } from "./position";
import { UserError } from "./user-error";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EISDIR: "it is a folder; name a file in it",
  EACCES: "permission denied",
};

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UserError(`Cannot read ${displayPath(file)}: ${READ_FAILURES[code] ?? message}.`);
  }
}

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero byte of every ASCII character.
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= bytes.length / 8) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function notUnicode(file: string, text: string, index: number): UserError {
  const line = text.slice(0, index).split("\n").length;
  return new UserError(
    `${displayPath(file)}:${line}: this is not UTF-8 or UTF-16 text. Save the file as UTF-8.`,
  );
}

/** A source file's text, with `\n` line ends. A legacy code page is refused, never guessed. */
export function readSource(file: string): string {
  const bytes = readBytes(file);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw notUnicode(file, text, text.indexOf("\ufffd"));
  }
  if (text.includes("\0")) throw notUnicode(file, text, text.indexOf("\0"));
  return text;
}
