import { existsSync } from "node:fs";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Program, readSource } from "@microcalc/bundler";
import { getLineInfo } from "acorn";
import MagicString from "magic-string";
import { applyEdits } from "../edit";
import { nodesOfType, parseEs5 } from "../tree";
import type { RepairContext } from "./context";

const HIGH_BYTES = /[\x80-\xff]/g;
const STRING_LITERAL = /^(["'`])(?:\\.|(?!\1).)*\1/;

/** Espruino keeps an escaped line break, and most boards cut `\u03b8` down to one byte. */
function respellString(raw: string): string {
  return raw.replace(/(?:\\u[\da-f]{4})+|\\[^]/gi, (escape) => {
    if (escape[1] !== "u") return escape[1] === "\n" ? "" : escape;
    const text: string = JSON.parse(`"${escape}"`);
    return /^[^\0-\x7f\u2028\u2029\p{Surrogate}]+$/u.test(text) ? text : escape;
  });
}

/** Respells the strings and regular expressions that Espruino's lexer would misread. */
export function repairText({ tree, text }: RepairContext): void {
  for (const { value, regex, raw = "", start, end } of nodesOfType(tree, "Literal")) {
    let spelling = typeof value === "string" ? respellString(raw) : raw;
    if (regex) {
      // A slash ends the expression even inside square brackets.
      const pattern = regex.pattern.replace(/\\.|\//g, (found) => (found === "/" ? "\\/" : found));
      spelling = `/${pattern}/${regex.flags}`;
    }
    if (spelling !== raw) text.update(start, end, spelling);
  }
}

function sourceTextAt(map: TraceMap, code: string, offset: number): string {
  const { source, line, column } = originalPositionFor(map, getLineInfo(code, offset));
  if (source === null || !existsSync(source)) return "";
  return readSource(source).split("\n")[line - 1]?.slice(column) ?? "";
}

/**
 * On Espruino `"\xb0"` is one byte, for a bus or a font, while `"°"` is UTF-8 text. Compilers and
 * minifiers print both as the latter, so the source is asked which it was.
 */
export function restoreBytes(program: Program): Program {
  const { code } = program;
  if (code.search(HIGH_BYTES) < 0) return program;
  const map = new TraceMap(program.map);
  const text = new MagicString(code);
  for (const { raw = "", start, end } of nodesOfType(parseEs5(code), "Literal")) {
    if (raw.search(HIGH_BYTES) < 0) continue;
    const [written = ""] = STRING_LITERAL.exec(sourceTextAt(map, code, start)) ?? [];
    if (!/\\x[89a-f]/i.test(written)) continue;
    text.update(
      start,
      end,
      raw.replace(HIGH_BYTES, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`),
    );
  }
  return applyEdits(program, text);
}
