import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { scratch } from "../../../../test/support/scratch";

function binaryIn(variable) {
  const path = process.env[variable];
  return path && statSync(path, { throwIfNoEntry: false })?.isFile() ? resolve(path) : undefined;
}

/** Espruino's Linux binary. These tests cannot use the emulator's folder. */
export const BINARY = binaryIn("MICROCALC_ESPRUINO");
/** A binary with the short trigonometric series of the flash-saving boards. */
export const SHORT_MATH_BINARY = binaryIn("MICROCALC_ESPRUINO_SHORT_MATH");

/** The lines that a script prints on Espruino, errors included. */
export function runOnEspruino(code: string, binary = BINARY!) {
  const cwd = scratch({ "main.js": `print("<start>");\n${code}` });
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
