import type { AnyNode } from "acorn";
import {
  contains,
  functionAround,
  is,
  type NodeOf,
  nodesIn,
  nodesOfType,
  type Tree,
} from "../tree";
import { callsProgram, declaredFunction } from "./calls";
import type { RepairContext } from "./context";
import { targetOf } from "./labels";

type Try = NodeOf<"TryStatement">;
type Exit = NodeOf<"ReturnStatement" | "BreakStatement" | "ContinueStatement">;

/** The statements in `part` that jump out of the whole `try` statement. */
function exitsFrom(tree: Tree, statement: Try, part: AnyNode | null | undefined): Exit[] {
  return (part ? nodesIn(part) : []).filter((node): node is Exit => {
    if (is(node, "ReturnStatement")) return !contains(statement, functionAround(tree, node));
    if (!is(node, "BreakStatement", "ContinueStatement")) return false;
    const target = targetOf(tree, node);
    return target === statement || !contains(statement, target);
  });
}

/** Whether this code, or a function that it calls, may throw or catch. Unknown functions may. */
function mayThrow(context: RepairContext, code: AnyNode, seen = new Set<AnyNode>()): boolean {
  if (seen.has(code)) return false;
  seen.add(code);
  return nodesIn(code).some((node) => {
    if (is(node, "ThrowStatement", "TryStatement")) return true;
    if (!callsProgram(node)) return false;
    const callee = declaredFunction(context, node.callee);
    return !callee || mayThrow(context, callee, seen);
  });
}

function needsRepair(context: RepairContext, statement: Try): boolean {
  const { finalizer } = statement;
  if (!finalizer) return false;
  return mayThrow(context, finalizer) || exitsFrom(context.tree, statement, finalizer).length > 0;
}

function unfold({ tree, text, freshName }: RepairContext, statement: Try): void {
  const { block, handler } = statement;
  const finalizer = statement.finalizer as AnyNode;
  const [reason, value, label, error] = [freshName(), freshName(), freshName(), freshName()];
  const endings = [`throw ${value};`];

  for (const exit of [block, handler].flatMap((part) => exitsFrom(tree, statement, part))) {
    const result = is(exit, "ReturnStatement") && exit.argument;
    const ending = result ? `return ${value};` : `${tree.code.slice(exit.start, exit.end)};`;
    if (!endings.includes(ending)) endings.push(ending);
    const leave = `${reason}=${endings.indexOf(ending) + 1};break ${label}}`;
    if (!result) text.update(exit.start, exit.end, `{${leave}`);
    else {
      text.update(exit.start, exit.start + "return".length, `{${value}=(`);
      if (tree.code[exit.end - 1] === ";") text.remove(exit.end - 1, exit.end);
      text.appendLeft(exit.end, `);${leave}`);
    }
  }
  const [open, close] = handler ? ["try{", "}"] : ["", ""];
  const resume = endings.map((ending, index) => `if(${reason}===${index + 1})${ending}`);
  text.prependRight(statement.start, `{var ${reason}=0,${value};${label}:${open}`);
  text.update(
    (handler ?? block).end,
    finalizer.start,
    `${close}catch(${error}){${reason}=1;${value}=${error}}`,
  );
  text.appendLeft(statement.end, `${resume.join("")}}`);
}

/**
 * Espruino ignores a jump or an exception that leaves a `finally` block, and loses the pending
 * exception to any `catch` that runs meanwhile. Such a block becomes plain code: the `try` notes
 * why it ended, and that ending is resumed afterwards. Each round takes the innermost ones.
 */
export function unfoldFinally(context: RepairContext): void {
  let done: AnyNode | undefined;
  for (const statement of nodesOfType(context.tree, "TryStatement").reverse()) {
    if ((done && contains(statement, done)) || !needsRepair(context, statement)) continue;
    unfold(context, statement);
    done = statement;
  }
}
