import type { AnyNode } from "acorn";
import { wrap } from "../edit";
import type { Variable } from "../scopes";
import { contains, functionAround, isFunction, isWritten, nodesIn, nodesOfType } from "../tree";
import { callsProgram } from "./calls";
import type { RepairContext } from "./context";

function isRecursive({ scopes }: RepairContext, node: AnyNode): boolean {
  const uses = isFunction(node) && node.id ? scopes.variableOf.get(node.id)?.uses : undefined;
  return uses?.some((use) => contains(node, use)) ?? false;
}

function mayChange(context: RepairContext, expression: AnyNode, variable: Variable): boolean {
  const { tree } = context;
  const writes = variable.uses.filter((use) => isWritten(tree, use));
  if (writes.some((write) => contains(expression, write))) return true;
  if (!nodesIn(expression).some(callsProgram)) return false;
  const here = functionAround(tree, expression);
  return writes
    .map((write) => functionAround(tree, write))
    .some((writer) => writer !== variable.scope && (writer !== here || isRecursive(context, here)));
}

/** In `sum += next()` Espruino reads `sum` last. Where that can matter, it is spelled out. */
export function repairCompoundAssignments(context: RepairContext): void {
  const { tree, scopes, text } = context;
  for (const { left, right, operator, end } of nodesOfType(tree, "AssignmentExpression")) {
    const variable = operator !== "=" && scopes.variableOf.get(left);
    if (!variable || !mayChange(context, right, variable)) continue;
    const at = tree.code.indexOf(operator, left.end);
    text.update(at, at + operator.length, `=${variable.name}${operator.slice(0, -1)}`);
    wrap(text, { ...right, start: at + operator.length, end }, "(", ")");
  }
}
