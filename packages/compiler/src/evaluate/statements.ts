import type {
  AnyNode,
  ForInStatement,
  ForOfStatement,
  SwitchStatement,
  VariableDeclaration,
} from "acorn";
import type { Binding } from "../source/scopes";
import { evaluate, refuse } from "./expressions";
import { type Exits, Jump, leave } from "./jumps";
import { forEachIndex, type LoopJumps, runLoop } from "./loops";
import type { Machine } from "./machine";
import { getMember, keysOf } from "./members";
import { binary, unary } from "./operators";
import { assign, declare } from "./patterns";
import { Choice, Closure, Environment, type Value } from "./values";

type PlainLoop = Extract<AnyNode, { type: "ForStatement" | "WhileStatement" | "DoWhileStatement" }>;

const within = (outer: Exits, names: string[], jump: Jump): Exits => ({
  names,
  jump,
  outer,
  result: outer.result,
});

/** The exits of a loop's body. A labelled `break` belongs to the labelled statement. */
function loopExits(environment: Environment, loop: AnyNode, outer: Exits, jumps: LoopJumps): Exits {
  const names = ["continue"];
  const { scopes } = environment.module;
  for (
    let above = scopes.parentOf(loop);
    above.type === "LabeledStatement";
    above = scopes.parentOf(above)
  ) {
    names.push(`continue ${above.label.name}`);
  }
  return within(within(outer, ["break"], jumps.onBreak), names, jumps.onContinue);
}

/** The environment of a block, which holds its functions from the start. */
function enter(machine: Machine, outer: Environment, block: AnyNode): Environment {
  const environment = new Environment(outer.module, outer);
  for (const binding of outer.module.scopes.declaredIn(block)) {
    const { declaration } = binding;
    if (declaration.type !== "FunctionDeclaration") continue;
    environment.cells.set(binding, machine.flow.cell(new Closure(declaration, environment)));
  }
  return environment;
}

function initialize(
  machine: Machine,
  environment: Environment,
  node: VariableDeclaration,
  pattern: AnyNode,
  value: Value,
): void {
  (node.kind === "var" ? assign : declare)(machine, environment, pattern, value);
}

function plainLoop(machine: Machine, outer: Environment, node: PlainLoop, exits: Exits): boolean {
  let environment = enter(machine, outer, node);
  const { init, update } = node.type === "ForStatement" ? node : { init: null, update: null };
  if (init?.type === "VariableDeclaration") execute(machine, environment, init, exits);
  else if (init) evaluate(machine, environment, init);
  const first = environment;
  const makesFunctions = /=>|\bfunction\b/.test(outer.module.code.slice(node.start, node.end));
  const current = machine.flow.cell(0);
  const passes = [first];
  return runLoop(machine, {
    source: node,
    isBodyFirst: node.type === "DoWhileStatement",
    test() {
      environment = passes[current.value as number];
      return node.test ? evaluate(machine, environment, node.test) : true;
    },
    body: (jumps) => execute(machine, environment, node.body, loopExits(outer, node, exits, jumps)),
    update(isUnrolled) {
      // Each pass has its own `let` variables, which a function made in it keeps.
      if (isUnrolled && makesFunctions && first.cells.size > 0) {
        const cells: [Binding, Value][] = [...environment.cells].map(([name, cell]) => [
          name,
          cell.value,
        ]);
        environment = new Environment(outer.module, outer);
        for (const [name, value] of cells) environment.cells.set(name, machine.flow.cell(value));
        machine.flow.set(current, passes.push(environment) - 1);
      }
      if (update) evaluate(machine, environment, update);
    },
  });
}

function eachLoop(
  machine: Machine,
  outer: Environment,
  node: ForOfStatement | ForInStatement,
  exits: Exits,
): boolean {
  const source = evaluate(machine, outer, node.right);
  const items = node.type === "ForInStatement" ? machine.array(keysOf(machine, source)) : source;
  return forEachIndex(machine, items, 0, (index, jumps) => {
    const environment = enter(machine, outer, node);
    const item = getMember(machine, items, index);
    const { left } = node;
    if (left.type !== "VariableDeclaration") assign(machine, environment, left, item);
    else initialize(machine, environment, left, left.declarations[0].id, item);
    return execute(machine, environment, node.body, loopExits(outer, node, exits, jumps));
  });
}

function switchOn(
  machine: Machine,
  outer: Environment,
  node: SwitchStatement,
  exits: Exits,
): boolean {
  const value = evaluate(machine, outer, node.discriminant);
  const environment = enter(machine, outer, node);
  const either = (a: Value, b: Value): Value =>
    machine.flow.choose(
      machine.test(a),
      () => true,
      () => b,
    );
  const matches = node.cases.map(
    ({ test }) => !!test && binary(machine, "===", value, evaluate(machine, environment, test)),
  );
  // A case is chosen if it is the first that matches; `default`, if none does.
  const isChosen = (index: number): Value => {
    const rivals = node.cases[index].test ? matches.slice(0, index) : matches;
    const isFree = machine.test(unary(machine, "!", rivals.reduce(either, false)));
    return machine.flow.choose(
      isFree,
      () => !node.cases[index].test || matches[index],
      () => false,
    );
  };
  const end = new Jump(machine);
  const inner = within(exits, ["break"], end);
  let isEntered: Value = false;
  return end.after(() =>
    node.cases.every(({ consequent }, index) => {
      isEntered = either(isEntered, isChosen(index));
      const run = (): boolean =>
        consequent.every((statement) => execute(machine, environment, statement, inner));
      return machine.flow.branch(machine.test(isEntered), run, () => true);
    }),
  );
}

/** Runs a statement, and tells whether control can reach the next one. */
export function execute(
  machine: Machine,
  environment: Environment,
  node: AnyNode,
  exits: Exits,
): boolean {
  const run = (part: AnyNode | null | undefined, inner = exits): boolean =>
    !part || execute(machine, environment, part, inner);
  machine.at(environment.module, node);
  machine.step();
  switch (node.type) {
    case "ExpressionStatement":
      evaluate(machine, environment, node.expression);
      return true;
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        if (!init && node.kind === "var") continue;
        initialize(
          machine,
          environment,
          node,
          id,
          init ? evaluate(machine, environment, init) : undefined,
        );
      }
      return true;
    case "BlockStatement": {
      const inner = enter(machine, environment, node);
      return node.body.every((statement) => execute(machine, inner, statement, exits));
    }
    case "IfStatement": {
      const condition = machine.test(evaluate(machine, environment, node.test));
      return machine.flow.branch(
        condition,
        () => run(node.consequent),
        () => run(node.alternate),
      );
    }
    case "ReturnStatement": {
      const value = node.argument ? evaluate(machine, environment, node.argument) : undefined;
      if (value === undefined || value instanceof Choice) exits.result.mayBeUnset = false;
      machine.flow.set(exits.result, value);
      return leave(exits, "return");
    }
    case "BreakStatement":
    case "ContinueStatement": {
      const word = node.type === "BreakStatement" ? "break" : "continue";
      return leave(exits, node.label ? `${word} ${node.label.name}` : word);
    }
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return plainLoop(machine, environment, node, exits);
    case "ForOfStatement":
    case "ForInStatement":
      return eachLoop(machine, environment, node, exits);
    case "SwitchStatement":
      return switchOn(machine, environment, node, exits);
    case "LabeledStatement": {
      const end = new Jump(machine);
      return end.after(() => run(node.body, within(exits, [`break ${node.label.name}`], end)));
    }
    case "TryStatement": {
      if (node.handler)
        machine.fail("`catch` cannot be compiled. Put the `try` around the call instead.");
      const cleanUp = (): boolean => run(node.finalizer);
      return (
        run(node.block, { names: [], cleanUp, outer: exits, result: exits.result }) && cleanUp()
      );
    }
    case "FunctionDeclaration":
    case "EmptyStatement":
    case "DebuggerStatement":
      return true;
    default:
      return refuse(machine, node);
  }
}
