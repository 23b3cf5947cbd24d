import type { AnyNode } from "acorn";
import { wrap } from "../edit";
import { KEYWORDS } from "../globals";
import { enclosing, is, nodesIn, type Tree } from "../tree";
import type { RepairContext } from "./context";

/** Whether Espruino takes a slash after this expression for the start of a regular expression. */
function invitesRegExp(tree: Tree, node: AnyNode): boolean {
  const ending = tree.code.slice(Math.max(node.start, node.end - 12), node.end);
  return /(\+\+|--|})$/.test(ending) || KEYWORDS.has(/[\w$]*$/.exec(ending)?.[0] ?? "");
}

/** The token after a skipped block is read while Espruino still drops the text of literals. */
function startsStatement(tree: Tree, node: AnyNode): boolean {
  const statement = enclosing(tree, node).find((outer) => is(outer, "ExpressionStatement"));
  return statement?.start === node.start && !("directive" in statement);
}

function needsParentheses(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (tree.code[node.start - 1] === "(" && tree.code[node.end] === ")") return false;
  if (is(parent, "BinaryExpression", "AssignmentExpression") && parent.operator[0] === "/") {
    if (parent.left === node && invitesRegExp(tree, node)) return true;
  }
  switch (node.type) {
    case "Literal":
      return (typeof node.value === "string" || "regex" in node) && startsStatement(tree, node);
    case "SequenceExpression":
      return is(parent, "MemberExpression", "SwitchCase");
    case "NewExpression":
      return is(parent, "NewExpression") && parent.callee === node;
    default:
      return false;
  }
}

/** A `do` loop needs braces inside, and outside too: else, while skipped, it swallows a `break`. */
function needsBraces(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (is(node, "DoWhileStatement")) return !is(parent, "BlockStatement", "Program");
  return is(parent, "DoWhileStatement") && parent.body === node && !is(node, "BlockStatement");
}

const usesIn = (node: AnyNode): boolean =>
  nodesIn(node).some((inner) => is(inner, "BinaryExpression") && inner.operator === "in");

/** Adds the brackets that Espruino's parser needs beyond those of the standard grammar. */
export function repairGrammar({ tree, text }: RepairContext): void {
  for (const node of tree.nodes.toReversed()) {
    if (needsParentheses(tree, node)) wrap(text, node, "(", ")");
    // Anywhere in the head of a `for`, even in parentheses, `in` is taken for that of `for…in`.
    if (is(node, "ForStatement") && node.init && usesIn(node.init)) {
      const isExpression = node.init.type !== "VariableDeclaration";
      const open = tree.code.indexOf("(", node.start) + 1;
      const close = tree.code.indexOf(";", node.init.end);
      text.update(node.start, open, isExpression ? "{(" : "{");
      text.update(close, close + 1, isExpression ? ");for(;" : ";for(;").appendLeft(node.end, "}");
    }
    if (needsBraces(tree, node)) wrap(text, node, "{", "}");
  }
}
