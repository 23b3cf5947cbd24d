import type { Site } from "../errors";
import { Node, type Primitive } from "../graph/node";
import type { Module } from "../source/module";
import type { AnyFunction, Binding } from "../source/scopes";

/**
 * What an expression evaluates to at build time. A `Node` is a value that only the running
 * program knows; it may be an array or an object.
 */
export type Value = Primitive | Node | Aggregate | Closure | Builtin | Choice | Unusable;

/** Something that can be assigned: a variable, an element or a property. */
export class Cell {
  /** While it holds `undefined`, nothing reads it. */
  mayBeUnset = false;

  constructor(
    public value: Value,
    /** When it was made; 0 for what exists before the compiled function is called. */
    public born: number,
    readonly isVariable: boolean = false,
  ) {}
}

export type TypedArrayKind = keyof typeof TYPED_ARRAYS;

export const TYPED_ARRAYS: Record<
  `${"Float64" | "Float32" | `${"Int" | "Uint"}${8 | 16 | 32}` | "Uint8Clamped"}Array`,
  { of(value: number): ArrayLike<number>; BYTES_PER_ELEMENT: number }
> = {
  Float64Array,
  Float32Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint16Array,
  Uint32Array,
  Uint8ClampedArray,
};

/** An array or object whose shape is known at build time. */
export class Aggregate {
  readonly cells: Map<string, Cell> = new Map();
  /** How the running program names it, if it outlives the call. */
  reference?: Node;
  /** The variable whose initializer made it. */
  owner?: Binding;
  /** The keys that the running program may write, which are therefore read at run time. */
  readonly changing: Map<string, Site> = new Map();
  isFrozen = false;
  /** Not `false` once it has a copy, or is one, that a write to it would not reach. */
  readonly sealed: Cell;
  /** All that this copy may be the same object as, if that is known. Then it may be written. */
  twins?: Aggregate[];
  /** The keys that were assigned after it was made, perhaps on one side of a branch only. */
  readonly addedKeys: string[] = [];
  /** It holds nothing from one call to the next. */
  isScratch = false;
  /** The typed array that this is a view of. */
  base?: Aggregate;
  /** Supplies the elements of an array as they are read, and its length. */
  source?: (key: Value) => Value;

  constructor(
    readonly kind: "Object" | "Array" | TypedArrayKind,
    public born: number,
  ) {
    this.sealed = new Cell(false, born);
  }

  get isSealed(): boolean {
    return this.sealed.value !== false;
  }

  get isTyped(): boolean {
    return this.kind in TYPED_ARRAYS;
  }
}

/** The variables of one run of a function or a block. */
export class Environment {
  readonly cells: Map<Binding, Cell> = new Map();
  /** The value of `this`. */
  self: Value;
  /** An initializer has made it, and it lasts for the life of the program. */
  isClaimed = false;

  constructor(
    readonly module: Module,
    readonly parent?: Environment | undefined,
  ) {
    this.self = parent?.self;
  }

  find(binding: Binding): Cell | undefined {
    return this.cells.get(binding) ?? this.parent?.find(binding);
  }
}

export class Closure {
  constructor(
    readonly node: AnyFunction,
    readonly environment: Environment,
  ) {}
}

/** A function or namespace that the compiler itself provides. */
export class Builtin {
  member?: (key: string) => Value;
  /** The names of its parameters, if it can be compiled. */
  parameters?: string[];
  /** It is a compiled function of the form `(out, v, ...data)`. */
  writesOut = false;
  /** It is one of the functions of `Math` that take any number of arguments. */
  isVariadic = false;
  /** The number of variables that it was compiled for. */
  size?: number;
  /** The function that it was compiled from. */
  wrapped?: Value;

  constructor(
    readonly name: string,
    readonly call?: (args: Value[], self: Value) => Value,
  ) {}
}

/** One of two arrays, objects or functions, as a run-time condition decides. */
export class Choice {
  constructor(
    readonly condition: Node,
    readonly yes: Value,
    readonly no: Value,
  ) {}
}

/** What a variable holds when reading it must stop the build. */
export class Unusable {
  constructor(readonly reason: string) {}
}

export const isPrimitive = (value: Value): value is Primitive =>
  value === null || typeof value !== "object";

/** Whether a node can stand for the value. */
export const isScalar = (value: Value): value is Primitive | Node =>
  isPrimitive(value) || value instanceof Node;

export const lower = (node: Node): Value => (node.op === "constant" ? node.value : node);

/** The value itself, if a derivative is being taken at a point known at build time. */
export const settled = (value: Value): Value =>
  value instanceof Node && value.known ? value.known.value : value;
