import type { Site } from "../errors";

export type Primitive = number | boolean | string | null | undefined;

export type Operation =
  | "constant"
  /** A parameter, a captured variable or a table; `value` is the text that names it. */
  | "input"
  /** A copy of its operand, with respect to which a derivative is taken. */
  | "variable"
  /** The value of its first operand, with the slopes of its second. */
  | "guided"
  | "member"
  | "unary"
  | "binary"
  /** `value` is the function's name. */
  | "call"
  /** Condition, value if true, value if false. Only the chosen one need be computed. */
  | "select"
  /** An array or object; `value` is its text, with `\0` in the place of each operand. */
  | "literal"
  | "loop"
  | "carried"
  | "exit";

/** A pure value in the expression graph. Equal expressions are one node. */
export class Node {
  /** Where the node belongs in program order. A derivative ranks with what it came from. */
  rank: number;
  /** The innermost run-time loop in which the value changes. */
  scope?: Loop;
  /** The value, if it is known although it depends on a `variable`. */
  known?: { value: Primitive };
  site?: Site;
  isBoolean = false;
  /** A call that goes to microcalc/math rather than to `Math`. */
  isPortable = false;
  /** A product with a known zero, which a sum may drop. */
  isVanishing = false;
  /** It must be computed just as it is written. */
  isExact = false;
  /** It was first made for a derivative, not by the source. */
  isDerived = false;

  constructor(
    readonly id: number,
    readonly op: Operation,
    readonly value: Primitive,
    readonly args: Node[],
  ) {
    this.rank = id;
  }
}

/** A write to run-time memory: `object[key] = value`, or `object = value` without a key. */
export interface Store {
  object: Node;
  key?: Node;
  value: Node;
  when: Node;
  /** Its place in program order, if it cannot wait until the end. */
  rank?: number;
}

export type Effect = Store | Loop;

/** `while (test)`, which updates all of its carried variables at once after each pass. */
export class Loop extends Node {
  test!: Node;
  /** Whether the source reaches the loop. Where it does not, the loop might never end. */
  guard!: Node;
  effects: Effect[] = [];
  readonly depth: number;

  constructor(id: number, parent: Loop | undefined) {
    super(id, "loop", undefined, []);
    this.scope = parent;
    this.depth = (parent?.depth ?? 0) + 1;
  }
}

/** A loop variable, as it is at the start of a pass. */
export class Carried extends Node {
  initial!: Node;
  next!: Node;
  /** Its value once the loop has ended. */
  readonly exit: Exit;

  constructor(
    id: number,
    readonly loop: Loop,
    /** How many derivatives lie between it and a variable of the source. */
    readonly order: number,
  ) {
    super(id, "carried", undefined, []);
    this.scope = loop;
    this.exit = new Exit(id + 1, this);
  }
}

export class Exit extends Node {
  constructor(
    id: number,
    readonly carried: Carried,
  ) {
    super(id, "exit", undefined, [carried.loop]);
    this.scope = carried.loop.scope;
  }
}

export const isConstant = (node: Node, value: Primitive): boolean =>
  node.op === "constant" && node.value === value;

export const isUnary = (node: Node, operator: string): boolean =>
  node.op === "unary" && node.value === operator;

export const isBinary = (node: Node, operator: string): boolean =>
  node.op === "binary" && node.value === operator;

export const isZero = (node: Node): boolean => node.isVanishing || isConstant(node, 0);

export const numberOf = (node: Node): number | undefined =>
  node.op === "constant" && typeof node.value === "number" ? node.value : undefined;

export function operandsOfEffect(effect: Effect): Node[] {
  if (effect instanceof Loop) return [effect];
  const { object, key, value, when } = effect;
  return key ? [when, object, key, value] : [when, value];
}
