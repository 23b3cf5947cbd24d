import type { AnyNode } from "acorn";
import { is, isWritten, type NodeOf } from "../tree";
import type { RepairContext } from "./context";

/** Whether a node is a call that may run some of the program's own code. `Math` runs none. */
export function callsProgram(node: AnyNode): node is NodeOf<"CallExpression" | "NewExpression"> {
  if (!is(node, "CallExpression", "NewExpression")) return false;
  const owner = is(node.callee, "MemberExpression") && node.callee.object;
  return !(owner && is(owner, "Identifier") && owner.name === "Math");
}

/** The function that a name always stands for, if there is one. */
export function declaredFunction(
  { tree, scopes }: RepairContext,
  name: AnyNode,
): AnyNode | undefined {
  const { declarations = [], uses = [] } = scopes.variableOf.get(name) ?? {};
  if (declarations.length !== 1 || uses.some((use) => isWritten(tree, use))) return undefined;
  const node = tree.parentOf(declarations[0]);
  return is(node, "FunctionDeclaration") && node.id === declarations[0] ? node : undefined;
}
