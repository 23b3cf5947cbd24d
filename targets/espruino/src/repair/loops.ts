import type { AnyNode } from "acorn";
import { is, nodesIn, nodesOfType } from "../tree";
import type { RepairContext } from "./context";
import { targetOf } from "./labels";

const mayActOrFail = (node: AnyNode): boolean =>
  is(node, "CallExpression", "NewExpression", "MemberExpression") ||
  is(node, "AssignmentExpression", "UpdateExpression");

/** Espruino evaluates the test of a `do` loop even after a `break`, so it moves to the front. */
export function repairDoLoops({ tree, text, freshName }: RepairContext): void {
  const loops = nodesOfType(tree, "DoWhileStatement").filter(({ test }) =>
    nodesIn(test).some(mayActOrFail),
  );
  if (loops.length === 0) return;
  const broken = new Set(nodesOfType(tree, "BreakStatement").map((jump) => targetOf(tree, jump)));
  for (const { start, end, body, test } of loops.filter((loop) => broken.has(loop)).reverse()) {
    const isFirst = freshName();
    const head = `{for(var ${isFirst}=1;${isFirst}||(${text.slice(test.start, test.end)});${isFirst}=0)`;
    text.overwrite(start, body.start, head).overwrite(body.end, end, "}");
  }
}
