import type { AnyNode } from "acorn";
import type { Scopes } from "../scopes";
import { canSupply } from "../supply";
import { contains, enclosing, is, isWritten, nodesOfType, propertyName, type Tree } from "../tree";
import { DOUBTFUL_METHODS, isMissingStatic, MISSING_GLOBALS, MISSING_METHODS } from "./built-ins";
import type { Finding } from "./finding";

/** A mention of something that Espruino lacks. */
interface Mention {
  node: AnyNode;
  /** `Map`, `Object.freeze` or `.flatMap`. */
  name: string;
}

function mentionsIn(tree: Tree, { free }: Scopes): Mention[] {
  const globals = new Set<AnyNode>(free);
  const mentions: Mention[] = free
    .filter(({ name }) => MISSING_GLOBALS.has(name))
    .map((node) => ({ node, name: node.name }));
  for (const node of nodesOfType(tree, "MemberExpression")) {
    const name = propertyName(node) ?? "";
    const owner = is(node.object, "Identifier") && globals.has(node.object) ? node.object.name : "";
    if (isMissingStatic(owner, name)) mentions.push({ node, name: `${owner}.${name}` });
    else if (!owner && (MISSING_METHODS.has(name) || DOUBTFUL_METHODS.has(name))) {
      mentions.push({ node, name: `.${name}` });
    }
  }
  return mentions;
}

/** Whether only the existence of this value is asked about. A missing variable needs `typeof`. */
function isFeatureTest(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (is(parent, "UnaryExpression") && parent.operator === "typeof") return true;
  if (is(node, "Identifier")) return false;
  if (is(parent, "UnaryExpression")) return parent.operator === "!";
  if (is(parent, "BinaryExpression")) return /^[=!]=/.test(parent.operator) && isUndefined(parent);
  if (is(parent, "LogicalExpression")) return parent.left === node || isFeatureTest(tree, parent);
  return is(parent, "IfStatement", "ConditionalExpression") && parent.test === node;
}

function isUndefined({ left, right }: { left: AnyNode; right: AnyNode }): boolean {
  return [left, right].some(
    (side) =>
      (is(side, "Identifier") && side.name === "undefined") ||
      (is(side, "UnaryExpression") && side.operator === "void") ||
      (is(side, "Literal") && side.value === null),
  );
}

/** The code that a feature test may be protecting: its statement, and all after it in the block. */
function isProtectedBy(tree: Tree, test: AnyNode, node: AnyNode): boolean {
  const path = enclosing(tree, test);
  const block = path.find((outer) => is(outer, "BlockStatement", "Program")) as AnyNode;
  const statement = path[path.indexOf(block) - 1];
  // At the top level, what follows is the rest of the bundle. Only a saved answer reaches it.
  const reachesOn = block !== tree.root || is(statement, "VariableDeclaration");
  return contains(statement, node) || (reachesOn && contains(block, node));
}

/** Properties and globals that the program defines itself, named as mentions are. */
function ownNames(tree: Tree, mentions: Mention[]): Set<string> {
  const written = nodesOfType(tree, "MemberExpression").filter((node) => isWritten(tree, node));
  const ofGlobal = written.filter(
    ({ object }) => is(object, "Identifier") && /^global(This)?$/.test(object.name),
  );
  const keys = nodesOfType(tree, "Literal").map(({ value }) => `.${value}`);
  return new Set([
    ...mentions.filter(({ node }) => isWritten(tree, node)).map(({ name }) => name),
    ...ofGlobal.map((node) => propertyName(node) ?? ""),
    ...[...written, ...nodesOfType(tree, "Property")].map((node) => `.${propertyName(node)}`),
    ...keys,
  ]);
}

function findingFor(tree: Tree, { node, name }: Mention): Finding[] {
  if (!is(node, "MemberExpression") || name[0] !== ".") {
    const advice = canSupply(name)
      ? " The build supplies it, unless it is told to use native math."
      : "";
    return [{ kind: "missing", offset: node.start, message: `Espruino has no ${name}.${advice}` }];
  }
  const parent = tree.parentOf(node);
  const isCalled = is(parent, "CallExpression") && parent.callee === node;
  const isDoubtful = DOUBTFUL_METHODS.has(name.slice(1));
  if (isDoubtful && !isCalled) return [];
  const message = `Espruino's built-in objects have no ${name}() method.`;
  return [{ kind: isDoubtful ? "doubtful" : "missing", offset: node.property.start, message }];
}

/** Uses of built-ins that Espruino lacks, but for those that the program tests for or defines. */
export function findMissing(tree: Tree, scopes: Scopes): Finding[] {
  const mentions = mentionsIn(tree, scopes);
  if (mentions.length === 0) return [];
  const own = ownNames(tree, mentions);
  const tests = mentions.filter(({ node }) => isFeatureTest(tree, node));
  const isGuarded = ({ node, name }: Mention): boolean =>
    tests.some((test) => test.name === name && isProtectedBy(tree, test.node, node));
  return mentions
    .filter((mention) => !own.has(mention.name) && !isGuarded(mention))
    .flatMap((mention) =>
      findingFor(tree, mention).map((each) => ({
        ...each,
        builtIn: mention.name.split(".").pop(),
      })),
    );
}
