import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  NewExpression,
  ObjectExpression,
} from "acorn";
import { Node } from "../graph/node";
import { arrayMethod, isArrayMethod } from "./array-methods";
import { assignName, readName } from "./bindings";
import { callValue } from "./calls";
import { hasRunTimeLength } from "./lazy-array";
import type { Machine } from "./machine";
import { elementsOf, getMember, keysOf, setMember } from "./members";
import { binary, unary } from "./operators";
import { assign, keyOf, knownKeyOf } from "./patterns";
import { overList } from "./spread";
import { Builtin, Closure, type Environment, isPrimitive, lower, type Value } from "./values";

const ADVICE: Record<string, string | undefined> = {
  AwaitExpression:
    "`await` cannot be compiled. Await the value outside, and pass it as a parameter.",
  ClassExpression: "A class cannot be compiled. Use plain objects and functions.",
  ClassDeclaration: "A class cannot be compiled. Use plain objects and functions.",
  ThrowStatement:
    "`throw` cannot be compiled. Return NaN instead, or check the input before the call.",
};

export function refuse(machine: Machine, { type }: AnyNode): never {
  const words = type.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
  return machine.fail(
    ADVICE[type] ?? `This ${words} cannot be compiled. Move it out of the compiled function.`,
  );
}

function listOf(machine: Machine, environment: Environment, items: (AnyNode | null)[]): Value[] {
  return items.flatMap((item) =>
    item?.type === "SpreadElement"
      ? elementsOf(machine, evaluate(machine, environment, item.argument))
      : [item ? evaluate(machine, environment, item) : undefined],
  );
}

function objectOf(machine: Machine, environment: Environment, node: ObjectExpression): Value {
  const entries = node.properties.flatMap((part): [string, Value][] => {
    if (part.type === "SpreadElement") {
      const source = evaluate(machine, environment, part.argument);
      return isPrimitive(source)
        ? []
        : keysOf(machine, source).map((key) => [key, getMember(machine, source, key)]);
    }
    machine.at(environment.module, part);
    if (part.kind !== "init")
      machine.fail("A getter or a setter cannot be compiled. Use a method.");
    return [[knownKeyOf(machine, environment, part), evaluate(machine, environment, part.value)]];
  });
  return machine.aggregate("Object", entries);
}

function logical(machine: Machine, operator: string, left: Value, right: () => Value): Value {
  if (operator === "??") {
    return machine.flow.choose(machine.test(binary(machine, "==", left, null)), right, () => left);
  }
  const holds = machine.test(left);
  const kept = (): Value => machine.flow.refine(left);
  return operator === "&&"
    ? machine.flow.choose(holds, right, kept)
    : machine.flow.choose(holds, kept, right);
}

const isLiteralZero = (node: AnyNode): boolean => node.type === "Literal" && node.value === 0;

function arithmetic(machine: Machine, environment: Environment, last: BinaryExpression): Value {
  // A long sum nests to the left, more deeply than recursion can follow.
  const chain: BinaryExpression[] = [];
  let first: AnyNode = last;
  for (; first.type === "BinaryExpression"; first = first.left) chain.push(first);
  let value = evaluate(machine, environment, first);
  for (const node of chain.reverse()) {
    const right = evaluate(machine, environment, node.right);
    machine.at(environment.module, node);
    // A zero that is written out is meant: `x * 0` tests for NaN, and `x + 0` clears a sign.
    const isExact =
      (environment.module.isLibrary ? "+*" : "+-*").includes(node.operator) &&
      (isLiteralZero(node.left) || isLiteralZero(node.right));
    value = isExact
      ? lower(machine.graph.exact(node.operator, machine.scalar(value), machine.scalar(right)))
      : binary(machine, node.operator, value, right);
  }
  return value;
}

/** A variable or a member, with its object and key evaluated once. */
function referenceTo(
  machine: Machine,
  environment: Environment,
  node: AnyNode,
): { get(): Value; set(value: Value): Value } {
  const isMember = node.type === "MemberExpression";
  if (!isMember && node.type !== "Identifier") refuse(machine, node);
  const object = isMember && evaluate(machine, environment, node.object);
  const key = isMember && keyOf(machine, environment, node.property, node.computed);
  return {
    get: () => (isMember ? getMember(machine, object, key) : readName(machine, environment, node)),
    set(value) {
      machine.at(environment.module, node);
      if (isMember) setMember(machine, object, key, value);
      else assignName(machine, environment, node, value);
      return value;
    },
  };
}

function assignment(machine: Machine, environment: Environment, node: AssignmentExpression): Value {
  const right = (): Value => evaluate(machine, environment, node.right);
  if (node.left.type.endsWith("Pattern")) {
    const value = right();
    assign(machine, environment, node.left, value);
    return value;
  }
  const place = referenceTo(machine, environment, node.left);
  const operator = node.operator.slice(0, -1);
  if (operator === "") return place.set(right());
  if (["&&", "||", "??"].includes(operator))
    return logical(machine, operator, place.get(), () => place.set(right()));
  return place.set(binary(machine, operator, place.get(), right()));
}

/** Evaluates a member or a call, and passes its value and its `this` to `next`, which `?.` may skip. */
function chained(
  machine: Machine,
  environment: Environment,
  node: AnyNode,
  next: (value: Value, self?: Value) => Value,
): Value {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") {
    return next(evaluate(machine, environment, node));
  }
  return chained(
    machine,
    environment,
    "object" in node ? node.object : node.callee,
    (base, self) => {
      const link = (): Value => {
        if (node.type === "CallExpression")
          return next(call(machine, environment, node, base, self));
        const key = keyOf(machine, environment, node.property, node.computed);
        machine.at(environment.module, node);
        const user = environment.module.scopes.parentOf(node);
        const isMethod =
          base instanceof Node &&
          "callee" in user &&
          user.callee === node &&
          isArrayMethod(String(key));
        return next(
          isMethod ? arrayMethod(machine, String(key)) : getMember(machine, base, key),
          base,
        );
      };
      if (!node.optional) return link();
      return machine.flow.choose(
        machine.test(binary(machine, "==", base, null)),
        () => undefined,
        link,
      );
    },
  );
}

function call(
  machine: Machine,
  environment: Environment,
  node: CallExpression | NewExpression,
  callee: Value,
  self?: Value,
): Value {
  const [only] = node.arguments;
  const loop = node.arguments.length === 1 && only.type === "SpreadElement" && overList(callee);
  if (loop) {
    const list = evaluate(machine, environment, only.argument);
    return hasRunTimeLength(machine, list)
      ? callValue(machine, loop, [list])
      : callValue(machine, callee, elementsOf(machine, list));
  }
  const args = listOf(machine, environment, node.arguments);
  machine.at(environment.module, node);
  if (
    node.type === "NewExpression" &&
    !(callee instanceof Builtin && callee.name.endsWith("Array"))
  ) {
    machine.fail(
      "`new` can be compiled only for arrays. Use a plain object, or make this one outside.",
    );
  }
  return callValue(machine, callee, args, self);
}

export function evaluate(machine: Machine, environment: Environment, node: AnyNode): Value {
  const inner = (part: AnyNode): Value => evaluate(machine, environment, part);
  if (node.type === "Literal" && !node.regex && !node.bigint) return node.value as Value;
  machine.at(environment.module, node);
  switch (node.type) {
    case "Identifier":
      return readName(machine, environment, node);
    case "BinaryExpression":
      return arithmetic(machine, environment, node);
    case "MemberExpression":
    case "CallExpression":
      return chained(machine, environment, node, (value) => value);
    case "AssignmentExpression":
      return assignment(machine, environment, node);
    case "UpdateExpression": {
      const place = referenceTo(machine, environment, node.argument);
      const before = place.get();
      const after = place.set(binary(machine, node.operator[0], before, 1));
      return node.prefix ? after : before;
    }
    case "UnaryExpression":
      if (node.operator === "delete")
        machine.fail("`delete` cannot be compiled. Assign `undefined` instead.");
      return unary(machine, node.operator, inner(node.argument));
    case "LogicalExpression":
      return logical(machine, node.operator, inner(node.left), () => inner(node.right));
    case "ConditionalExpression":
      return machine.flow.choose(
        machine.test(inner(node.test)),
        () => inner(node.consequent),
        () => inner(node.alternate),
      );
    case "ArrayExpression":
      return machine.array(listOf(machine, environment, node.elements));
    case "ObjectExpression":
      return objectOf(machine, environment, node);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
      return new Closure(node, environment);
    case "NewExpression":
      return call(machine, environment, node, inner(node.callee));
    case "SequenceExpression":
      return node.expressions.map(inner).pop();
    case "ChainExpression":
      return inner(node.expression);
    case "TemplateLiteral":
      return node.expressions.reduce(
        (text: Value, part, index) =>
          binary(
            machine,
            "+",
            binary(machine, "+", text, inner(part)),
            node.quasis[index + 1].value.cooked,
          ),
        node.quasis[0].value.cooked,
      );
    case "ThisExpression":
      return (
        environment.self ??
        machine.fail("`this` is not known at build time. Copy what you need into a constant first.")
      );
    default:
      return refuse(machine, node);
  }
}
