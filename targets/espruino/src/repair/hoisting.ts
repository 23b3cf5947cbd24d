import type { AnyNode, Identifier } from "acorn";
import type { Variable } from "../scopes";
import { contains, type FunctionNode, is, isFunction, isLoop, type Tree } from "../tree";
import type { RepairContext } from "./context";

/** A scope's statements, without directives such as "ram", which must stay first. */
function statementsOf(scope: AnyNode): AnyNode[] {
  const body = isFunction(scope) ? scope.body : scope;
  if (!is(body, "Program", "BlockStatement")) return [];
  return body.body.filter((node) => !("directive" in node));
}

function statementAround(tree: Tree, scope: AnyNode, node: AnyNode): AnyNode {
  const body = isFunction(scope) ? scope.body : scope;
  let statement = node;
  while (tree.parentOf(statement) !== body) statement = tree.parentOf(statement);
  return statement;
}

/** For each declared function, the first statement that might call it, directly or not. */
function firstCallers(tree: Tree, scope: AnyNode, variables: Variable[]): Map<AnyNode, AnyNode> {
  const mentions = new Map<AnyNode, AnyNode[]>(statementsOf(scope).map((node) => [node, []]));
  for (const { declarations, uses } of variables) {
    const functions = declarations
      .map((name) => tree.parentOf(name))
      .filter((node) => is(node, "FunctionDeclaration") && mentions.has(node));
    if (functions.length === 0) continue;
    const assigned = declarations.filter((name) => is(tree.parentOf(name), "VariableDeclarator"));
    for (const use of [...uses, ...assigned]) {
      mentions.get(statementAround(tree, scope, use))?.push(...functions);
    }
  }
  const callers = new Map<AnyNode, AnyNode>();
  for (const [statement, direct] of mentions) {
    if (is(statement, "FunctionDeclaration")) continue;
    const reached = new Set(direct.filter((node) => !callers.has(node)));
    for (const node of reached) {
      callers.set(node, statement);
      for (const next of mentions.get(node) ?? []) if (!callers.has(next)) reached.add(next);
    }
  }
  return callers;
}

/** The code that cannot run unless this `var` ran first, if it lies after it. */
function reachOf(tree: Tree, name: Identifier): AnyNode {
  const declaration = tree.parentOf(tree.parentOf(name));
  const parent = tree.parentOf(declaration);
  const isLoopHead = isLoop(parent) && "body" in parent && parent.body !== declaration;
  const statement = isLoopHead ? parent : declaration;
  const list = tree.parentOf(statement);
  return is(list, "Program", "BlockStatement", "SwitchCase") ? list : statement;
}

function isUsedUndeclared(tree: Tree, variable: Variable, callers: Map<AnyNode, AnyNode>): boolean {
  const { scope, declarations, uses } = variable;
  if (!declarations.every((name) => is(tree.parentOf(name), "VariableDeclarator"))) return false;
  const reaches = declarations.map((name) => ({ from: name.start, within: reachOf(tree, name) }));
  return uses.some((use) => {
    const statement = statementAround(tree, scope, use);
    const isInFunction = is(statement, "FunctionDeclaration");
    // A function that no statement mentions can only be called once they have all run.
    const earliest = isInFunction ? (callers.get(statement)?.start ?? Infinity) : use.start;
    return !reaches.some(({ from, within }) => from < earliest && contains(within, use));
  });
}

function hoistScope({ tree, text }: RepairContext, scope: AnyNode, variables: Variable[]): void {
  const callers = firstCallers(tree, scope, variables);
  const late = variables.filter((variable) => isUsedUndeclared(tree, variable, callers));
  const statements = statementsOf(scope);
  if (late.length > 0) {
    text.appendLeft(statements[0].start, `var ${late.map(({ name }) => name).join(",")};`);
  }
  for (const node of statements as FunctionNode[]) {
    const caller = callers.get(node);
    if (caller && caller.start < node.start) text.move(node.start, node.end, caller.start);
  }
}

/**
 * Espruino declares a function or a variable only when it reaches the declaration. Each function
 * moves up no further than it must, so that an early return still skips the cost of making it.
 */
export function hoistDeclarations(context: RepairContext): void {
  const byScope = new Map<AnyNode, Variable[]>();
  for (const variable of context.scopes.variables) {
    if (variable.scope.type === "CatchClause") continue;
    if (!byScope.get(variable.scope)?.push(variable)) byScope.set(variable.scope, [variable]);
  }
  for (const [scope, variables] of byScope) hoistScope(context, scope, variables);
}
