import { isLibraryFile } from "@microcalc/bundler";
import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import type { Plugin } from "rollup";
import { assetPath } from "./assets";
import { is, isWritten, nodesOfType, parseModule, propertyName, type Tree } from "./tree";

const MATH_PACKAGE = "microcalc/math";

const qualified = (owner: string, names: string): string[] =>
  names.split(" ").map((name) => `${owner}.${name}`);

const MISSING = qualified(
  "Math",
  "cbrt hypot sinh cosh tanh asinh acosh atanh log10 log2 log1p expm1 trunc",
);
/** The firmware's misses whole roots, so that `Math.ceil(Math.sqrt(9))` is 4. Ours is 58 bytes. */
const INEXACT_ROOT = "Math.sqrt";
const TRIGONOMETRY = qualified("Math", "sin cos tan asin acos atan atan2");
const IN_ASSET = [
  ...qualified("Math", "hypot fround imul clz32"),
  ...qualified("Number", "isFinite isNaN isInteger isSafeInteger parseFloat parseInt"),
];
const CONSTANTS = new Map([
  ["Number.EPSILON", Number.EPSILON],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
  // Espruino's is the smallest normal number.
  ["Number.MIN_VALUE", Number.MIN_VALUE],
]);

/** Whether a build has a stand-in for a built-in such as `Math.log10`, unless told to use none. */
export function canSupply(builtIn: string): boolean {
  return MISSING.includes(builtIn) || IN_ASSET.includes(builtIn) || CONSTANTS.has(builtIn);
}

/** The parts of a node that declare or assign names. */
function targetsOf(node: AnyNode): (AnyNode | null | undefined)[] {
  if (is(node, "ImportDeclaration")) return node.specifiers.map(({ local }) => local);
  if (is(node, "CatchClause")) return [node.param];
  if (is(node, "AssignmentExpression")) return is(node.left, "MemberExpression") ? [] : [node.left];
  return ["id" in node ? node.id : null, ...("params" in node ? node.params : [])];
}

function namesBoundBy(target: AnyNode | null | undefined): string[] {
  if (is(target, "AssignmentPattern")) return namesBoundBy(target.left);
  if (is(target, "RestElement")) return namesBoundBy(target.argument);
  if (is(target, "Property")) return namesBoundBy(target.value);
  if (is(target, "ObjectPattern")) return target.properties.flatMap(namesBoundBy);
  if (is(target, "ArrayPattern")) return target.elements.flatMap(namesBoundBy);
  return is(target, "Identifier") ? [target.name] : [];
}

/** The names that mean `Math` or `Number` throughout a module, such as `M` after `M = Math`. */
function ownersIn(tree: Tree): Map<string, string> {
  const bindings = new Map<string, number>();
  for (const name of tree.nodes.flatMap(targetsOf).flatMap(namesBoundBy)) {
    bindings.set(name, (bindings.get(name) ?? 0) + 1);
  }
  const owners = new Map<string, string>();
  for (const name of ["Math", "Number"]) if (!bindings.has(name)) owners.set(name, name);
  for (const { id, init } of nodesOfType(tree, "VariableDeclarator")) {
    const owner = is(init, "Identifier") && owners.get(init.name);
    if (owner && is(id, "Identifier") && bindings.get(id.name) === 1) owners.set(id.name, owner);
  }
  return owners;
}

function isCalledWithTwo(tree: Tree, node: AnyNode): boolean {
  const call = tree.parentOf(node);
  if (!is(call, "CallExpression") || call.callee !== node) return false;
  return call.arguments.length === 2 && !call.arguments.some((each) => is(each, "SpreadElement"));
}

function supply(code: string, fromMath: string[]): MagicString {
  const tree = parseModule(code);
  const owners = ownersIn(tree);
  const text = new MagicString(code);
  const imports = new Set<string>();

  function standIn(builtIn: string, takesTwo = false): string | undefined {
    if (CONSTANTS.has(builtIn)) return `(${CONSTANTS.get(builtIn)})`;
    const isFromMath = fromMath.includes(builtIn) && (builtIn !== "Math.hypot" || takesTwo);
    if (!isFromMath && !IN_ASSET.includes(builtIn)) return undefined;
    const [, name] = builtIn.split(".");
    const local = `${isFromMath ? "math" : "supplied"}$${name}`;
    const source = JSON.stringify(isFromMath ? MATH_PACKAGE : assetPath("supplied.js"));
    imports.add(`\nimport { ${name} as ${local} } from ${source};`);
    return local;
  }

  const members = nodesOfType(tree, "MemberExpression").flatMap((node) => {
    const owner = is(node.object, "Identifier") && owners.get(node.object.name);
    return owner ? [{ node, builtIn: `${owner}.${propertyName(node)}` }] : [];
  });
  // A module that brings its own polyfill keeps it.
  const own = members.filter(({ node }) => isWritten(tree, node)).map(({ builtIn }) => builtIn);
  for (const { node, builtIn } of members) {
    const code = !own.includes(builtIn) && standIn(builtIn, isCalledWithTwo(tree, node));
    if (code) text.update(node.start, node.end, code);
  }

  // `const { sin, PI } = Math` takes its values from an object literal instead.
  for (const { id, init } of nodesOfType(tree, "VariableDeclarator")) {
    const owner = is(init, "Identifier") && owners.get(init.name);
    if (!owner || !is(id, "ObjectPattern")) continue;
    const names = id.properties.map((each) => is(each, "Property") && propertyName(each));
    const standIns = names.map((name) => standIn(`${owner}.${name}`));
    if (!names.every(Boolean) || !standIns.some(Boolean)) continue;
    const fields = names.map((name, index) => `${name}: ${standIns[index] ?? `${owner}.${name}`}`);
    text.update(init.start, init.end, `{ ${fields.join(", ")} }`);
  }
  return text.append([...imports].join(""));
}

const MAY_NEED_SUPPLY = /\bMath\b(?!\.(abs|exp|log|floor|ceil|min|max|PI)\b)|\bNumber\b/;

/**
 * Turns uses of the `Math` and `Number` members that Espruino lacks into imports, so that a
 * bundle holds only those that it calls, and shares them with the library.
 */
export function supplyPlugin(replacesTrigonometry: boolean): Plugin {
  const fromMath = [...MISSING, INEXACT_ROOT, ...(replacesTrigonometry ? TRIGONOMETRY : [])];
  return {
    name: "microcalc-espruino-supply",
    transform(code, id) {
      // The library builds its own functions on the firmware's.
      if (!MAY_NEED_SUPPLY.test(code) || isLibraryFile(id)) return null;
      const text = supply(code, fromMath);
      if (!text.hasChanged()) return null;
      return { code: text.toString(), map: text.generateMap({ hires: "boundary" }) };
    },
  };
}
