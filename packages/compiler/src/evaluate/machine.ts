import type { AnyNode } from "acorn";
import type { Padding } from "../emit/function";
import type { Helper } from "../emit/helpers";
import type { Tracking } from "../emit/tracked-nodes";
import { CompileError, LimitError, type Site, type Warning } from "../errors";
import { Graph } from "../graph/graph";
import { Node } from "../graph/node";
import type { Module } from "../source/module";
import type { Project } from "../source/project";
import type { Binding } from "../source/scopes";
import { isComplexPackage } from "./complex-guides";
import { Flow } from "./flow";
import type { RolledLoop } from "./loops";
import { Memory } from "./memory";
import { Aggregate, Cell, Choice, isPrimitive, Unusable, type Value } from "./values";

const MOST_OPERATIONS = 100_000;
const MOST_STEPS = 5_000_000;
const SIZE_ADVICE =
  "To unroll it, pass arrays of fixed length, or give `specialize` the option `sizes`.";

/** What an `input` node stands for, unless it is a parameter or a global. */
export type External =
  | {
      binding: Binding;
      site: Site;
      why: string;
      /** Its initializer is known to make a new object. */ isOwn: boolean;
    }
  /** The text of data that is declared once, beside the compiled function. */
  | { table: string }
  | { helper: Helper };

/** The state of the evaluation of one build-time call. */
export class Machine {
  readonly graph: Graph = new Graph();
  readonly flow: Flow = new Flow(this.graph);
  readonly memory: Memory = new Memory(this);
  readonly warnings: Warning[] = [];
  readonly externals: Map<Node, External> = new Map();
  /** The variables that are declared outside the compiled function. */
  readonly outerCells: Map<Binding, Cell> = new Map();
  /** The exported objects whose contents were taken as they were declared. */
  readonly folded: Map<Binding, Aggregate> = new Map();
  /** The functions that have been inlined. */
  readonly inlined: Set<AnyNode> = new Set();
  /** The run-time tests for equality, which can hide a slope. */
  readonly equalities: Map<Node, Site> = new Map();
  /** The variables that a short point may lack, and how to read what it has in their place. */
  readonly elements: Map<Node, () => Value> = new Map();
  /** Values that are made once and then keep their identity, such as `Math.sin`. */
  readonly singletons: Map<unknown, Value> = new Map();
  /** The run-time loop being built. */
  loop?: RolledLoop;
  /** The module whose code is being evaluated. */
  module: Module;
  /** The place in the user's own code that the evaluation has reached. */
  site: Site;
  /** Those of the function being compiled. */
  parameters: Node[] = [];
  padding?: Padding;
  tracking?: Tracking;
  callDepth = 0;
  derivativeDepth = 0;
  /** Counts the reads of what the running program may change. */
  changingReads = 0;
  /** Nodes that are not due to unrolling: those of derivatives, and of attempts that were dropped. */
  uncounted = 0;
  /** The loops that have had to stay loops. */
  readonly rolled: Set<AnyNode> = new Set();
  private steps = 0;

  constructor(
    readonly project: Project,
    /** The call to microcalc/compile. */
    readonly root: Site,
  ) {
    this.module = root.module;
    this.site = root;
  }

  /** Notes where errors belong. In our own packages, that stays the user's call. */
  at(module: Module, node: AnyNode): void {
    this.module = module;
    if (!module.isLibrary) this.graph.site = this.site = { module, node };
  }

  fail(message: string): never {
    if (!this.module.isLibrary) throw new CompileError(message, this.site);
    // Our packages loop at run time only over arrays of unknown length.
    const advice = this.loop && !message.includes("size") ? ` ${SIZE_ADVICE}` : "";
    throw new CompileError(`In this call to microcalc: ${message}${advice}`, this.site);
  }

  step(count = 1): void {
    const operations = this.graph.size - this.uncounted;
    if ((this.steps += count) <= MOST_STEPS && operations <= MOST_OPERATIONS) return;
    const limit =
      operations > MOST_OPERATIONS
        ? `unrolls to more than ${MOST_OPERATIONS.toLocaleString("en")} operations`
        : `takes more than ${MOST_STEPS.toLocaleString("en")} steps at build time`;
    throw new LimitError(
      `This ${limit}. Pass the loop's bound, or its array, as a data parameter: then it stays a loop.`,
      this.site,
    );
  }

  /** Returns a function which declares the nodes made from now until then to be dropped. */
  attempt(): () => void {
    const counted = this.graph.size - this.uncounted;
    return () => void (this.uncounted = this.graph.size - counted);
  }

  /** Returns a function which undoes all that is evaluated from now until then. */
  checkpoint(): () => void {
    const { flow, memory, loop, module, site } = this;
    const { log } = memory;
    const [start, logged] = [flow.checkpoint(), log.length];
    return () => {
      flow.restore(start);
      log.length = logged;
      memory.log = log;
      Object.assign(this, { loop, module, site });
    };
  }

  /** Whether `first` is the first argument of the function being compiled, not of one that it calls. */
  isOutermost(first: Value): boolean {
    return first === this.parameters[0] && this.callDepth === 0;
  }

  once<Kind extends Value>(key: unknown, make: () => Kind): Kind {
    if (!this.singletons.has(key)) this.singletons.set(key, make());
    return this.singletons.get(key) as Kind;
  }

  usable(value: Value): Value {
    return value instanceof Unusable ? this.fail(value.reason) : value;
  }

  read(cell: Cell): Value {
    return this.flow.refine(this.usable(cell.value));
  }

  /** The node for a value that an operator takes. */
  scalar(value: Value): Node {
    if (value instanceof Node) return value;
    if (isPrimitive(value)) return this.graph.constant(value);
    return this.fail("A number is needed here, not an array, an object or a function.");
  }

  /** Whether the value is truthy, or the condition that tells at run time. */
  test(value: Value): Node | boolean {
    let condition: Value = !!value;
    if (value instanceof Choice) {
      condition = this.flow.merge(value.condition, this.test(value.yes), this.test(value.no));
    } else if (value instanceof Node) {
      const node = this.graph.unary("!!", value);
      if (node.op === "constant") return !!node.value;
      if (node !== value) this.noteEquality(node);
      condition = node;
    }
    return this.flow.refine(condition) as Node | boolean;
  }

  noteEquality(test: Node): void {
    if (!isComplexPackage(this.module) && !this.equalities.has(test))
      this.equalities.set(test, this.site);
  }

  /** Applies `use` to each of the things that the value may be. */
  either(choice: Choice, use: (value: Value) => Value): Value {
    const condition = this.test(choice.condition);
    return this.flow.choose(
      condition,
      () => use(choice.yes),
      () => use(choice.no),
    );
  }

  aggregate(kind: Aggregate["kind"], entries: Iterable<[string, Value]> = []): Aggregate {
    const made = new Aggregate(kind, this.flow.time++);
    for (const [key, value] of entries) made.cells.set(key, new Cell(value, made.born));
    return made;
  }

  array(elements: Value[], kind: Aggregate["kind"] = "Array"): Aggregate {
    this.step(elements.length);
    const entries = elements.map((value, index): [string, Value] => [String(index), value]);
    return this.aggregate(kind, [...entries, ["length", elements.length]]);
  }
}
