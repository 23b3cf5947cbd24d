import { KEYWORDS } from "../globals";
import { enclosing, is, nodesOfType, type Tree } from "../tree";
import type { Finding } from "./finding";

/** What has no ES5 equivalent. `tree` is a modern one. */
export function findUnlowerable(tree: Tree): Finding[] {
  const findings: Finding[] = [];
  for (const node of tree.nodes) {
    const report = (what: string): number =>
      findings.push({ kind: "syntax", offset: node.start, message: `Espruino has no ${what}.` });
    if (is(node, "Literal") && node.bigint !== undefined) report("BigInt");
    if (is(node, "ImportExpression")) report("import() of a module that is not bundled");
    if (is(node, "MetaProperty") && node.meta.name === "import") report("import.meta");
    if (is(node, "ClassDeclaration", "ClassExpression") && is(node.superClass, "Identifier")) {
      const { name } = node.superClass;
      if (/^((Ui|I)nt\d+|Float\d+)?Array$/.test(name)) report(`way to extend ${name}`);
    }
    if (is(node, "AwaitExpression") || (is(node, "ForOfStatement") && node.await)) {
      const isInFunction = enclosing(tree, node).some((outer) => "params" in outer);
      if (!isInFunction) report("top-level await. Move this into an async function");
    }
  }
  return findings;
}

function unreadableAccessors(tree: Tree): Finding[] {
  return nodesOfType(tree, "Property")
    .filter(({ kind }) => kind !== "init")
    .filter(
      ({ key }) => !is(key, "Identifier") || /[^\w$]/.test(key.name) || KEYWORDS.has(key.name),
    )
    .map(({ key }) => ({
      kind: "syntax",
      offset: key.start,
      message: "Espruino needs a plain ASCII name, and no keyword, after `get` or `set`.",
    }));
}

/** Espruino's matcher takes these for plain characters. */
function usesUnknownOperator(pattern: string): boolean {
  const operators = pattern.replace(/\\[^bB1-9]|\[(?:\\.|[^\]])*\]/g, "x");
  return /\?|\{\d|\\|\)[*+]|\([^)]*\|/.test(operators);
}

function doubtfulRegExps(tree: Tree): Finding[] {
  return nodesOfType(tree, "Literal")
    .filter(({ regex }) => regex && usesUnknownOperator(regex.pattern))
    .map(({ start }) => ({
      kind: "doubtful",
      offset: start,
      message:
        "Espruino's regular expressions have no ?, {n}, \\b, back-references, or groups that repeat or hold |.",
    }));
}

/** Valid ES5 that Espruino gets wrong, and that has no repair. */
export function findUnrepairable(tree: Tree): Finding[] {
  return [...unreadableAccessors(tree), ...doubtfulRegExps(tree)];
}
