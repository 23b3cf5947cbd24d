import type { AnyNode, Expression, Identifier } from "acorn";
import { CompileError, LimitError } from "../errors";
import type { Node } from "../graph/node";
import type { Target } from "../source/project";
import { type Binding, isFunction } from "../source/scopes";
import { findWrites, type Write } from "../source/writes";
import { buildTimeFunction } from "./calculus";
import { applyWrites } from "./changes";
import { evaluate } from "./expressions";
import { globalValue, mathBuiltin } from "./globals";
import { libraryFunction } from "./library";
import type { Machine } from "./machine";
import { declare } from "./patterns";
import {
  Aggregate,
  Builtin,
  Cell,
  Closure,
  Environment,
  isPrimitive,
  isScalar,
  Unusable,
  type Value,
} from "./values";

function inputFor(machine: Machine, binding: Binding, why: string, isOwn: boolean): Node {
  const node = machine.graph.input(binding.name);
  machine.externals.set(node, { binding, site: machine.site, why, isOwn });
  return node;
}

function runTimeCell(machine: Machine, binding: Binding, why: string): Cell {
  const node = inputFor(machine, binding, why, false);
  return machine.memory.cellFor({ object: node, initial: node });
}

/** Gives a name to all that an initializer has made, which the running program will have too. */
function claim(machine: Machine, value: Value, owner: Binding, name: () => Node): void {
  if (value instanceof Closure) return claimCaptured(machine, value.environment);
  if (value instanceof Builtin) return claim(machine, value.wrapped, owner, name);
  if (!(value instanceof Aggregate) || value.owner) return;
  const reference = name();
  Object.assign(value, { owner, reference, born: 0 });
  for (const [key, cell] of value.cells) {
    cell.born = 0;
    const index = value.kind === "Object" ? key : Number(key);
    claim(machine, cell.value, owner, () =>
      machine.graph.member(reference, machine.graph.constant(index)),
    );
  }
}

function keep(
  machine: Machine,
  binding: Binding,
  value: Value,
  counts: (write: Write) => boolean,
): void {
  const why = "the program may change what it holds";
  claim(machine, value, binding, () => inputFor(machine, binding, why, true));
  if (!(value instanceof Aggregate) || binding.module.isLibrary) return;
  applyWrites(value, findWrites(machine.project, binding).filter(counts));
  if (binding.module.exportedNames(binding).length > 0) machine.folded.set(binding, value);
}

/** The variables of a call that has ended, which the functions that it made can still change. */
function claimCaptured(machine: Machine, environment: Environment | undefined): void {
  if (!environment || environment.isClaimed) return;
  environment.isClaimed = true;
  const { scopes } = environment.module;
  for (const [binding, cell] of environment.cells) {
    const home = isFunction(binding.scope)
      ? binding.scope
      : scopes.enclosing(binding.scope, isFunction);
    const isLater = (node: AnyNode): boolean => scopes.enclosing(node, isFunction) !== home;
    cell.born = 0;
    if (binding.assignments.some(isLater)) {
      environment.cells.set(binding, runTimeCell(machine, binding, "it is assigned to"));
    } else {
      keep(machine, binding, cell.value, ({ site }) => isLater(site.node));
    }
  }
  claimCaptured(machine, environment.parent);
}

/** The expression that gives a variable its only value, if there is one. */
function initializerOf({ declaration, module, kind, scope }: Binding): AnyNode | undefined {
  if (declaration.type === "ExportDefaultDeclaration") return declaration.declaration;
  if (kind === "function") return declaration;
  if (declaration.type !== "VariableDeclarator") return undefined;
  const block = module.scopes.enclosing(
    declaration,
    ({ type }) => !/^(Variable|Export)/.test(type),
  );
  const isCertain =
    kind === "lexical" || block === scope || (isFunction(scope) && block === scope.body);
  return (isCertain && declaration.init) || undefined;
}

/** Evaluates an initializer apart from whatever was being evaluated. A string says why it cannot be. */
function initialize(
  machine: Machine,
  binding: Binding,
  initializer: AnyNode,
): { value: Value } | string {
  const { flow, memory, loop, module, site, changingReads } = machine;
  const { log } = memory;
  const start = flow.checkpoint();
  const { declaration } = binding;
  [flow.path, machine.loop, memory.log] = [[], undefined, []];
  try {
    let value = evaluate(machine, new Environment(binding.module), initializer as Expression);
    if (declaration.type === "VariableDeclarator") {
      const names = new Environment(binding.module);
      declare(machine, names, declaration.id, value);
      value = names.cells.get(binding)?.value;
    }
    const isFixed = machine.changingReads === changingReads && memory.log.length === 0;
    if (!isFixed || (isScalar(value) && !isPrimitive(value))) {
      return "its value depends on the running program";
    }
    flow.commit(start.mark);
    return { value };
  } catch (error) {
    if (!(error instanceof CompileError) || error instanceof LimitError) throw error;
    return `its value cannot be computed at build time (${error.message})`;
  } finally {
    flow.restore(start);
    Object.assign(machine, { loop, module, site, changingReads });
    machine.graph.site = site;
    memory.log = log;
  }
}

function makeOuterCell(machine: Machine, binding: Binding): Cell {
  if (binding.assignments.length > 0) return runTimeCell(machine, binding, "it is assigned to");
  const initializer = initializerOf(binding);
  if (!initializer) return runTimeCell(machine, binding, "it gets its value at run time");
  machine.outerCells.set(
    binding,
    new Cell(new Unusable(`\`${binding.name}\` is used before it has a value.`), 0),
  );
  const outcome = initialize(machine, binding, initializer);
  if (typeof outcome === "string") return runTimeCell(machine, binding, outcome);
  keep(machine, binding, outcome.value, () => true);
  const { value } = outcome;
  return new Cell(binding.module.isLibrary ? libraryFunction(machine, binding, value) : value, 0);
}

function outerCell(machine: Machine, binding: Binding): Cell {
  const cell = machine.outerCells.get(binding) ?? makeOuterCell(machine, binding);
  machine.outerCells.set(binding, cell);
  return cell;
}

function readVariable(machine: Machine, binding: Binding, cell: Cell): Value {
  if (binding.assignments.length > 0 && cell.born === 0) machine.changingReads++;
  return machine.read(cell);
}

function valueOfTarget(machine: Machine, target: Target): Value {
  switch (target.kind) {
    case "binding":
      return readVariable(machine, target.binding, outerCell(machine, target.binding));
    case "math":
      return mathBuiltin(machine, target.name, true);
    case "compile":
      return buildTimeFunction(machine, target.name);
    case "namespace": {
      const { importer, specifier } = target;
      const namespace = new Builtin(specifier);
      namespace.member = (name) =>
        valueOfTarget(machine, machine.project.follow(importer, { specifier, name }));
      return namespace;
    }
    default:
      return machine.fail(
        "The source of this import cannot be read at build time. Import it by name, or pass its value as a parameter.",
      );
  }
}

export function readName(machine: Machine, environment: Environment, name: Identifier): Value {
  const binding = environment.module.scopes.bindingOf(name);
  if (!binding) return globalValue(machine, name.name);
  const cell = environment.find(binding);
  if (cell) return readVariable(machine, binding, cell);
  const target = machine.project.targetOf(binding);
  if (target.kind !== "opaque") return valueOfTarget(machine, target);
  machine.changingReads++;
  const why = "its module is not an ES module that the build can read";
  return machine.once(binding, () => inputFor(machine, binding, why, false));
}

export function assignName(
  machine: Machine,
  environment: Environment,
  name: Identifier,
  value: Value,
): void {
  const binding = environment.module.scopes.bindingOf(name);
  if (!binding || binding.kind === "import") {
    machine.fail(`\`${name.name}\` cannot be assigned to here. Declare it with \`let\`.`);
  }
  const cell = environment.find(binding) ?? outerCell(machine, binding);
  if (cell.born === 0) machine.changingReads++;
  machine.flow.set(cell, value);
}
