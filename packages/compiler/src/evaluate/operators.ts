import { isUnary, Node, numberOf } from "../graph/node";
import { BINARY, UNARY } from "../graph/operators";
import { lift } from "./lift";
import type { Machine } from "./machine";
import { Aggregate, Choice, isPrimitive, isScalar, lower, type Value } from "./values";

/** Whether a run-time value is surely a number or a boolean, as the result of arithmetic is. */
export function isComputed(node: Node, depth = 3): boolean {
  if (node.op === "select")
    return depth > 0 && node.args.slice(1).every((arm) => isComputed(arm, depth - 1));
  return (
    numberOf(node) !== undefined ||
    (/^(unary|binary|call|variable|guided)$/.test(node.op) && node.value !== "typeof")
  );
}

function areSame(machine: Machine, operator: string, a: Value, b: Value): Value {
  if (b instanceof Choice && !(a instanceof Choice)) return areSame(machine, operator, b, a);
  if (a instanceof Choice) return machine.either(a, (side) => areSame(machine, operator, side, b));
  if (isPrimitive(a) && isPrimitive(b)) return BINARY[operator]?.(a as number, b as number);
  const [node, other] = a instanceof Node ? [a, b] : [b, a];
  if (!(node instanceof Node)) {
    const areCopies = a !== b && [a, b].every((each) => each instanceof Aggregate && each.isSealed);
    return areCopies
      ? machine.fail(
          "Only the running program knows whether these are one object. Compare their numbers.",
        )
      : a === b;
  }
  const element =
    (other ?? null) === null && !machine.module.isLibrary && machine.elements.get(node);
  if (element) return areSame(machine, operator, element(), other);
  const isObject = !isScalar(other);
  if (isComputed(node) && (isObject || other === undefined || other === null)) return false;
  if (isObject && !(other instanceof Aggregate && other.reference)) return false;

  const test = machine.graph.binary(operator, lift(machine, a), lift(machine, b));
  const isFinitePoint = other instanceof Node ? other !== node : Number.isFinite(other);
  if (isFinitePoint) machine.noteEquality(isUnary(test, "!") ? test.args[0] : test);
  return lower(test);
}

export function unary(machine: Machine, operator: string, value: Value): Value {
  if (operator === "void") return undefined;
  if (operator === "!") {
    const holds = machine.test(value);
    return holds instanceof Node ? lower(machine.graph.not(holds)) : !holds;
  }
  if (isPrimitive(value)) return UNARY[operator]?.(value as number);
  if (value instanceof Choice)
    return machine.either(value, (side) => unary(machine, operator, side));
  if (operator === "typeof" && !(value instanceof Node))
    return value instanceof Aggregate ? "object" : "function";
  const node = machine.scalar(value);
  if (operator === "typeof" && isComputed(node)) return node.isBoolean ? "boolean" : "number";
  return lower(machine.graph.unary(operator, node));
}

export function binary(machine: Machine, operator: string, a: Value, b: Value): Value {
  const compute = BINARY[operator];
  if (!compute) {
    return machine.fail(`\`${operator}\` cannot be compiled. Test a property's value instead.`);
  }
  if (isPrimitive(a) && isPrimitive(b)) return compute(a as number, b as number);
  if (operator[0] === "=") return areSame(machine, operator, a, b);
  if (operator[0] === "!")
    return unary(machine, "!", areSame(machine, `=${operator.slice(1)}`, a, b));
  if (typeof a === "string" || typeof b === "string") {
    machine.fail("Text made at run time would allocate. Build it outside the compiled function.");
  }
  return lower(machine.graph.binary(operator, machine.scalar(a), machine.scalar(b)));
}
