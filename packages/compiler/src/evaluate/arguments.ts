import { Node } from "../graph/node";
import { whyUnknown } from "./calls";
import type { Machine } from "./machine";
import { elementsOf, getMember, keysOf } from "./members";
import { MOST_VARIABLES } from "./point";
import { Aggregate, Builtin, Closure, type Value } from "./values";

export interface Options {
  size?: number;
  order?: "row" | "column";
  sizes?: (number | undefined)[];
}

export function countOf(machine: Machine, value: Value, what: string, most: number): number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most
    ? value
    : machine.fail(`${what} must be a whole number from 0 to ${most} that is known at build time.`);
}

export function optionsOf(machine: Machine, given: Value, allowed: (keyof Options)[]): Options {
  if (given === undefined) return {};
  const isObject = given instanceof Aggregate && given.kind === "Object";
  if (!isObject || keysOf(machine, given).some((key) => !allowed.includes(key as "size"))) {
    machine.fail(
      `The options must be an object that is known at build time, with only: ${allowed.join(", ")}.`,
    );
  }
  const [size, order, sizes] = ["size", "order", "sizes"].map((key) =>
    getMember(machine, given, key),
  );
  if (order !== undefined && order !== "row" && order !== "column") {
    machine.fail('`order` must be "row" or "column".');
  }
  const sizeOf = (value: Value): number | undefined =>
    value === undefined ? undefined : countOf(machine, value, "A size", MOST_VARIABLES);
  return {
    size: sizeOf(size),
    order,
    sizes: sizes === undefined ? undefined : elementsOf(machine, sizes).map(sizeOf),
  };
}

/** Names for the parameters of a function that is to be compiled. */
export function parametersOf(machine: Machine, f: Value): string[] {
  if (f instanceof Builtin && f.parameters) return f.parameters;
  if (!(f instanceof Closure)) {
    const why = f instanceof Node ? whyUnknown(machine, f) : "";
    return machine.fail(
      `The first argument must be a function that is known at build time.${why} Write it in place, or name a constant function.`,
    );
  }
  return f.node.params.map((parameter) => {
    if (parameter.type === "RestElement") {
      machine.at(f.environment.module, parameter);
      machine.fail("A rest parameter would allocate. Name each parameter, or take an array.");
    }
    const name = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    return name.type === "Identifier" ? name.name : "v";
  });
}
