import type { Graph } from "../graph/graph";
import { isBinary, Node, numberOf } from "../graph/node";
import { disjunction, learn, type Path, sharedLength, unite } from "../graph/path";
import { Cell, Choice, isScalar, lower, Unusable, type Value } from "./values";

/** The cells as one way through the code has left them. */
interface Snapshot {
  path: Path;
  changes: Map<Cell, Value>;
  time: number;
}

type Decision = Snapshot | { condition: Node; yes: Decision; no: Decision };

/** Where a `return`, `break` or `continue` goes. */
export class Target {
  readonly arrivals: Snapshot[] = [];
  /** A jump has come that no run-time condition decides. */
  isReached = false;
  mark = 0;
  path: Path = [];
}

/** A state of the evaluation to go back to. */
export interface Checkpoint {
  mark: number;
  path: Path;
  jumps: number;
}

/** Whether control goes on to the next statement. */
export type Step = () => boolean;

const NO_VALUE = Symbol("no value");

/**
 * The length of an array, from the sides of an equality such as `a.length + 1 === 3`. Only a length
 * may be replaced by what it equals: another number would lose its slope.
 */
function lengthFrom(sides: Node[]): [Node, number] | undefined {
  const [a, b] = sides[0].op === "constant" ? [sides[1], sides[0]] : sides;
  const total = numberOf(b);
  const [length, extra] = isBinary(a, "+") ? [a.args[0], numberOf(a.args[1])] : [a, 0];
  const isLength = length.op === "member" && length.args[1].value === "length";
  return isLength && total !== undefined && extra !== undefined
    ? [length, total - extra]
    : undefined;
}

/**
 * Follows both sides of run-time conditions. Every assignment goes in a journal, so that one side
 * can be undone before the other runs; where they meet, cells that differ get a `select`.
 */
export class Flow {
  /** The run-time conditions under which the current statement runs. */
  path: Path = [];
  time = 1;
  /** The target of each jump that is under way. */
  private jumps: Target[] = [];
  private readonly written: Cell[] = [];
  private readonly overwritten: Value[] = [];
  private facts = {
    path: this.path,
    known: new Map<Node, boolean>(),
    equal: new Map<Node, Value>(),
  };

  constructor(private readonly graph: Graph) {}

  cell(value: Value): Cell {
    return new Cell(value, this.time++, true);
  }

  set(cell: Cell, value: Value): void {
    this.written.push(cell);
    this.overwritten.push(cell.value);
    cell.value = value;
  }

  checkpoint(): Checkpoint {
    return { mark: this.written.length, path: this.path, jumps: this.jumps.length };
  }

  changesSince(mark: number): Map<Cell, Value> {
    return new Map(this.written.slice(mark).map((cell) => [cell, cell.value]));
  }

  private undo(mark: number): void {
    while (this.written.length > mark) (this.written.pop() as Cell).value = this.overwritten.pop();
  }

  restore({ mark, path, jumps }: Checkpoint): void {
    this.undo(mark);
    this.path = path;
    while (this.jumps.length > jumps) this.jumps.pop()?.arrivals.pop();
  }

  /** Makes the assignments since `mark` permanent. */
  commit(mark: number): void {
    this.written.length = this.overwritten.length = mark;
  }

  private currentFacts(): Flow["facts"] {
    if (this.facts.path === this.path) return this.facts;
    this.facts = { path: this.path, known: new Map(), equal: new Map() };
    for (const condition of this.path) learn(this.facts.known, condition, true);
    for (const [condition, holds] of this.facts.known) {
      const fact = holds && isBinary(condition, "===") && lengthFrom(condition.args);
      if (fact) this.facts.equal.set(...fact);
    }
    return this.facts;
  }

  /** The value, given the conditions that hold here. */
  refine(value: Value): Value {
    if (this.path.length === 0 || !(value instanceof Node || value instanceof Choice)) return value;
    const { known, equal } = this.currentFacts();
    if (value instanceof Choice) {
      const holds = known.get(value.condition);
      return holds === undefined ? value : this.refine(holds ? value.yes : value.no);
    }
    const holds = value.op === "select" ? known.get(value.args[0]) : undefined;
    if (holds !== undefined) return this.refine(lower(value.args[holds ? 1 : 2]));
    if (value.op === "unary" && value.value === "!" && known.has(value.args[0])) {
      return !known.get(value.args[0]);
    }
    return known.get(value) ?? equal.get(value) ?? value;
  }

  merge(condition: Node, yes: Value, no: Value): Value {
    if (Object.is(yes, no) || yes instanceof Unusable) return yes;
    if (no instanceof Unusable) return no;
    if (!isScalar(yes) || !isScalar(no)) return new Choice(condition, yes, no);
    const [a, b] = [yes, no].map((arm) => (arm instanceof Node ? arm : this.graph.constant(arm)));
    return lower(this.graph.select(condition, a, b));
  }

  private snapshot(mark: number): Snapshot {
    return { path: this.path, changes: this.changesSince(mark), time: this.time };
  }

  /** Tells apart ways through the code of which exactly one is taken. */
  private decide(ways: Snapshot[]): Decision {
    if (ways.length === 1) return ways[0];
    const depth = sharedLength(ways.map(({ path }) => path));
    const first = ways[0].path[depth];
    const yes = ways.filter(({ path }) => path[depth] === first);
    const no = ways.filter(({ path }) => path[depth] !== first);
    const opposite = first && this.graph.not(first);
    const isSplit = first && no.every(({ path }) => path[depth] === opposite);
    if (!isSplit && yes.length === ways.length) return ways[0];
    const condition = isSplit ? first : disjunction(this.graph, yes, depth);
    return { condition, yes: this.decide(yes), no: this.decide(no) };
  }

  private valueIn(decision: Decision, cell: Cell): Value | typeof NO_VALUE {
    if ("changes" in decision) {
      if (decision.changes.has(cell)) return decision.changes.get(cell);
      return cell.born >= decision.time ? NO_VALUE : cell.value;
    }
    const yes = this.valueIn(decision.yes, cell);
    const no = this.valueIn(decision.no, cell);
    return yes === NO_VALUE ? no : no === NO_VALUE ? yes : this.merge(decision.condition, yes, no);
  }

  private join(ways: Snapshot[], start: Checkpoint): boolean {
    this.undo(start.mark);
    if (ways.length === 0) return false;
    const decision = this.decide(ways);
    const cells = new Set(ways.flatMap(({ changes }) => [...changes.keys()]));
    for (const cell of cells) this.set(cell, this.valueIn(decision, cell) as Value);
    this.path = this.jumps.length === start.jumps ? start.path : unite(this.graph, ways);
    return true;
  }

  branch(condition: Node | boolean, yes: Step, no: Step): boolean {
    if (typeof condition === "boolean") return condition ? yes() : no();
    const start = this.checkpoint();
    const ways: Snapshot[] = [];
    for (const [holds, side] of [
      [condition, yes],
      [this.graph.not(condition), no],
    ] as const) {
      this.path = [...start.path, holds];
      if (side()) ways.push(this.snapshot(start.mark));
      this.undo(start.mark);
    }
    return this.join(ways, start);
  }

  /** `condition ? yes() : no()` */
  choose(condition: Node | boolean, yes: () => Value, no: () => Value): Value {
    if (typeof condition === "boolean") return condition ? yes() : no();
    const results: Value[] = [];
    const [first, second] = [yes, no].map((side) => () => results.push(side()) > 0);
    this.branch(condition, first, second);
    return this.merge(condition, results[0], results[1]);
  }

  /** Runs `body`, then goes on from its end and from every jump to `target`. */
  until(target: Target, body: Step): boolean {
    const start = this.checkpoint();
    target.mark = start.mark;
    target.path = start.path;
    const continues = body();
    if (target.arrivals.length === 0) return continues || target.isReached;
    const ways = continues ? [...target.arrivals, this.snapshot(start.mark)] : target.arrivals;
    this.jumps = this.jumps.filter((other) => other !== target);
    return this.join(ways, start);
  }

  jump(target: Target): false {
    if (this.path === target.path) {
      target.isReached = true;
    } else {
      target.arrivals.push(this.snapshot(target.mark));
      this.jumps.push(target);
    }
    return false;
  }
}
