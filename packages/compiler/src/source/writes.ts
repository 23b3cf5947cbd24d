import type {
  AnyNode,
  AssignmentProperty,
  CallExpression,
  MemberExpression,
  NewExpression,
  Property,
} from "acorn";
import type { Site } from "../errors";
import type { Module } from "./module";
import { COMPILE_SPECIFIERS, type Project } from "./project";
import { type AnyFunction, type Binding, fillsFirstParameter, isFunction } from "./scopes";

/** In a path, a key that only the running program knows. */
export const ANY_KEY = "*";

/** A way in which the running program may change an object that a variable holds. */
export interface Write {
  /** The keys that lead from the variable's value to what is written. */
  path: string[];
  /**
   * `set`: the last key is assigned. `escape`: the value goes where it cannot be followed.
   * `method`: the last key is called, which may write through `this`.
   */
  kind: "set" | "escape" | "method";
  /** Our own packages never change an array's length. */
  mayGrow: boolean;
  /** The outermost place that leads to the write. */
  site: Site;
}

/** How the value of an expression relates to the object being followed. */
interface Flow {
  /** The part of the object that the value is, or holds. */
  path: string[];
  /** The keys under which the value holds that part; none if it is that part. */
  wrapping: string[];
  /** The calls that the value has been passed into, outermost first. */
  calls: (Site & { callee: AnyFunction })[];
}

const DEEPEST = 8;
const READING_FUNCTIONS =
  /^(console\.\w+|Math\.\w+|JSON\.stringify|Array\.isArray|Object\.keys|\w+\d+(Clamped)?Array(\.from)?|trace|print|String|Number|isFinite|isNaN)$/;
/** Those of Espruino that our packages call. They only read. */
const NATIVE_HELPERS = /^(E\.)?(convolve|sum|variance)$/;
const COPYING_FUNCTIONS = /^(Array\.from|Object\.(values|entries))$|\.concat$/;
const READING_METHODS = /^(join|indexOf|lastIndexOf|includes|toString|toFixed|toPrecision|keys)$/;
const CHANGING_METHODS =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|copyWithin|subarray)$/;
const TRANSPARENT = /^(Chain|Conditional|Logical|Sequence|Await)Expression$/;
const HARMLESS =
  /^((Binary|Unary)Expression|(Expression|If|For|While|DoWhile|Switch|ForIn)Statement|SwitchCase|TemplateLiteral|ExportSpecifier)$/;

export const isArrayMethod = (name: string): boolean =>
  name in Array.prototype || name in Float64Array.prototype;

function keyOf(node: MemberExpression | Property | AssignmentProperty): string {
  const key = node.type === "Property" ? node.key : node.property;
  if (key.type === "Literal") return String(key.value);
  return !node.computed && "name" in key ? key.name : ANY_KEY;
}

/** The function that a binding always holds, if its declaration shows that. */
function functionOf({ declaration, kind, assignments }: Binding): AnyFunction | undefined {
  if (kind === "parameter" || assignments.length > 0) return undefined;
  let value: AnyNode | null | undefined = declaration;
  if (value.type === "VariableDeclarator") value = value.init;
  else if (value.type === "ExportDefaultDeclaration") value = value.declaration;
  return value && isFunction(value) ? value : undefined;
}

function isTypedArraySet({ scopes, code }: Module, callee: AnyNode): boolean {
  const isSet = callee.type === "MemberExpression" && keyOf(callee) === "set";
  const declaration = isSet ? scopes.bindingOf(callee.object)?.declaration : undefined;
  const init = declaration?.type === "VariableDeclarator" ? declaration.init : undefined;
  return !!init && /^new \w+\d+Array\(/.test(code.slice(init.start, init.end));
}

/** Follows an object through aliases, containers and calls, to every place that may change it. */
class WriteFinder {
  readonly writes: Write[] = [];
  private readonly seen = new Map<Binding, Set<string>>();

  constructor(private readonly project: Project) {}

  followBinding(binding: Binding, flow: Flow): void {
    const { module } = binding;
    const key = JSON.stringify([
      flow.path,
      flow.wrapping,
      flow.calls.map(({ node }) => node.start),
    ]);
    const seen = this.seen.get(binding) ?? new Set();
    if (seen.has(key)) return;
    this.seen.set(binding, seen.add(key));
    for (const node of binding.references) {
      if (!this.isBuildTime(module, node)) this.follow({ module, node }, flow);
    }
    for (const name of module.isLibrary ? [] : module.exportedNames(binding)) {
      for (const other of this.project.modulesMentioning(name === "default" ? "import" : name)) {
        this.followImports(other, binding, name, flow);
      }
    }
  }

  followImports(module: Module, binding: Binding, name: string, flow: Flow): void {
    const isIt = (node: AnyNode): boolean => {
      const target = this.project.targetAt(module, node);
      return (
        target?.kind === "binding" &&
        target.binding.module.id === binding.module.id &&
        target.binding.name === binding.name
      );
    };
    for (const imported of module.imports) {
      const link = module.linkOf(imported);
      if (link.name === name && imported.references.slice(0, 1).some(isIt)) {
        this.followBinding(imported, flow);
      } else if (link.name === "*") {
        for (const node of imported.references.map((use) => module.scopes.parentOf(use))) {
          const isNamed = node.type === "MemberExpression" && keyOf(node) === name;
          if (isNamed && isIt(node)) this.follow({ module, node }, flow);
        }
      }
    }
  }

  /** What `constant` runs never runs on the device. */
  private isBuildTime(module: Module, node: AnyNode): boolean {
    return !!module.scopes.enclosing(node, (above) => {
      const callee = above.type === "CallExpression" && module.scopes.bindingOf(above.callee);
      if (!callee || callee.kind !== "import") return false;
      const { specifier, name } = module.linkOf(callee);
      return name === "constant" && COMPILE_SPECIFIERS.includes(specifier);
    });
  }

  private record(kind: Write["kind"], site: Site, flow: Flow, key?: string): void {
    // A container that is overwritten leaves what it held as it was.
    if (kind === "set" && flow.wrapping.length > 0) return;
    if (kind === "method" && flow.wrapping.length > 0 && isArrayMethod(key as string)) return;
    if (flow.wrapping.length > 0) [kind, key] = ["escape", undefined];
    const path = key === undefined ? flow.path : [...flow.path, key];
    const mayGrow = !site.module.isLibrary;
    this.writes.push({ kind, path, mayGrow, site: flow.calls[0] ?? site });
  }

  private part(flow: Flow, key: string): Flow | undefined {
    if (flow.wrapping.length === 0) return { ...flow, path: [...flow.path, key] };
    const [outer, ...wrapping] = flow.wrapping;
    return outer === key || outer === ANY_KEY || key === ANY_KEY
      ? { ...flow, wrapping }
      : undefined;
  }

  private wrap(flow: Flow, key: string): Flow {
    return { ...flow, wrapping: [key, ...flow.wrapping] };
  }

  private follow(site: Site, flow: Flow | undefined): void {
    if (!flow) return;
    if (Math.max(flow.path.length, flow.wrapping.length, flow.calls.length) > DEEPEST) {
      return this.record("escape", site, flow);
    }
    const { module, node } = site;
    const parent = module.scopes.parentOf(node);
    const above = { module, node: parent };
    const twoAbove = { module, node: module.scopes.parentOf(parent) };
    if (HARMLESS.test(parent.type) || ("test" in parent && parent.test === node)) return;
    if (TRANSPARENT.test(parent.type)) return this.follow(above, flow);
    switch (parent.type) {
      case "MemberExpression":
        return parent.object === node ? this.followMember(module, parent, flow) : undefined;
      case "VariableDeclarator":
        return this.followPattern({ module, node: parent.id }, flow);
      case "AssignmentExpression":
      case "AssignmentPattern":
        if (parent.right !== node) return;
        if ("operator" in parent && !/^(\|\||&&|\?\?)?=$/.test(parent.operator)) return;
        this.followPattern({ module, node: parent.left }, flow);
        return parent.type === "AssignmentExpression" ? this.follow(above, flow) : undefined;
      case "UpdateExpression":
        return;
      case "ForOfStatement": {
        const { left } = parent;
        const pattern = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
        return this.followPattern({ module, node: pattern }, this.part(flow, ANY_KEY));
      }
      case "ArrayExpression":
        return this.follow(above, this.wrap(flow, ANY_KEY));
      case "Property":
        if (parent.value !== node || twoAbove.node.type !== "ObjectExpression") return;
        return this.follow(twoAbove, this.wrap(flow, keyOf(parent)));
      case "SpreadElement": {
        const element = this.part(flow, ANY_KEY) as Flow;
        if ("callee" in twoAbove.node) return this.record("escape", site, element);
        return this.follow(twoAbove, this.wrap(element, ANY_KEY));
      }
      case "CallExpression":
      case "NewExpression":
        return parent.callee === node ? undefined : this.followArgument(site, parent, flow);
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.followReturn(site, flow);
      case "ExportDefaultDeclaration":
        return this.followBinding(module.exports.get("default") as Binding, flow);
      default:
        return this.record("escape", site, flow);
    }
  }

  private followMember(module: Module, member: MemberExpression, flow: Flow): void {
    const site = { module, node: member };
    const user = module.scopes.parentOf(member);
    const key = keyOf(member);
    const isAssigned =
      ("left" in user && user.left === member && /^(Assignment|For)/.test(user.type)) ||
      user.type === "UpdateExpression" ||
      user.type === "ArrayPattern" ||
      user.type === "RestElement" ||
      (user.type === "UnaryExpression" && user.operator === "delete") ||
      (user.type === "Property" && module.scopes.parentOf(user).type === "ObjectPattern");
    if (isAssigned) return this.record("set", site, flow, key);
    if (user.type === "CallExpression" && user.callee === member) {
      return this.followMethod({ module, node: user }, key, flow);
    }
    // A view of the same memory can write any element.
    if (key === "buffer" && !module.isLibrary) this.record("set", site, flow, ANY_KEY);
    this.follow(site, this.part(flow, key));
  }

  private followMethod(call: Site, name: string, flow: Flow): void {
    this.record("method", call, flow, name);
    if (!isArrayMethod(name) || READING_METHODS.test(name)) return;
    if (CHANGING_METHODS.test(name)) this.record("set", call, flow, ANY_KEY);
    this.record("escape", call, this.part(flow, ANY_KEY) as Flow);
    // A callback's last parameter is the array itself.
    const [callback] = (call.node as CallExpression).arguments;
    const array =
      callback && isFunction(callback) && callback.params[name.startsWith("reduce") ? 3 : 2];
    if (array) this.followPattern({ module: call.module, node: array }, flow);
  }

  private followPattern(site: Site, flow: Flow | undefined): void {
    if (!flow) return;
    const { module, node } = site;
    const into = (part: AnyNode, key?: string): void =>
      this.followPattern({ module, node: part }, key === undefined ? flow : this.part(flow, key));
    const binding = module.scopes.bindingOf(node);
    if (binding) this.followBinding(binding, flow);
    else if (node.type === "AssignmentPattern") into(node.left);
    else if (node.type === "ArrayPattern") {
      for (const element of node.elements) if (element) into(element, ANY_KEY);
    } else if (node.type === "ObjectPattern") {
      for (const part of node.properties) {
        if (part.type === "Property") into(part.value, keyOf(part));
        else into(part, ANY_KEY);
      }
    } else this.record("escape", site, flow);
  }

  private followArgument(
    site: Site,
    call: CallExpression | NewExpression,
    flow: Flow,
    called: AnyNode = call.callee,
  ): void {
    if (called.type === "ConditionalExpression") {
      this.followArgument(site, call, flow, called.consequent);
      return this.followArgument(site, call, flow, called.alternate);
    }
    const { module, node } = site;
    const result = { module, node: call };
    const target = this.project.targetAt(module, called);
    const name = module.code.slice(called.start, called.end);
    if (module.isLibrary && NATIVE_HELPERS.test(name)) return;
    if (target?.kind === "math" || target?.kind === "compile") return;
    if (!target && name === "Object.freeze") return this.follow(result, flow);
    if (!target && READING_FUNCTIONS.test(name)) return;
    if (!target && (COPYING_FUNCTIONS.test(name) || isTypedArraySet(module, called))) {
      return this.record("escape", site, this.part(flow, ANY_KEY) as Flow);
    }
    const index = call.arguments.findIndex((argument) => argument === node);
    const isShifted = call.arguments.slice(0, index).some(({ type }) => type === "SpreadElement");
    const found = target?.kind === "binding" && !isShifted && this.calleeOf(target.binding);
    if (!found) return this.record("escape", site, flow);

    const { callee, shift } = found;
    const parameters = callee.node.params;
    if (index < shift) return this.record("set", site, flow, ANY_KEY);
    const parameter =
      parameters[index - shift] ?? parameters.find(({ type }) => type === "RestElement");
    if (callee.module.scopes.names.has("arguments")) return this.record("escape", site, flow);
    if (!parameter) return;
    const calls = [...flow.calls, { ...result, callee: callee.node }];
    this.followPattern({ module: callee.module, node: parameter }, { ...flow, calls });
  }

  /** The source that runs when `binding` is called, and how many outputs precede its parameters. */
  private calleeOf(
    binding: Binding,
  ): { callee: { module: Module; node: AnyFunction }; shift: number } | undefined {
    const { module, declaration } = binding;
    const node = functionOf(binding);
    if (node) return { callee: { module, node }, shift: 0 };
    const call = declaration.type === "VariableDeclarator" && declaration.init;
    if (!call || call.type !== "CallExpression" || binding.assignments.length > 0) return undefined;
    const maker = this.project.targetAt(module, call.callee);
    const [source] = call.arguments;
    if (maker?.kind !== "compile" || !source || /Vector|vector|differentiable/.test(maker.name))
      return undefined;
    const named = this.project.targetAt(module, source);
    const inner = isFunction(source)
      ? { callee: { module, node: source }, shift: 0 }
      : named?.kind === "binding" && named.binding !== binding && this.calleeOf(named.binding);
    const shift = /^(gradient|jacobian|hessian)Of$/.test(maker.name) ? 1 : 0;
    if (!inner || inner.shift > 0) return undefined;
    return shift > 0 && fillsFirstParameter(inner.callee.node) ? undefined : { ...inner, shift };
  }

  private followReturn(site: Site, flow: Flow): void {
    const call = flow.calls[flow.calls.length - 1];
    if (call?.callee === site.module.scopes.enclosing(site.node, isFunction)) {
      this.follow(call, { ...flow, calls: flow.calls.slice(0, -1) });
    } else {
      this.record("escape", site, flow);
    }
  }
}

const WHOLE: Flow = { path: [], wrapping: [], calls: [] };

/** Every way in which the modules known so far may change the object that `binding` holds. */
export function findWrites(project: Project, binding: Binding): Write[] {
  const finder = new WriteFinder(project);
  finder.followBinding(binding, WHOLE);
  return finder.writes;
}

/** Those that the project's root module makes through its imports. */
export function findImportedWrites(project: Project, binding: Binding): Write[] {
  const finder = new WriteFinder(project);
  for (const name of binding.module.exportedNames(binding)) {
    finder.followImports(project.root, binding, name, WHOLE);
  }
  return finder.writes;
}
