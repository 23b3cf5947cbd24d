import { Carried, type Effect, isConstant, Loop, type Node, type Store } from "../graph/node";
import { topological } from "../graph/order";
import { conjunction, type Path } from "../graph/path";
import { isFunction } from "../source/scopes";
import { lift } from "./lift";
import type { External, Machine } from "./machine";
import { Cell, type Value } from "./values";

/** Run-time memory that a cell stands for, and what it held when the function was called. */
interface Place {
  object: Node;
  key?: Node;
  initial: Node;
}

/** What is known of one run-time array or object. */
interface Contents {
  cells: Map<string, Cell>;
  /** Not `false` once a key known at build time has been written. */
  isWritten: Cell;
  /** Not `false` once a key known only at run time has been written. */
  isScattered: Cell;
  /** The source reads it under no condition, so it must exist. */
  isCertain: boolean;
}

/** The writes of one run of a function or of a loop's body, in order. */
export type Log = (Loop | (Omit<Store, "when" | "value"> & { value: Value; path: Path }))[];

export const rootOf = (node: Node): Node => (node.op === "member" ? rootOf(node.args[0]) : node);

/**
 * Arrays, objects and variables that exist only at run time. A write to a known key is held back
 * until the end, after every read, which is what lets an output be an input too.
 */
export class Memory {
  log: Log = [];
  /** A check for overlapping arrays was dropped, which is right only while writes are held back. */
  assumesHeldWrites = false;
  readonly loopLogs: Map<Loop, Log> = new Map();
  private readonly contents = new Map<Node, Contents>();
  private readonly places = new Map<Cell, Place>();

  constructor(private readonly machine: Machine) {}

  /** A cell for memory that must get the cell's last value, if it changes. */
  cellFor(place: Place): Cell {
    const cell = new Cell(place.initial, 0);
    this.places.set(cell, place);
    return cell;
  }

  private contentsOf(object: Node): Contents {
    let contents = this.contents.get(object);
    contents ??= {
      cells: new Map(),
      isWritten: new Cell(false, 0),
      isScattered: new Cell(false, 0),
      isCertain: false,
    };
    this.contents.set(object, contents);
    return contents;
  }

  private cellAt(object: Node, key: Node): Cell {
    const { cells } = this.contentsOf(object);
    const initial = this.machine.graph.member(object, key);
    const cell = cells.get(String(key.value)) ?? this.cellFor({ object, key, initial });
    cells.set(String(key.value), cell);
    return cell;
  }

  /** Takes an array's length as given. */
  assumeLength(object: Node, length: number): void {
    this.contentsOf(object).cells.set("length", new Cell(length, 0));
    this.contentsOf(object).isCertain = true;
  }

  /** The parameters and the captured variables that have been used as arrays or objects. */
  inputs(): Node[] {
    const { parameters, externals } = this.machine;
    return [...this.contents.keys()].filter(
      (object) => parameters.includes(object) || "binding" in (externals.get(object) ?? {}),
    );
  }

  /** Those that a caller may leave out, where the conditions for reading them fail. */
  optionalInputs(): Set<Node> {
    const isMade = (external?: External): boolean =>
      !!external && "isOwn" in external && external.isOwn;
    return new Set(
      this.inputs().filter(
        (input) => !this.contentsOf(input).isCertain && !isMade(this.machine.externals.get(input)),
      ),
    );
  }

  /**
   * A read that could throw, had the source not tested something first, carries the conditions that
   * the source reads it under. On Espruino a typed array throws at a negative index.
   */
  private load(object: Node, key: Node): Node {
    const { graph, flow, tracking } = this.machine;
    if (flow.path.length === 0) this.contentsOf(object).isCertain = true;
    // What lies past the end of an array is no tracked number, and would fail the tracker.
    const isItsLength = ({ args }: Node): boolean =>
      object === tracking?.params && args[0] === object && isConstant(args[1], "length");
    const tests = (node: Node, depth: number): boolean =>
      node.op === "member"
        ? isItsLength(node)
        : depth > 0 && node.args.some((arg) => arg === object || tests(arg, depth - 1));
    const isSafe =
      key.op === "constant" && object.op === "input" && !flow.path.some((step) => tests(step, 4));
    return graph.member(object, key, isSafe ? undefined : conjunction(graph, flow.path));
  }

  get(object: Node, key: Node): Value {
    const { machine } = this;
    const { isWritten, isScattered } = this.contentsOf(object);
    machine.changingReads++;
    const scattered = isScattered.value;
    const isEarlierPass = scattered instanceof Carried && key.scope === scattered.loop;
    const isStale =
      (scattered !== false && !isEarlierPass && !isConstant(key, "length")) ||
      (key.op !== "constant" && isWritten.value !== false);
    if (isStale) {
      machine.fail(
        "This reads an array that the function has written, and one of the two indexes is known only at run time. Keep the value in a local variable instead.",
      );
    }
    if (key.op !== "constant") return this.load(object, key);
    const cell = this.cellAt(object, key);
    const value = machine.read(cell);
    return value === this.places.get(cell)?.initial ? this.load(object, key) : value;
  }

  set(object: Node, key: Node, value: Value): void {
    const { machine } = this;
    const { flow } = machine;
    const { isWritten, isScattered } = this.contentsOf(object);
    if (object.op !== "input" && (object.op !== "member" || object.args[1].op !== "constant")) {
      machine.fail(
        "This writes to an array or object that is chosen at run time. Write to a parameter or a variable by its name.",
      );
    }
    if (key.op === "constant") flow.set(this.cellAt(object, key), value);
    else if (machine.derivativeDepth > 0) {
      machine.fail(
        "A differentiated function cannot write to an array at an index known only at run time. Keep a running value in a variable instead.",
      );
    }
    flow.set(key.op === "constant" ? isWritten : isScattered, true);
    const path = flow.path.slice(machine.loop?.depth ?? 0);
    this.log.push({ object, key, value, path, rank: machine.graph.size });
  }

  /** Leaves an array as it was. The reads so far have seen the writes, as if it were a copy. */
  forgetWrites(object: Node): void {
    for (const cell of this.contentsOf(object).cells.values()) this.places.delete(cell);
  }

  private writesIn(log: Log): Exclude<Log[number], Loop>[] {
    return log.flatMap((entry) =>
      entry instanceof Loop ? this.writesIn(this.loopLogs.get(entry) ?? []) : entry,
    );
  }

  private effectsOf(log: Log, scattered: Set<Node>): Effect[] {
    const { machine } = this;
    return log.flatMap((entry): Effect[] => {
      if (entry instanceof Loop) {
        entry.effects = this.effectsOf(this.loopLogs.get(entry) ?? [], scattered);
        return entry.effects.length > 0 ? [entry] : [];
      }
      if (!scattered.has(entry.object)) return [];
      const when = conjunction(machine.graph, entry.path);
      return [{ ...entry, value: lift(machine, entry.value), when }];
    });
  }

  /** Splits off the cases in which `value` is still `initial`, and so need not be stored. */
  private change(value: Node, initial: Node): { value: Node; when: Node } {
    const { graph } = this.machine;
    const arms = (node: Node): Node[] => (node.op === "select" ? node.args.slice(1) : []);
    const changes = new Map<Node, { value: Node; when: Node }>();
    for (const node of topological([value], arms)) {
      const [yes, no] = arms(node).map((arm) => changes.get(arm));
      if (!yes || !no) {
        changes.set(node, { value: node, when: graph.constant(node !== initial) });
        continue;
      }
      const [condition] = node.args;
      const stored = [yes, no].filter(({ when }) => !isConstant(when, false));
      changes.set(node, {
        value: stored.length === 1 ? stored[0].value : graph.select(condition, yes.value, no.value),
        when: graph.select(condition, yes.when, no.when),
      });
    }
    return changes.get(value) as { value: Node; when: Node };
  }

  /** Whether only the inlined functions can see what is stored. */
  isPrivate({ object, key }: Store): boolean {
    const { externals, inlined } = this.machine;
    const external = externals.get(rootOf(object));
    if (!external || !("binding" in external)) return false;
    const { module, references } = external.binding;
    return (
      (external.isOwn || !key) &&
      module.exportedNames(external.binding).length === 0 &&
      references.every((use) => inlined.has(module.scopes.enclosing(use, isFunction) ?? use))
    );
  }

  /** The writes that happen in order, and those that were held back. */
  finish(): { effects: Effect[]; stores: Store[] } {
    const dynamic = this.writesIn(this.log).filter(({ key }) => key?.op !== "constant");
    const scattered = new Set(dynamic.map(({ object }) => object));
    if (scattered.size > 0 && this.assumesHeldWrites) {
      this.machine.fail(
        "The lengths of the arrays must be known at build time. Give `specialize` the option `sizes`.",
      );
    }
    const stores = [...this.places].flatMap(([cell, { object, key, initial }]) => {
      if (cell.value === initial || (key && scattered.has(object))) return [];
      return { object, key, ...this.change(lift(this.machine, cell.value), initial) };
    });
    return { effects: this.effectsOf(this.log, scattered), stores };
  }
}
