import { Node, type Primitive } from "../graph/node";
import { topological } from "../graph/order";
import { ANY_KEY } from "../source/writes";
import { arrayMethod } from "./array-methods";
import { callValue } from "./calls";
import { lift } from "./lift";
import type { Machine } from "./machine";
import { isComputed } from "./operators";
import {
  Aggregate,
  Builtin,
  Cell,
  Choice,
  Closure,
  isPrimitive,
  isScalar,
  lower,
  settled,
  TYPED_ARRAYS,
  type TypedArrayKind,
  Unusable,
  type Value,
} from "./values";

/** A run-time index into values that are computed becomes a chain of this many tests at most. */
const MOST_ALTERNATIVES = 64;

export const UNKNOWN_SIZE =
  "The number of variables is not known at build time. Give it as an option, as in `gradientOf(f, { size: 3 })`.";

export const UNKNOWN_LENGTH =
  "The length of this array is known only at run time. Read its elements by index, in a `for` loop. If they are the variables, you may give their number as an option instead: `{ size: 3 }`.";

const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

export function lengthOf(machine: Machine, array: Value): number {
  const length = getMember(machine, array, "length");
  if (typeof length === "number") return length;
  return machine.fail(length instanceof Node ? UNKNOWN_LENGTH : "An array is needed here.");
}

export function elementsOf(machine: Machine, array: Value): Value[] {
  const length = lengthOf(machine, array);
  machine.step(length);
  return Array.from({ length }, (_, index) => getMember(machine, array, index));
}

function hasKnownKeys({ changing, cells, addedKeys }: Aggregate): boolean {
  const mayBeAbsent = (value: Value): boolean =>
    value === undefined ||
    value instanceof Choice ||
    (value instanceof Node && value.op === "select");
  return (
    [...changing.keys()].every((key) => cells.has(key)) &&
    !addedKeys.some((key) => mayBeAbsent(cells.get(key)?.value))
  );
}

export function keysOf(machine: Machine, object: Value): string[] {
  if (!(object instanceof Aggregate) || !hasKnownKeys(object)) {
    return machine.fail("The keys of this object are known only at run time. Name each property.");
  }
  if (object.kind !== "Object") return elementsOf(machine, object).map((_, index) => String(index));
  // Through an object, so that they come in JavaScript's own order.
  return Object.keys(Object.fromEntries(object.cells));
}

/** Whether the running program may have changed a member since the aggregate was made. */
export function isChanging(object: Aggregate, key: string): boolean {
  if (object.changing.size === 0) return false;
  if (object.changing.has(key)) return true;
  const held = object.cells.get(key)?.value;
  const isFixed = key === "length" || held instanceof Closure || held instanceof Builtin;
  return object.changing.has(ANY_KEY) && !isFixed && (object.kind === "Object" || isIndex(key));
}

function keyNode(machine: Machine, key: Value): Node {
  return machine.scalar(typeof key === "string" && isIndex(key) ? Number(key) : key);
}

/** Whether a run-time key is sure to be one that the object has. Our own packages see to that. */
function staysInRange(machine: Machine, object: Aggregate, key: Node): boolean {
  if (machine.module.isLibrary) return true;
  const arms = (node: Node): Node[] => (node.op === "select" ? node.args.slice(1) : []);
  return topological([key], arms).every(
    ({ op, value }) => op === "select" || (op === "constant" && object.cells.has(String(value))),
  );
}

function getAtRunTime(machine: Machine, object: Aggregate, key: Node): Value {
  const { graph, flow, memory } = machine;
  if (object.reference && object.changing.size > 0) return memory.get(object.reference, key);
  const keys = keysOf(machine, object);
  const values = keys.map((each) => getMember(machine, object, each));
  // A local array inside it could still be written, after its copy has been made.
  const isData = (value: Value): boolean =>
    isPrimitive(value) || (value instanceof Aggregate && !!value.reference && !value.isScratch);
  if (values.every(isData)) return memory.get(lift(machine, object, true), key);
  if (machine.loop?.isOptional || keys.length > MOST_ALTERNATIVES) {
    machine.fail(
      `This index is known only at run time, and the array holds more than ${MOST_ALTERNATIVES} computed values. Use a loop whose bounds are known at build time.`,
    );
  }
  return keys.reduceRight(
    (rest: Value, each, index) => {
      const isIt = graph.binary("===", key, keyNode(machine, each));
      return flow.merge(isIt, values[index], rest);
    },
    staysInRange(machine, object, key) ? values.at(-1) : undefined,
  );
}

function getKnown(machine: Machine, object: Aggregate, key: string): Value {
  if (object.reference && isChanging(object, key)) {
    return machine.memory.get(object.reference, keyNode(machine, key));
  }
  const cell = object.cells.get(key);
  if (cell) return machine.read(cell);
  if (object.source && (isIndex(key) || key === "length"))
    return machine.usable(object.source(key));
  if (object.source && !(key in Array.prototype) && !machine.module.isLibrary) {
    machine.fail(
      `The variables come as an array, which has no \`${key}\`. Read them by index, as in \`([x, y]) => x * y\`.`,
    );
  }
  if (object.kind === "Object" || isIndex(key)) return undefined;
  if (object.isTyped && /^(buffer|byte(Length|Offset)|BYTES_PER_ELEMENT)$/.test(key)) {
    const size = TYPED_ARRAYS[object.kind as TypedArrayKind].BYTES_PER_ELEMENT;
    if (key === "buffer") return machine.once(object.base ?? object, () => new Builtin("buffer"));
    if (key === "byteOffset") return 0;
    return key === "byteLength" ? size * lengthOf(machine, object) : size;
  }
  return key in (object.isTyped ? Float64Array : Array).prototype
    ? arrayMethod(machine, key)
    : undefined;
}

function primitiveMember(machine: Machine, object: Primitive, key: string): Value {
  if (object === undefined || object === null) {
    machine.fail(
      `This reads \`${key}\` of ${String(object)}. Check the index, or the argument that is missing.`,
    );
  }
  const member = (object as unknown as Record<string, Primitive | (() => Primitive)>)[key];
  if (typeof member !== "function") return member;
  return new Builtin(key, (args) => {
    const result = args.every(isPrimitive) ? member.apply(object, args as []) : {};
    return isPrimitive(result as Value)
      ? (result as Value)
      : machine.fail(`\`${key}\` cannot be compiled. Call it outside the compiled function.`);
  });
}

function functionMember(machine: Machine, target: Closure | Builtin, key: string): Value {
  if (target instanceof Builtin && target.member) return target.member(key);
  if (key === "call")
    return new Builtin(key, ([self, ...args]) => callValue(machine, target, args, self));
  if (key !== "apply")
    machine.fail(`\`${key}\` cannot be read here. Pass its value as a parameter.`);
  return new Builtin(key, ([self, args]) =>
    callValue(machine, target, elementsOf(machine, args), self),
  );
}

export function getMember(machine: Machine, object: Value, rawKey: Value): Value {
  const key = settled(rawKey);
  if (object instanceof Choice)
    return machine.either(object, (side) => getMember(machine, side, key));
  if (object instanceof Node) {
    if (isComputed(object)) {
      machine.fail(
        "This is a number, so it has no elements. For a function of a vector, use `gradientOf(f)` or name the variables, as in `derivativeOf(f, [0])`.",
      );
    }
    return machine.memory.get(object, keyNode(machine, key));
  }
  if (!isPrimitive(key)) {
    if (object instanceof Aggregate) {
      return object.source?.(key) ?? getAtRunTime(machine, object, machine.scalar(key));
    }
    machine.fail("This key is known only at run time. Choose with `if` or `?:` instead.");
  }
  if (object instanceof Aggregate) return getKnown(machine, object, String(key));
  if (isPrimitive(object)) return primitiveMember(machine, object, String(key));
  return functionMember(machine, object as Closure | Builtin, String(key));
}

/** The value as an array of this kind stores it. */
export function coerce(machine: Machine, kind: Aggregate["kind"], value: Value): Value {
  if (kind === "Object" || kind === "Array") return value;
  if (isPrimitive(value)) return TYPED_ARRAYS[kind].of(value as number)[0];
  const { graph } = machine;
  const node = machine.scalar(value);
  if (kind === "Float64Array") return node.isBoolean ? graph.unary("+", node) : node;
  if (kind === "Float32Array") return graph.call("fround", [node]);
  if (kind === "Uint8ClampedArray") machine.fail("Clamp with `Math.min` and `Math.max` instead.");
  const shift = graph.constant(32 - 8 * TYPED_ARRAYS[kind].BYTES_PER_ELEMENT);
  return lower(
    graph.binary(kind[0] === "U" ? ">>>" : ">>", graph.binary("<<", node, shift), shift),
  );
}

function setKnown(machine: Machine, object: Aggregate, key: string, value: Value): void {
  const { flow } = machine;
  if (object.kind !== "Object" && isIndex(key) && !object.source) {
    const isBeyond = Number(key) >= lengthOf(machine, object);
    if (isBeyond && object.isTyped) return;
    if (isBeyond) flow.set(object.cells.get("length") as Cell, Number(key) + 1);
  } else if (object.kind === "Array" && key === "length") {
    const oldLength = lengthOf(machine, object);
    if (typeof value !== "number") machine.fail("An array's length must be known at build time.");
    for (let index = value; index < oldLength; index++)
      setKnown(machine, object, String(index), undefined);
  } else if (object.isTyped) {
    return;
  }
  const cell = object.cells.get(key) ?? new Cell(object.source?.(key), object.born);
  if (object.kind === "Object" && !object.cells.has(key)) object.addedKeys.push(key);
  object.cells.set(key, cell);
  flow.set(cell, value);
}

function setAtRunTime(machine: Machine, object: Aggregate, key: Node, value: Value): void {
  const keys = keysOf(machine, object);
  if (
    machine.loop?.isOptional ||
    keys.length > MOST_ALTERNATIVES ||
    !(object.isTyped || staysInRange(machine, object, key))
  ) {
    machine.fail(
      "This writes to a local array at an index known only at run time. Use a loop whose bounds are known at build time, or keep a running value in a variable.",
    );
  }
  for (const each of keys) {
    const isIt = machine.graph.binary("===", key, keyNode(machine, each));
    setKnown(
      machine,
      object,
      each,
      machine.flow.merge(isIt, value, getKnown(machine, object, each)),
    );
  }
}

const SHARED =
  "This array or object goes through a run-time loop, or comes from one, and may be shared, so it cannot be written to. Make a new one instead, as in `[a[0] + 1, a[1]]`.";

/** A write to a copy does not reach what it may be the same as, so that must not be read again. */
function unshare(machine: Machine, { twins, source }: Aggregate): void {
  if (!twins) machine.fail(source ? UNKNOWN_LENGTH : SHARED);
  for (const twin of twins) {
    twin.twins = undefined;
    for (const cell of twin.cells.values()) machine.flow.set(cell, new Unusable(SHARED));
  }
}

export function setMember(machine: Machine, object: Value, rawKey: Value, rawValue: Value): void {
  const key = settled(rawKey);
  if (object instanceof Choice) {
    machine.either(object, (side) => void setMember(machine, side, key, rawValue));
  } else if (object instanceof Node) {
    machine.memory.set(object, keyNode(machine, key), rawValue);
  } else if (!(object instanceof Aggregate) || object.isFrozen || !isScalar(key)) {
    machine.fail("This cannot be assigned to. Write to an array or an object that is not frozen.");
  } else {
    if (object.isSealed) unshare(machine, object);
    const value = coerce(machine, object.kind, rawValue);
    if (object.reference && isChanging(object, key instanceof Node ? ANY_KEY : String(key))) {
      machine.memory.set(object.reference, keyNode(machine, key), value);
    } else if (key instanceof Node) setAtRunTime(machine, object, key, value);
    else setKnown(machine, object, String(key), value);
  }
}
