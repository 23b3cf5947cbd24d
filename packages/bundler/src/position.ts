import { isAbsolute, relative } from "node:path";
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";

/** Finished code. `map` is a source map in JSON, whose sources are absolute paths. */
export interface Program {
  code: string;
  map: string;
}

/** Lines count from 1 and columns from 0, as in source maps. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** Where a place in a program's code came from, if its map knows. */
export function originalPosition(map: string, line: number, column: number): Position | undefined {
  if (line < 1) return undefined;
  const trace = new TraceMap(map);
  let found = originalPositionFor(trace, { line, column });
  if (found.source === null) {
    found = originalPositionFor(trace, { line, column, bias: LEAST_UPPER_BOUND });
  }
  return found.source === null
    ? undefined
    : { file: found.source, line: found.line, column: found.column };
}

/** A path as the user would type it: relative when it lies below the current folder. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path === "" || path.startsWith("..") || isAbsolute(path) ? file : path;
}

/** `file:line:column`, which editors and terminals turn into a link. */
export function formatPosition({ file, line, column }: Position): string {
  return `${displayPath(file)}:${line}:${column + 1}`;
}

const FRAME_WIDTH = 100;

/** One line of source with a caret under `column`. */
export function codeFrame(text: string, line: number, column: number): string {
  const start = Math.max(0, column - FRAME_WIDTH / 2);
  const shown = text.slice(start, start + FRAME_WIDTH);
  const indent = shown.slice(0, column - start).replace(/[^\t]/g, " ");
  return `  ${line} | ${shown}\n  ${" ".repeat(String(line).length)} | ${indent}^`;
}
