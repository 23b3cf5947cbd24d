import type { AnyNode, Literal } from "acorn";
import { replace } from "../edit";
import { is, nodesOfType, type Tree } from "../tree";
import type { RepairContext } from "./context";
import { exactNumber, readAsEspruino } from "./exact-number";

/** Whether a quotient in the place of this node would bind to its neighbours. */
function needsParentheses(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (is(parent, "UnaryExpression"))
    return parent.operator !== "-" || needsParentheses(tree, parent);
  if (is(parent, "BinaryExpression"))
    return "*/%".includes(parent.operator) && parent.right === node;
  if (is(parent, "MemberExpression")) return parent.object === node;
  return false;
}

function repairNumber({ tree, text }: RepairContext, node: Literal, value: number): void {
  const parent = tree.parentOf(node);
  const put = (target: AnyNode, code: string): void =>
    replace(text, target, needsParentheses(tree, target) ? `(${code})` : code);

  if (is(parent, "Property") && parent.key === node) {
    if (!/^\d{1,9}$/.test(node.raw ?? "")) replace(text, node, `"${value}"`);
  } else if (value === 0 && is(parent, "UnaryExpression") && parent.operator === "-") {
    // Espruino negates by subtracting from zero.
    put(parent, "0/-1");
  } else if (readAsEspruino(node.raw ?? "") !== value) {
    const code = value === 0 ? "0" : value === Infinity ? "1/0" : exactNumber(value);
    if (/[*/]/.test(code) || is(parent, "MemberExpression")) put(node, code);
    else replace(text, node, code);
  }
}

/** Respells the numbers that Espruino would read as some other number. */
export function repairNumbers(context: RepairContext): void {
  for (const node of nodesOfType(context.tree, "Literal")) {
    if (typeof node.value === "number") repairNumber(context, node, node.value);
  }
}
