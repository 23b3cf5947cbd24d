import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { Program } from "@microcalc/bundler";
import type { AnyNode } from "acorn";
import type MagicString from "magic-string";

/** The map of a program that was rewritten in steps, given each step's map, the last one first. */
export function chainMaps(...maps: unknown[]): string {
  return remapping(maps as SourceMapInput[], () => null).toString();
}

export function mapOfEdits(text: MagicString): unknown {
  return text.generateDecodedMap({ hires: "boundary", source: "input" });
}

export function applyEdits(program: Program, text: MagicString): Program {
  if (!text.hasChanged()) return program;
  return { code: text.toString(), map: chainMaps(mapOfEdits(text), program.map) };
}

/** Puts text around a node, outside what was put there before: so wrap inner nodes first. */
export function wrap(text: MagicString, node: AnyNode, before: string, after: string): void {
  text.prependRight(node.start, before).appendLeft(node.end, after);
}

/** Replaces a node, and keeps it apart from a keyword that touches it, as in `return.5`. */
export function replace(text: MagicString, node: AnyNode, code: string): void {
  const gap = (left = "", right = ""): string => (/^[\w$]{2}$/.test(left + right) ? " " : "");
  const before = gap(text.original[node.start - 1], code[0]);
  const after = gap(code.at(-1), text.original[node.end]);
  text.update(node.start, node.end, before + code + after);
}
