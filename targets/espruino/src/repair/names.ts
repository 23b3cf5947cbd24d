import type { Identifier } from "acorn";
import { isEspruinoGlobal, KEYWORDS } from "../globals";
import { is, nodesOfType, propertyName, type Tree } from "../tree";
import type { RepairContext } from "./context";

/** Espruino's lexer takes ASCII only, and cuts a name after 63 characters. */
const isReadable = (name: string): boolean => /^[\w$]{1,63}$/.test(name);

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** Gives names that appear nowhere in the program, shortest first. */
export function nameSource(tree: Tree): () => string {
  let taken: Set<string> | undefined;
  let count = 0;
  return () => {
    taken ??= new Set(tree.code.match(/[\w$]+/g));
    for (;;) {
      const round = Math.floor(count / LETTERS.length);
      const name = LETTERS[count++ % LETTERS.length] + (round === 0 ? "" : `$${round - 1 || ""}`);
      if (!taken.has(name) && !isEspruinoGlobal(name)) return name;
    }
  };
}

/** Names that the program reaches as properties of the global object. */
function globalProperties({ tree, scopes }: RepairContext): (string | undefined)[] {
  return scopes.free
    .filter(({ name }) => name === "global" || name === "globalThis")
    .map((node) => tree.parentOf(node))
    .map((node) => (is(node, "MemberExpression") ? propertyName(node) : undefined));
}

function renameVariables(context: RepairContext): void {
  const { tree, scopes, text, publicNames, freshName } = context;
  const shared = new Set(globalProperties(context));
  const hidesGlobal = (name: string): boolean =>
    !publicNames.includes(name) && (isEspruinoGlobal(name) || shared.has(name));
  const rename = ({ start, end }: Identifier, name: string): unknown =>
    text.update(start, end, name);

  for (const { name, scope, declarations, uses } of scopes.variables) {
    if (isReadable(name) && !KEYWORDS.has(name) && !(scope === tree.root && hidesGlobal(name))) {
      continue;
    }
    const fresh = freshName();
    for (const node of [...declarations, ...uses]) rename(node, fresh);
  }
  for (const node of scopes.free) {
    if (!isReadable(node.name)) rename(node, `global[${JSON.stringify(node.name)}]`);
  }
}

function quoteProperties({ tree, text }: RepairContext): void {
  for (const node of nodesOfType(tree, "MemberExpression", "Property")) {
    const key = node.type === "Property" ? node.key : node.property;
    if (node.computed || key.type !== "Identifier" || isReadable(key.name)) continue;
    const quoted = JSON.stringify(key.name);
    if (node.type === "Property") text.update(key.start, key.end, quoted);
    else text.update(tree.code.lastIndexOf(".", key.start), key.end, `[${quoted}]`);
  }
}

/** Replaces names that Espruino cannot read, and top-level ones that would hide its globals. */
export function repairNames(context: RepairContext): void {
  renameVariables(context);
  quoteProperties(context);
}
