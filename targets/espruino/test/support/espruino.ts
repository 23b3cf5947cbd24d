import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { onTestFinished } from "vitest";

function binaryIn(variable) {
  const path = process.env[variable];
  return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? resolve(path) : undefined;
}

/** Espruino's Linux binary. These tests cannot use the emulator's folder. */
export const BINARY = binaryIn("MICROCALC_ESPRUINO");
/** A binary with the short trigonometric series of the flash-saving boards. */
export const SHORT_MATH_BINARY = binaryIn("MICROCALC_ESPRUINO_SHORT_MATH");

/** A folder with these files, which goes when the test ends. */
export function temporaryFolder(files: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), "microcalc espruino "));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The lines that a script prints on Espruino, errors included. */
export function runOnEspruino(code: string, binary = BINARY!) {
  const cwd = temporaryFolder({ "main.js": `print("<start>");\n${code}` });
  const { stdout } = spawnSync(binary, ["main.js"], { cwd, encoding: "utf8", timeout: 60_000 });
  // eslint-disable-next-line no-control-regex
  const text = stdout.split("<start>")[1].replace(/>?[\x08\r]|\x1b\[J|>$/g, "");
  return text.split("\n").filter((line) => line.trim() !== "");
}

/** The lines that a script prints on Node, once its promises have settled. */
export function runOnNode(code: string) {
  const lines: string[] = [];
  const context: any = { print: (...values) => lines.push(values.map(String).join(" ")) };
  context.global = context;
  runInNewContext(code, context, { microtaskMode: "afterEvaluate" });
  return lines;
}
