import type { AnyNode, Identifier } from "acorn";
import { functionAround, is, isFunction, type Tree } from "./tree";

export interface Variable {
  name: string;
  /** The function or catch clause that it belongs to, or the root. */
  scope: AnyNode;
  declarations: Identifier[];
  uses: Identifier[];
}

export interface Scopes {
  variables: Variable[];
  variableOf: Map<AnyNode, Variable>;
  /** Uses of names that the program does not declare. */
  free: Identifier[];
}

/** Whether an identifier is a property's name or a label, and so no variable. */
function isPlainName(node: Identifier, parent: AnyNode): boolean {
  if (parent.type === "MemberExpression") return parent.property === node && !parent.computed;
  if (parent.type === "Property") return parent.key === node && !parent.computed;
  return is(parent, "LabeledStatement", "BreakStatement", "ContinueStatement");
}

const opensScope = (node: AnyNode): boolean => isFunction(node) || node.type === "CatchClause";

/** Finds which declaration each name of an ES5 program stands for. */
export function analyseScopes(tree: Tree): Scopes {
  const outerScopes = new Map<AnyNode, AnyNode>();
  const tables = new Map<AnyNode, Map<string, Variable>>();
  const scopes: Scopes = { variables: [], variableOf: new Map(), free: [] };
  const outerScope = (node: AnyNode): AnyNode => outerScopes.get(node) ?? tree.root;

  function declaringScope(node: Identifier, parent: AnyNode): AnyNode | undefined {
    const isDeclared =
      is(parent, "VariableDeclarator", "FunctionDeclaration") && parent.id === node;
    if (isDeclared) return functionAround(tree, parent);
    return opensScope(parent) ? parent : undefined;
  }

  function declare(node: Identifier, scope: AnyNode): void {
    const table = tables.get(scope) ?? new Map<string, Variable>();
    const variable = table.get(node.name) ?? { name: node.name, scope, declarations: [], uses: [] };
    if (variable.declarations.push(node) === 1) scopes.variables.push(variable);
    tables.set(scope, table.set(node.name, variable));
    scopes.variableOf.set(node, variable);
  }

  function lookUp(name: string, scope: AnyNode): Variable | undefined {
    const variable = tables.get(scope)?.get(name);
    return variable || scope === tree.root ? variable : lookUp(name, outerScope(scope));
  }

  const uses: Identifier[] = [];
  for (const node of tree.nodes) {
    const parent = tree.parentOf(node);
    outerScopes.set(node, opensScope(parent) ? parent : outerScope(parent));
    if (node.type !== "Identifier" || isPlainName(node, parent)) continue;
    const scope = declaringScope(node, parent);
    if (scope) declare(node, scope);
    else uses.push(node);
  }
  for (const use of uses) {
    const variable = lookUp(use.name, outerScope(use));
    (variable?.uses ?? scopes.free).push(use);
    if (variable) scopes.variableOf.set(use, variable);
  }
  return scopes;
}
