import { existsSync } from "node:fs";
import { relative } from "node:path";
import { codeFrameColumns } from "@babel/code-frame";
import {
  LEAST_UPPER_BOUND,
  originalPositionFor,
  type SourceMapInput,
  TraceMap,
} from "@jridgewell/trace-mapping";
import { getLineInfo } from "acorn";
import type { Site } from "./errors";
import type { Module } from "./source/module";
import { readText } from "./source/project";

/** An error or a warning, in the form that Rollup and Vite print. */
export interface Report {
  message: string;
  id: string;
  loc: { file: string; line: number; column: number };
  frame: string;
  plugin: string;
  pluginCode: string;
}

interface Position {
  line: number;
  column: number;
}

const FRAME_WIDTH = 120;

function traced(map: TraceMap | undefined, position: Position): Position {
  if (!map) return position;
  let found = originalPositionFor(map, position);
  if (found.line === null)
    found = originalPositionFor(map, { ...position, bias: LEAST_UPPER_BOUND });
  return found.line === null ? position : found;
}

function frameOf(text: string, { line, column }: Position): string {
  const skipped = Math.max(0, column - FRAME_WIDTH + 20);
  const shown = text.split(/\r\n?|\n/).map((each) => each.slice(skipped, skipped + FRAME_WIDTH));
  return codeFrameColumns(
    shown.join("\n"),
    { start: { line, column: column - skipped + 1 } },
    { linesAbove: 1, linesBelow: 1 },
  );
}

/**
 * Places a message in the user's own source.
 *
 * @param earlierMap - What earlier plugins did to `root`, the module being transformed.
 */
export function report(
  message: string,
  { module, node }: Site,
  root: Module,
  earlierMap: () => unknown,
): Report {
  const { file } = module;
  let position = traced(module.strippedMap, getLineInfo(module.code, node.start));
  let { text } = module;
  const original = module === root && existsSync(file) ? readText(file) : text;
  if (original !== text) {
    const map = earlierMap() as { mappings?: string } | undefined;
    position = traced(map?.mappings ? new TraceMap(map as SourceMapInput) : undefined, position);
    text = original;
  }
  // Rollup names the module being transformed, even for a place in one that it imports.
  const place = module === root ? "" : ` (in ${relative(process.cwd(), file)}:${position.line})`;
  return {
    message: message + place,
    id: file,
    loc: { file, line: position.line, column: position.column },
    frame: frameOf(text, position),
    plugin: "microcalc",
    // Without a code, Vite would take `loc` for a place in the transformed text, and map it again.
    pluginCode: "MICROCALC_COMPILE",
  };
}
