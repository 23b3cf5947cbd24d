import { AnyMap, encodedMap } from "@jridgewell/trace-mapping";
import type { Program } from "@microcalc/bundler";
import { type AnyNode, parse } from "acorn";
import MagicString from "magic-string";
import { refuse } from "../check";
import { findUnlowerable } from "../check/syntax";
import { applyEdits, chainMaps } from "../edit";
import { is, isFunction, nodesOfType, parseModule, type Tree } from "../tree";
import { runBabel } from "./babel";

function parsesAsEs5(code: string): boolean {
  try {
    parse(code, { ecmaVersion: 5 });
    return true;
  } catch {
    return false;
  }
}

/** ES5 parsers accept these, but in a module they are scoped to their block. */
function functionsInBlocks(tree: Tree): AnyNode[] {
  return nodesOfType(tree, "FunctionDeclaration").filter((node) => {
    const parent = tree.parentOf(node);
    return parent !== tree.root && !isFunction(tree.parentOf(parent));
  });
}

function readsSuper(tree: Tree): boolean {
  return nodesOfType(tree, "MemberExpression").some((node) => {
    const parent = tree.parentOf(node);
    return is(node.object, "Super") && !(is(parent, "CallExpression") && parent.callee === node);
  });
}

function without(program: Program, nodes: AnyNode[]): Program {
  const text = new MagicString(program.code);
  for (const { start, end } of nodes) text.remove(start, end);
  return applyEdits(program, text);
}

function concatenate(first: Program, second: Program): Program {
  const sections = [
    { offset: { line: 0, column: 0 }, map: JSON.parse(first.map) },
    { offset: { line: first.code.split("\n").length, column: 0 }, map: JSON.parse(second.map) },
  ];
  const map = encodedMap(new AnyMap({ version: 3, sections }));
  return { code: `${first.code}\n${second.code}`, map: JSON.stringify(map) };
}

/**
 * Lowers a script to ES5. Top-level functions that are ES5 already, which are most of a bundle,
 * go round Babel: where they are declared makes no difference.
 */
export function lower(program: Program): Program {
  const tree = parseModule(program.code);
  const inBlocks = functionsInBlocks(tree);
  const isEs5 = ({ start, end }: AnyNode): boolean =>
    parsesAsEs5(program.code.slice(start, end)) &&
    !inBlocks.some((node) => start <= node.start && node.end <= end);
  if (isEs5(tree.root)) return program;

  refuse(program, findUnlowerable(tree));

  const ready = new Set<AnyNode>(
    tree.root.body.filter((node) => is(node, "FunctionDeclaration") && isEs5(node)),
  );
  const rest = without(program, [...ready]);
  const { code, map } = runBabel({
    code: rest.code,
    takenNames: [...new Set(nodesOfType(tree, "Identifier").map(({ name }) => name))],
    hasGenerators: tree.nodes.some((node) => isFunction(node) && node.generator),
    readsSuper: readsSuper(tree),
  });
  const others = tree.root.body.filter((node) => !ready.has(node));
  return concatenate(without(program, others), { code, map: chainMaps(map, rest.map) });
}
