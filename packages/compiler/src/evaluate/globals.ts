import type { Graph } from "../graph/graph";
import { Node } from "../graph/node";
import { GLOBAL_PREDICATES, mathFunction } from "../graph/operators";
import { callValue } from "./calls";
import { hasRunTimeLength, lazyArray } from "./lazy-array";
import type { Machine } from "./machine";
import { coerce, elementsOf, getMember, keysOf, setMember } from "./members";
import { isComputed } from "./operators";
import {
  Aggregate,
  Builtin,
  Choice,
  isPrimitive,
  isScalar,
  lower,
  TYPED_ARRAYS,
  type TypedArrayKind,
  type Value,
} from "./values";

type Call = (args: Value[]) => Value;

const VARIADIC = ["min", "max", "hypot"];
/** All the arguments of one call are held at once. */
const MOST_SIDES = 16;
const TWO_ARGUMENTS = [...VARIADIC, "pow", "powi", "atan2", "imul"];

/** In a chain of calls, a pair of zeros would be a kink, though the whole length is smooth there. */
function hypot(graph: Graph, sides: Node[]): Node {
  if (sides.length === 1) return graph.call("abs", sides);
  let length = graph.call("hypot", sides.slice(0, MOST_SIDES));
  for (let next = MOST_SIDES; next < sides.length; next += MOST_SIDES) {
    length = graph.call("hypot", [length, ...sides.slice(next, next + MOST_SIDES)]);
  }
  return length;
}

function callMath(machine: Machine, name: string, given: Value[], isPortable: boolean): Value {
  const isVariadic = VARIADIC.includes(name) && !isPortable;
  const count = TWO_ARGUMENTS.includes(name) ? 2 : 1;
  // `v.map(Math.exp)` passes an index and the array too.
  const args = isVariadic ? given : given.slice(0, count);
  if (args.every(isPrimitive)) return mathFunction(name)(...(args as number[]));
  const { graph } = machine;
  const nodes = args.map((arg) => machine.scalar(arg));
  if (isVariadic) {
    if (name === "hypot") return lower(hypot(graph, nodes));
    return lower(nodes.reduce((a, b) => graph.call(name, [a, b])));
  }
  return nodes.length < count ? NaN : lower(graph.call(name, nodes, isPortable));
}

export function mathBuiltin(machine: Machine, name: string, isPortable = false): Builtin {
  if (name === "random") {
    machine.fail(
      "`Math.random` has no fixed value. Call it outside, and pass the number as a parameter.",
    );
  }
  if (typeof mathFunction(name) !== "function") machine.fail(`There is no function \`${name}\`.`);
  return machine.once(`${name} ${isPortable}`, () => {
    const builtin = new Builtin(name, (args) => callMath(machine, name, args, isPortable));
    builtin.parameters = TWO_ARGUMENTS.includes(name) ? ["x", "y"] : ["x"];
    builtin.isVariadic = VARIADIC.includes(name) && !isPortable;
    return builtin;
  });
}

function namespace(
  machine: Machine,
  name: string,
  members: Record<string, Call | number>,
  call?: Call,
): Builtin {
  const builtin = new Builtin(name, call);
  builtin.member = (key) => {
    if (!Object.hasOwn(members, key)) {
      machine.fail(
        `\`${name}.${key}\` cannot be compiled. Write it out with a loop, or use it outside the compiled function.`,
      );
    }
    const member = members[key];
    return typeof member === "number" ? member : new Builtin(key, member);
  };
  return builtin;
}

function numberNamespace(machine: Machine): Builtin {
  const { graph } = machine;
  const constants = Object.getOwnPropertyNames(Number)
    .filter((key) => /^[A-Z]/.test(key))
    .map((key) => [key, Number[key as "NaN"]]);
  const test =
    (name: "isFinite" | "isNaN"): Call =>
    ([x]) =>
      !isScalar(x) || isPrimitive(x) ? Number[name](x) : lower(graph.call(name, [x]));
  const isInteger: Call = ([x]) =>
    !isScalar(x) || isPrimitive(x)
      ? Number.isInteger(x)
      : lower(
          graph.and(graph.call("isFinite", [x]), graph.binary("===", graph.call("floor", [x]), x)),
        );
  const members = {
    ...Object.fromEntries(constants),
    isFinite: test("isFinite"),
    isNaN: test("isNaN"),
    isInteger,
  };
  return namespace(machine, "Number", members, ([x]) => lower(graph.unary("+", machine.scalar(x))));
}

function arrayNamespace(machine: Machine, kind: "Array" | TypedArrayKind): Builtin {
  const of: Call = (elements) =>
    machine.array(
      elements.map((each) => coerce(machine, kind, each)),
      kind,
    );
  const from: Call = ([source, map]) => {
    if (hasRunTimeLength(machine, source)) {
      const element = (index: Value): Value => {
        const each = getMember(machine, source, index);
        return coerce(machine, kind, map ? callValue(machine, map, [each, index]) : each);
      };
      return lazyArray(machine, getMember(machine, source, "length"), element);
    }
    const elements = elementsOf(machine, source);
    return of(
      map ? elements.map((each, index) => callValue(machine, map, [each, index])) : elements,
    );
  };
  const construct: Call = (args) => {
    const [first = 0] = args;
    if (kind === "Array" && (args.length !== 1 || !isScalar(first))) return of(args);
    if (first instanceof Aggregate) return from([first]);
    if (typeof first !== "number" || !Number.isInteger(first) || first < 0) {
      return machine.fail(
        "A new array's length must be a whole number that is known at build time. Make the array outside, and pass it as a parameter.",
      );
    }
    machine.step(first);
    return machine.array(
      Array.from({ length: first }, () => (kind === "Array" ? undefined : 0)),
      kind,
    );
  };
  const isArray: Call = ([value]) =>
    value instanceof Choice
      ? machine.either(value, (side) => isArray([side]))
      : !(value instanceof Node) || isComputed(value)
        ? value instanceof Aggregate && value.kind === "Array"
        : machine.fail(
            "What kind of value this is, only the running program knows. Test it outside the compiled function.",
          );
  return namespace(machine, kind, { of, from, isArray }, construct);
}

function objectNamespace(machine: Machine): Builtin {
  const each =
    (item: (key: string, value: Value) => Value): Call =>
    ([object]) =>
      machine.array(
        keysOf(machine, object).map((key) => item(key, getMember(machine, object, key))),
      );
  return namespace(machine, "Object", {
    keys: each((key) => key),
    values: each((_, value) => value),
    entries: each((key, value) => machine.array([key, value])),
    freeze([object]) {
      if (object instanceof Aggregate) object.isFrozen = true;
      return object;
    },
    assign([target, ...sources]) {
      for (const source of sources.filter((value) => !isPrimitive(value))) {
        for (const key of keysOf(machine, source))
          setMember(machine, target, key, getMember(machine, source, key));
      }
      return target;
    },
  });
}

function makeGlobal(machine: Machine, name: string): Value {
  if (Object.hasOwn(GLOBAL_PREDICATES, name)) return mathBuiltin(machine, name);
  if (name === "Array" || Object.hasOwn(TYPED_ARRAYS, name))
    return arrayNamespace(machine, name as "Array");
  if (name === "Number") return numberNamespace(machine);
  if (name === "Object") return objectNamespace(machine);
  if (name === "Boolean") return new Builtin(name, ([value]) => machine.test(value));
  if (name !== "Math") return machine.graph.input(name);
  const math = new Builtin(name);
  math.member = (key) => {
    const member = Math[key as "PI"];
    return typeof member === "number" ? member : mathBuiltin(machine, key);
  };
  return math;
}

/** The value of a name that no module declares. */
export function globalValue(machine: Machine, name: string): Value {
  if (name === "undefined") return undefined;
  if (name === "NaN" || name === "Infinity") return Number(name);
  if (name === "arguments") machine.fail("`arguments` cannot be compiled. Name each parameter.");
  // Our packages look for Espruino's native helpers, and have a plain way for when there are none.
  if (name === "E" && machine.module.isLibrary) return undefined;
  const value = machine.once(`global ${name}`, () => makeGlobal(machine, name));
  if (isScalar(value)) machine.changingReads++;
  return value;
}
