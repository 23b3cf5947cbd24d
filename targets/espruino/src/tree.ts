import { type AnyNode, type Options, parse, type Program as Root } from "acorn";

export type NodeOf<T extends AnyNode["type"]> = Extract<AnyNode, { type: T }>;
export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression">;

/** A parsed program that can be walked in both directions. */
export interface Tree {
  code: string;
  root: Root;
  /** Every node, each before its children. */
  nodes: AnyNode[];
  /** The root is its own parent. */
  parentOf(node: AnyNode): AnyNode;
}

function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) children.push(item);
    else if (typeof value === "object") children.push(value);
  }
  return children.filter((child) => typeof child?.type === "string");
}

/** `top` and all below it, each node before its children. */
export function nodesIn(top: AnyNode, parents?: Map<AnyNode, AnyNode>): AnyNode[] {
  const nodes: AnyNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) {
      parents?.set(child, node);
      pending.push(child);
    }
  }
  return nodes;
}

function parseTree(code: string, options: Options): Tree {
  const root = parse(code, options);
  const parents = new Map<AnyNode, AnyNode>();
  const nodes = nodesIn(root, parents);
  return { code, root, nodes, parentOf: (node) => parents.get(node) ?? root };
}

export function parseEs5(code: string): Tree {
  return parseTree(code, { ecmaVersion: 5 });
}

export function parseModule(code: string): Tree {
  return parseTree(code, { ecmaVersion: "latest", sourceType: "module" });
}

export function is<T extends AnyNode["type"]>(
  node: AnyNode | null | undefined,
  ...types: T[]
): node is NodeOf<T> {
  return types.includes(node?.type as T);
}

export function nodesOfType<T extends AnyNode["type"]>(tree: Tree, ...types: T[]): NodeOf<T>[] {
  return tree.nodes.filter((node): node is NodeOf<T> => types.includes(node.type as T));
}

export function isFunction(node: AnyNode): node is FunctionNode {
  return node.type === "FunctionDeclaration" || node.type === "FunctionExpression";
}

export function isLoop(node: AnyNode): boolean {
  return is(node, "ForStatement", "ForInStatement", "WhileStatement", "DoWhileStatement");
}

export function contains(outer: AnyNode, inner: AnyNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** What encloses a node, from the inside out, up to and with its function or the root. */
export function enclosing(tree: Tree, node: AnyNode): AnyNode[] {
  const path: AnyNode[] = [];
  let outer = node;
  do path.push((outer = tree.parentOf(outer)));
  while (outer !== tree.root && !isFunction(outer));
  return path;
}

/** The function that a node is in, or the root. */
export function functionAround(tree: Tree, node: AnyNode): AnyNode {
  return enclosing(tree, node).pop() as AnyNode;
}

/** The `b` of `a.b`, `a["b"]` or `{ b: … }`, if it is known without running. */
export function propertyName(node: NodeOf<"MemberExpression" | "Property">): string | undefined {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** Whether an expression is assigned to, counted up or down, or deleted. */
export function isWritten(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parentOf(node);
  if (is(parent, "AssignmentExpression", "ForInStatement")) return parent.left === node;
  if (is(parent, "UnaryExpression")) return parent.operator === "delete";
  return is(parent, "UpdateExpression");
}
