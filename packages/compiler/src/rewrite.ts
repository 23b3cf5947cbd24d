import {
  encodedMappings,
  presortedDecodedMap,
  type SourceMapSegment,
  traceSegment,
} from "@jridgewell/trace-mapping";
import { type AnyNode, getLineInfo } from "acorn";
import MagicString from "magic-string";
import type { Line } from "./emit/print";
import type { Module } from "./source/module";

export interface Replacement {
  call: AnyNode;
  lines: Line[];
}

export interface Rewritten {
  code: string;
  map: {
    version: 3;
    sources: string[];
    sourcesContent: string[];
    names: string[];
    mappings: string;
  };
}

/** A replacement must not be read as a declaration or a block, nor bind to what is around it. */
function needsBrackets({ scopes }: Module, call: AnyNode): boolean {
  const parent = scopes.parentOf(call);
  if ("arguments" in parent) return parent.callee === call;
  return !/^(VariableDeclarator|Property|ArrayExpression|ReturnStatement|AssignmentExpression)$/.test(
    parent.type,
  );
}

function textOf(module: Module, { call, lines }: Replacement): string {
  const lineStart = module.code.lastIndexOf("\n", call.start) + 1;
  const [indent] = /^[ \t]*/.exec(module.code.slice(lineStart, call.start)) as string[];
  const text = lines.map((line) => line.text).join(`\n${indent}`);
  if (!needsBrackets(module, call)) return text;
  // Without semicolons, a bracket at the start of a statement would call the line before.
  const statement = module.scopes.enclosing(call, ({ type }) => type === "ExpressionStatement");
  const isListed =
    statement &&
    /^(Program|BlockStatement|SwitchCase)$/.test(module.scopes.parentOf(statement).type);
  return `${isListed && statement.start === call.start ? ";" : ""}(${text})`;
}

/** Points each generated line at the expression that it computes, or else at the call. */
function mapGeneratedLines(
  module: Module,
  mappings: SourceMapSegment[][],
  { call, lines }: Replacement,
): void {
  const positions = new Map<AnyNode, SourceMapSegment>();
  const segmentOf = (node: AnyNode): SourceMapSegment => {
    if (!positions.has(node)) {
      const { line, column } = getLineInfo(module.code, node.start);
      positions.set(node, [0, 0, line - 1, column]);
    }
    return positions.get(node) as SourceMapSegment;
  };
  const [, , line, column] = segmentOf(call);
  const first = mappings.findIndex((segments) =>
    segments.some((each) => each[2] === line && each[3] === column),
  );
  lines.forEach(({ site }, index) => {
    if (index === 0 || first < 0) return;
    const later = (mappings[first + index] ?? []).filter(
      ([generatedColumn]) => generatedColumn > 0,
    );
    mappings[first + index] = [segmentOf(site?.module === module ? site.node : call), ...later];
  });
}

function throughStripping(
  { strippedMap }: Module,
  segments: SourceMapSegment[],
): SourceMapSegment[] {
  if (!strippedMap) return segments;
  return segments.flatMap(([generatedColumn, , line = 0, column = 0]): SourceMapSegment[] => {
    const original = traceSegment(strippedMap, line, column);
    return original && original.length > 1
      ? [[generatedColumn, 0, original[2] ?? 0, original[3] ?? 0]]
      : [];
  });
}

/** The module with its build-time calls replaced, and a map back to the text that it came as. */
export function rewrite(
  module: Module,
  removed: AnyNode[],
  replacements: Replacement[],
  prelude: string[],
): Rewritten {
  const code = new MagicString(module.code);
  for (const { start, end } of removed) code.remove(start, end);
  for (const replacement of replacements) {
    code.update(replacement.call.start, replacement.call.end, textOf(module, replacement));
  }
  const first = module.program.body.find((node) => !("directive" in node));
  if (prelude.length > 0) code.appendLeft(first?.start ?? 0, `${prelude.join("\n")}\n`);

  const mappings = code.generateDecodedMap({ hires: "boundary" }).mappings as SourceMapSegment[][];
  for (const replacement of replacements) mapGeneratedLines(module, mappings, replacement);
  const map = {
    version: 3 as const,
    sources: [module.file],
    sourcesContent: [module.text],
    names: [],
  };
  const traced = mappings.map((segments) => throughStripping(module, segments));
  return {
    code: code.toString(),
    map: { ...map, mappings: encodedMappings(presortedDecodedMap({ ...map, mappings: traced })) },
  };
}
