import type { AnyNode, Function as FunctionNode, Identifier, Program } from "acorn";
import { recursive } from "acorn-walk";
import type { Module } from "./module";

export type AnyFunction = Extract<AnyNode, FunctionNode>;

/** A declared name. */
export interface Binding {
  name: string;
  module: Module;
  /** A declarator, function, class, catch clause, import specifier or default export. */
  declaration: AnyNode;
  kind: "var" | "lexical" | "function" | "parameter" | "import";
  /** The node whose extent the name is visible in. */
  scope: AnyNode;
  references: Identifier[];
  /** The references that assign to it, and any second declaration. */
  assignments: Identifier[];
}

export const isFunction = (node: AnyNode): node is AnyFunction =>
  node.type === "FunctionDeclaration" ||
  node.type === "FunctionExpression" ||
  node.type === "ArrowFunctionExpression";

const BLOCKS =
  /^(Program|BlockStatement|StaticBlock|For(In|Of)?Statement|SwitchStatement|CatchClause)$/;

/** The names that a pattern assigns to. */
export function namesIn(pattern: AnyNode | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn("value" in part ? part.value : part));
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** Whether an identifier names a variable, rather than a property, a label or an export. */
function isVariable(node: Identifier, parent: AnyNode): boolean {
  if ("label" in parent || parent.type === "MetaProperty") return false;
  if (parent.type === "MemberExpression") return parent.computed || parent.object === node;
  if ("key" in parent) return ("computed" in parent && parent.computed) || parent.value === node;
  if ("local" in parent) return parent.local === node;
  return parent.type !== "ExportAllDeclaration";
}

/** Which declaration each name of a module refers to. */
export class Scopes {
  readonly nodes: AnyNode[];
  /** Every name in the module, so that generated names can avoid them. */
  readonly names: Set<string> = new Set();
  private readonly parents = new Map<AnyNode, AnyNode>();
  private readonly declared = new Map<AnyNode, Map<string, Binding>>();
  private readonly bindings = new Map<AnyNode, Binding>();

  constructor(
    private readonly module: Module,
    program: Program,
  ) {
    this.nodes = [program];
    for (const node of this.nodes) {
      for (const child of Object.values(node).flat() as (AnyNode | null)[]) {
        if (typeof child?.type !== "string" || this.parents.has(child)) continue;
        this.parents.set(child, node);
        this.nodes.push(child);
      }
    }
    for (const node of this.nodes) this.declareAll(node);
    for (const node of this.nodes) if (node.type === "Identifier") this.resolve(node);
    for (const node of this.nodes) {
      for (const name of namesIn(this.assignedBy(node)))
        this.bindingOf(name)?.assignments.push(name);
    }
  }

  parentOf(node: AnyNode): AnyNode {
    return this.parents.get(node) as AnyNode;
  }

  /** The nearest node above `node` that passes `test`. */
  enclosing(node: AnyNode, test: (node: AnyNode) => boolean): AnyNode | undefined {
    let above = this.parents.get(node);
    while (above && !test(above)) above = this.parents.get(above);
    return above;
  }

  bindingOf(name: AnyNode): Binding | undefined {
    return this.bindings.get(name);
  }

  declaredIn(scope: AnyNode): Iterable<Binding> {
    return this.declared.get(scope)?.values() ?? [];
  }

  /** What `name` means at `place`. */
  lookUp(name: string, place: AnyNode): Binding | undefined {
    const scope = this.enclosing(place, (node) => this.declared.get(node)?.has(name) ?? false);
    return scope && this.declared.get(scope)?.get(name);
  }

  private assignedBy(node: AnyNode): AnyNode | undefined {
    if (node.type === "UpdateExpression") return node.argument;
    return /^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && "left" in node
      ? node.left
      : undefined;
  }

  private declareAll(node: AnyNode): void {
    const declare = (pattern: AnyNode, kind: Binding["kind"], scope: AnyNode | undefined): void => {
      for (const name of namesIn(pattern)) this.declare(name, node, kind, scope as AnyNode);
    };
    const block = (): AnyNode | undefined => this.enclosing(node, ({ type }) => BLOCKS.test(type));
    if (isFunction(node)) {
      for (const parameter of node.params) declare(parameter, "parameter", node);
      if (node.id)
        declare(node.id, "function", node.type === "FunctionExpression" ? node : block());
    } else if (node.type === "VariableDeclarator") {
      const parent = this.parentOf(node);
      if ("kind" in parent && parent.kind !== "var") return declare(node.id, "lexical", block());
      declare(node.id, "var", this.enclosing(node, isFunction) ?? this.nodes[0]);
    } else if (node.type === "ClassDeclaration" && node.id) {
      declare(node.id, "lexical", block());
    } else if (node.type === "CatchClause" && node.param) {
      declare(node.param, "parameter", node);
    } else if (node.type.startsWith("Import") && "local" in node) {
      declare(node.local, "import", this.nodes[0]);
    }
  }

  private declare(
    id: Identifier,
    declaration: AnyNode,
    kind: Binding["kind"],
    scope: AnyNode,
  ): void {
    const names = this.declared.get(scope) ?? new Map<string, Binding>();
    this.declared.set(scope, names);
    const { name } = id;
    const { module } = this;
    let binding = names.get(name);
    if (binding) binding.assignments.push(id);
    else binding = { name, module, declaration, kind, scope, references: [], assignments: [] };
    names.set(name, binding);
    this.bindings.set(id, binding);
  }

  private resolve(node: Identifier): void {
    const parent = this.parentOf(node);
    if (!isVariable(node, parent)) return;
    this.names.add(node.name);
    const statement = parent.type === "ExportSpecifier" ? this.parentOf(parent) : parent;
    const isReexport = statement.type === "ExportNamedDeclaration" && statement.source;
    const binding = !this.bindings.has(node) && !isReexport && this.lookUp(node.name, node);
    if (!binding) return;
    this.bindings.set(node, binding);
    binding.references.push(node);
  }
}

/** Whether a function has the form `(out, v) => { … }`, and returns nothing. */
export function fillsFirstParameter({ params, body }: AnyFunction): boolean {
  if (params.length < 2 || body.type !== "BlockStatement") return false;
  let returnsValue = false;
  recursive(body, undefined, {
    Function() {},
    ReturnStatement: ({ argument }) => void (returnsValue ||= !!argument),
  });
  return !returnsValue;
}
