import type { AnyNode, Expression, Identifier, Property } from "acorn";
import { Node } from "../graph/node";
import { type Binding, isFunction } from "../source/scopes";
import { assignName } from "./bindings";
import { evaluate } from "./expressions";
import { binary } from "./operators";
import type { Machine } from "./machine";
import { elementsOf, getMember, keysOf, setMember } from "./members";
import { type Environment, isPrimitive, type Value } from "./values";

/** The key of a member expression or a property. */
export function keyOf(
  machine: Machine,
  environment: Environment,
  key: AnyNode,
  isComputed: boolean,
): Value {
  return !isComputed && "name" in key
    ? (key.name as string)
    : evaluate(machine, environment, key as Expression);
}

export function knownKeyOf(
  machine: Machine,
  environment: Environment,
  property: Pick<Property, "key" | "computed">,
): string {
  const key = keyOf(machine, environment, property.key, property.computed);
  return isPrimitive(key)
    ? String(key)
    : machine.fail("A property's name must be known at build time.");
}

function match(
  machine: Machine,
  environment: Environment,
  pattern: AnyNode,
  value: Value,
  bind: (name: Identifier, value: Value) => void,
): void {
  const into = (part: AnyNode, piece: Value): void =>
    match(machine, environment, part, piece, bind);
  if (pattern.type === "Identifier") return bind(pattern, value);
  machine.at(environment.module, pattern);
  if (pattern.type === "MemberExpression") {
    const object = evaluate(machine, environment, pattern.object as Expression);
    setMember(
      machine,
      object,
      keyOf(machine, environment, pattern.property, pattern.computed),
      value,
    );
  } else if (pattern.type === "AssignmentPattern") {
    // A helper's default is for its other callers: it does not make a variable optional.
    const isGiven =
      value instanceof Node &&
      machine.elements.has(value) &&
      isFunction(environment.module.scopes.parentOf(pattern));
    const isMissing = !isGiven && machine.test(binary(machine, "===", value, undefined));
    const fallback = (): Value => evaluate(machine, environment, pattern.right);
    into(
      pattern.left,
      machine.flow.choose(isMissing, fallback, () => value),
    );
  } else if (pattern.type === "ArrayPattern") {
    pattern.elements.forEach((element, index) => {
      if (element?.type === "RestElement") {
        into(element.argument, machine.array(elementsOf(machine, value).slice(index)));
      } else if (element) {
        into(element, getMember(machine, value, index));
      }
    });
  } else if (pattern.type === "ObjectPattern") {
    const taken: string[] = [];
    for (const part of pattern.properties) {
      if (part.type === "Property") {
        taken.push(knownKeyOf(machine, environment, part));
        into(part.value, getMember(machine, value, taken.at(-1)));
      } else {
        const rest = keysOf(machine, value).filter((key) => !taken.includes(key));
        into(
          part.argument,
          machine.aggregate(
            "Object",
            rest.map((key) => [key, getMember(machine, value, key)]),
          ),
        );
      }
    }
  }
}

/** Makes a new variable for each name of the pattern. */
export function declare(
  machine: Machine,
  environment: Environment,
  pattern: AnyNode,
  value: Value,
): void {
  match(machine, environment, pattern, value, (name, piece) => {
    environment.cells.set(
      environment.module.scopes.bindingOf(name) as Binding,
      machine.flow.cell(piece),
    );
  });
}

export function assign(
  machine: Machine,
  environment: Environment,
  pattern: AnyNode,
  value: Value,
): void {
  match(machine, environment, pattern, value, (name, piece) =>
    assignName(machine, environment, name, piece),
  );
}
