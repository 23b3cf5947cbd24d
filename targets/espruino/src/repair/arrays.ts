import type { AnyNode } from "acorn";
import { is, type NodeOf, nodesOfType, propertyName } from "../tree";
import type { RepairContext } from "./context";

function isMember(node: AnyNode, name: string): node is NodeOf<"MemberExpression"> {
  return is(node, "MemberExpression") && propertyName(node) === name;
}

/** Gives a function that adds `definition` to the program on its first call, and returns its name. */
function lazyHelper({ text, freshName }: RepairContext, definition: string): () => string {
  let name: string | undefined;
  return () => {
    if (!name) text.prepend(`function ${(name = freshName())}${definition}`);
    return name;
  };
}

/**
 * Espruino compares two buffers by their contents, and slowly. It cannot be told from the text
 * which operands are typed arrays, but `a.buffer === b.buffer` is plain enough.
 */
export function repairBufferComparisons(context: RepairContext): void {
  const { tree, text } = context;
  const isSame = lazyHelper(
    context,
    '(a,b){return typeof E=="function"?E.getAddressOf(a)==E.getAddressOf(b):a===b}',
  );
  for (const node of nodesOfType(tree, "BinaryExpression")) {
    const { left, right, operator } = node;
    if (!/^[=!]=/.test(operator) || !isMember(left, "buffer") || !isMember(right, "buffer"))
      continue;
    const at = tree.code.indexOf(operator, left.end);
    text.prependRight(node.start, `${operator[0] === "!" ? "!" : " "}${isSame()}(`);
    text.update(at, at + operator.length, ",").appendLeft(node.end, ")");
  }
}

/** Espruino's arrays have a constant `length`, so the usual way to empty one throws. */
export function repairEmptying(context: RepairContext): void {
  const { tree, text } = context;
  const empty = lazyHelper(context, "(a){a instanceof Array?a.splice(0):a['length']=0;return 0}");
  for (const { left, right, operator, start, end } of nodesOfType(tree, "AssignmentExpression")) {
    const isZero = operator === "=" && is(right, "Literal") && right.value === 0;
    if (!isZero || !isMember(left, "length") || left.computed || left.start !== start) continue;
    text.prependRight(start, ` ${empty()}(`);
    text.update(tree.code.lastIndexOf(".", left.property.start), end, ")");
  }
}
