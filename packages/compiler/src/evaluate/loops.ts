import type { AnyNode } from "acorn";
import { CompileError, LimitError } from "../errors";
import type { Carried, Loop, Node } from "../graph/node";
import { conjunction } from "../graph/path";
import { binary } from "./operators";
import { Jump } from "./jumps";
import { lift } from "./lift";
import type { Machine } from "./machine";
import { getMember } from "./members";
import { assemble, type Flat, flatten, isSameShape, leafCount, type Shape } from "./shapes";
import { Aggregate, Cell, Choice, isScalar, Unusable, type Value } from "./values";

export interface LoopJumps {
  onBreak: Jump;
  onContinue: Jump;
}

export interface LoopParts {
  source?: AnyNode;
  test(): Value;
  /** Tells whether it runs to its end. */
  body(jumps: LoopJumps): boolean;
  update?(isUnrolled: boolean): void;
  /** It is a `do…while`. */
  isBodyFirst?: boolean;
}

/** The run-time loop that is being built. */
export interface RolledLoop {
  node: Loop;
  /** How many conditions of the path hold throughout the body. */
  depth: number;
  /** The loop can be unrolled, which is better than testing a run-time index against each element. */
  isOptional: boolean;
  escape: Jump;
  noteFor(jump: Jump): Cell;
}

/** A loop with known bounds and a run-time `break` stays a loop if it has more passes than this. */
const FEW_PASSES = 8;
/** How far a loop that cannot stay a loop is unrolled, in passes that may each be the last. */
const MOST_UNDECIDED_PASSES = { ofKnownTest: 1024, ofRunTimeTest: 64 };

/** Unrolling has been given up. */
class Undecided {
  constructor(readonly isTest: boolean) {}
}

function runPass(machine: Machine, parts: LoopParts, onBreak: Jump, isUnrolled: boolean): boolean {
  const onContinue = new Jump(machine);
  if (!onContinue.after(() => parts.body({ onBreak, onContinue }))) return false;
  parts.update?.(isUnrolled);
  return true;
}

function unroll(
  machine: Machine,
  parts: LoopParts,
  mostPasses: number,
  takesAnyTest: boolean,
): boolean {
  const { flow } = machine;
  const onBreak = new Jump(machine);
  return onBreak.after(() => {
    for (let pass = 0, undecided = 0; ; pass++) {
      machine.step();
      const { path } = flow;
      const goesOn = (pass === 0 && parts.isBodyFirst) || machine.test(parts.test());
      if (goesOn === false) return true;
      if (goesOn !== true && !takesAnyTest) throw new Undecided(true);
      flow.branch(
        goesOn,
        () => true,
        () => onBreak.take(),
      );
      if (!runPass(machine, parts, onBreak, true)) return false;
      if (flow.path !== path && ++undecided > mostPasses) throw new Undecided(false);
    }
  });
}

function canCarry(value: Value): boolean {
  if (value instanceof Choice) return canCarry(value.yes) && canCarry(value.no);
  return isScalar(value) || (value instanceof Aggregate && !!value.reference);
}

const NOT_CARRIED = new Unusable(
  "This holds an array, an object or a function that a run-time loop chooses. Keep numbers across such a loop, or a new `Array` or plain object of the same shape on each pass.",
);

/** What a pass leaves in a cell, and its numbers if it is an array or an object. */
interface Change {
  value: Value;
  flat?: Flat;
}

/**
 * Builds a run-time loop. Which cells it changes shows only by evaluating it, so the body is
 * evaluated again, with those cells as loop variables, until no more turn up.
 */
class Roller {
  /** The cells that the loop changes, and the shape in which loop variables hold each, if they can. */
  private readonly changed = new Map<Cell, Shape | false>();
  private readonly notes = new Map<Jump, Cell>();
  private readonly isRunning: Cell;
  private isTestInBody = false;
  /** The arrays and objects that the loop starts with copies of. */
  private originals: Aggregate[] = [];
  /** They are plain local values, of which nothing else holds a copy. */
  private areOriginalsOwn = true;

  constructor(
    private readonly machine: Machine,
    private readonly parts: LoopParts,
    private readonly isOptional: boolean,
  ) {
    this.isRunning = machine.flow.cell(true);
  }

  private noteFor(jump: Jump): Cell {
    if (!this.notes.has(jump)) this.notes.set(jump, new Cell(false, this.isRunning.born, true));
    return this.notes.get(jump) as Cell;
  }

  /** What the loop variables of a cell start with. */
  private initialLeaves(cell: Cell, shape: Shape): Value[] {
    const { machine } = this;
    const value = machine.flow.refine(cell.value);
    if (!shape) return [value];
    if (value === undefined) return Array(leafCount(shape)).fill(0);
    const { leaves, sources } = flatten(machine, value, cell.mayBeUnset) as Flat;
    this.originals.push(...sources);
    return leaves;
  }

  private enter(node: Loop): Map<Cell, Carried[]> {
    const { machine } = this;
    const flags = [this.isRunning, ...this.notes.values()];
    const variables = new Map<Cell, Carried[]>();
    this.originals = [];
    for (const [cell, shape] of this.changed) {
      if (shape === false) continue;
      const carry = (initial: Value): Carried => {
        const variable = machine.graph.carried(node);
        variable.initial = lift(machine, initial);
        variable.isBoolean = variable.exit.isBoolean = flags.includes(cell);
        return variable;
      };
      variables.set(cell, this.initialLeaves(cell, shape).map(carry));
    }
    this.areOriginalsOwn = this.originals.every(
      (each) => !each.isSealed && !each.source && !each.reference,
    );
    for (const original of this.originals) {
      original.twins = undefined;
      machine.flow.set(original.sealed, true);
    }
    for (const [cell, shape] of this.changed) {
      const held = variables.get(cell);
      machine.flow.set(cell, held ? assemble(machine, shape as Shape, held) : NOT_CARRIED);
    }
    return variables;
  }

  /** The cells older than `time` that `work` changes, with their new values. It is then undone. */
  private changesOf(time: number, work: () => void): Map<Cell, Change> {
    const { machine } = this;
    const { flow } = machine;
    const start = flow.checkpoint();
    work();
    const changes = [...flow.changesSince(start.mark)]
      .filter(([cell]) => cell.born < time)
      .map(([cell, value]): [Cell, Change] => {
        const flat = isScalar(value) ? undefined : flatten(machine, value, cell.mayBeUnset);
        return [cell, { value, flat }];
      });
    flow.restore(start);
    return new Map(changes.filter(([cell, { value }]) => !Object.is(cell.value, value)));
  }

  /** The condition that the loop tests before each pass. */
  private head(time: number): Node {
    const { machine, parts } = this;
    const isRunning = machine.scalar(this.isRunning.value);
    let test: Value = true;
    if (!parts.isBodyFirst && !this.isTestInBody) {
      const changes = this.changesOf(time, () => {
        if (isRunning.op !== "constant") machine.flow.path = [...machine.flow.path, isRunning];
        test = machine.test(parts.test());
      });
      this.isTestInBody = changes.size > 0;
    }
    return machine.graph.and(isRunning, machine.scalar(this.isTestInBody || test));
  }

  private pass(loop: RolledLoop, onBreak: Jump): void {
    const { machine, parts } = this;
    const { flow } = machine;
    const check = (): boolean =>
      flow.branch(
        machine.test(parts.test()),
        () => true,
        () => onBreak.take(),
      );
    flow.set(this.isRunning, false);
    loop.escape.after(() =>
      onBreak.after(() => {
        const goesOn =
          (!this.isTestInBody || check()) &&
          runPass(machine, parts, onBreak, false) &&
          (!parts.isBodyFirst || check());
        if (goesOn) flow.set(this.isRunning, true);
        return goesOn;
      }),
    );
  }

  private shapeAfter(
    cell: Cell,
    { value, flat }: Change,
    isOwn: (source: Aggregate) => boolean,
  ): Shape | false {
    const known = this.changed.get(cell);
    if (known === false) return false;
    if (!known && canCarry(cell.value) && canCarry(value)) return null;
    if (!flat || known === null) return false;
    const isUnset = cell.value === undefined && cell.mayBeUnset;
    const before = isUnset ? flat : flatten(this.machine, cell.value, cell.mayBeUnset);
    const isAlike = before && isSameShape(before.shape, flat.shape) && flat.sources.every(isOwn);
    return isAlike ? (known ?? flat.shape) : false;
  }

  /** Notes the cells that a pass has changed, and tells whether any is news. */
  private learn(changes: Map<Cell, Change>, time: number): boolean {
    // Any other object from before the loop could be written to while its copy is in use.
    const replaced = [...changes.keys()].flatMap(
      ({ value }) => flatten(this.machine, value)?.sources ?? [],
    );
    const isOwn = (source: Aggregate): boolean => source.born >= time || replaced.includes(source);
    const news = [...changes]
      .map(([cell, change]) => ({ cell, shape: this.shapeAfter(cell, change, isOwn) }))
      .filter(({ cell, shape }) => this.changed.get(cell) !== shape);
    // While a counter seems to be known, so does the element that it picks: variables go first.
    const variables = news.filter(({ cell }) => cell.isVariable);
    for (const { cell, shape } of variables.length > 0 ? variables : news)
      this.changed.set(cell, shape);
    return news.length > 0;
  }

  /** Gives the loop variables their next values, and each cell its value after the loop. */
  private leave(variables: Map<Cell, Carried[]>, changes: Map<Cell, Change>): void {
    const { machine } = this;
    for (const [cell, held] of variables) {
      const shape = this.changed.get(cell) as Shape;
      const change = changes.get(cell);
      const next = !change ? held : shape ? (change.flat as Flat).leaves : [change.value];
      held.forEach((variable, index) => {
        variable.next = lift(machine, next[index]);
        variable.exit.rank = machine.graph.size;
      });
      const exits = held.map(({ exit }) => exit);
      machine.flow.set(cell, assemble(machine, shape, exits));
    }
    if (!this.areOriginalsOwn) return;
    const copies = [...variables.keys()].flatMap(
      ({ value }) => flatten(machine, value)?.sources ?? [],
    );
    for (const copy of copies)
      copy.twins = [...this.originals, ...copies].filter((each) => each !== copy);
  }

  /** Takes the jumps that left the loop for somewhere further out. */
  private dispatch(canEndNormally: boolean): boolean {
    const { machine } = this;
    const notes = [...this.notes].filter(([, note]) => this.changed.has(note));
    return notes.every(([jump, note], index) => {
      const isTaken = (!canEndNormally && index === notes.length - 1) || machine.test(note.value);
      return machine.flow.branch(
        isTaken,
        () => jump.take(),
        () => true,
      );
    });
  }

  run(): boolean {
    const { machine } = this;
    const { graph, flow, memory, loop: outer } = machine;
    const { log } = memory;
    for (;;) {
      const start = flow.checkpoint();
      const { time } = flow;
      const drop = machine.attempt();
      const node = graph.loop(outer?.node);
      node.guard = conjunction(graph, start.path);
      const variables = this.enter(node);
      node.test = this.head(time);
      flow.path = node.test.op === "constant" ? [...start.path] : [...start.path, node.test];
      const loop = { node, depth: flow.path.length, isOptional: this.isOptional } as RolledLoop;
      machine.loop = loop;
      loop.escape = new Jump(machine);
      loop.noteFor = (jump) => this.noteFor(jump);
      memory.loopLogs.set(node, (memory.log = []));
      const onBreak = new Jump(machine);
      const changes = this.changesOf(time, () => this.pass(loop, onBreak));
      [machine.loop, memory.log] = [outer, log];
      if (this.learn(changes, time)) {
        flow.restore(start);
        drop();
        continue;
      }
      this.leave(variables, changes);
      node.rank = graph.size;
      log.push(node);
      flow.path = start.path;
      const hasNoTest = node.test === variables.get(this.isRunning)?.[0];
      return this.dispatch(!hasNoTest || onBreak.isUsed);
    }
  }
}

/** Unrolls a loop if its bounds are known at build time, and otherwise keeps it as a loop. */
export function runLoop(machine: Machine, parts: LoopParts): boolean {
  const undo = machine.checkpoint();
  const drop = machine.attempt();
  let failure: unknown;
  const attempt = (way: () => boolean): boolean | undefined => {
    try {
      return way();
    } catch (error) {
      if (error instanceof LimitError) throw failure instanceof CompileError ? failure : error;
      if (!(error instanceof Undecided) && !(error instanceof CompileError)) throw error;
      if (!failure && error instanceof CompileError) throw error;
      if (!(failure instanceof CompileError)) failure = error;
      undo();
      drop();
      return undefined;
    }
  };
  const roll = (isOptional: boolean): boolean | undefined =>
    attempt(() => new Roller(machine, parts, isOptional).run());
  const unrollUpTo = (passes: number): boolean | undefined =>
    attempt(() => unroll(machine, parts, passes, true));

  // Trying again what failed before would multiply the work at each level of nested loops.
  const trialPasses = parts.source && machine.rolled.has(parts.source) ? 0 : FEW_PASSES;
  let continues = attempt(() => unroll(machine, parts, trialPasses, false));
  if (continues === undefined && parts.source) machine.rolled.add(parts.source);
  const { ofKnownTest, ofRunTimeTest } = MOST_UNDECIDED_PASSES;
  continues ??= (failure as Undecided).isTest
    ? (roll(false) ?? unrollUpTo(ofRunTimeTest))
    : (roll(true) ?? unrollUpTo(ofKnownTest) ?? roll(false));
  if (continues === undefined) throw failure;
  return continues;
}

/** Runs `visit` for each index of an array, from `first` on. */
export function forEachIndex(
  machine: Machine,
  array: Value,
  first: number,
  visit: (index: Value, jumps: LoopJumps & { leave(): false }) => boolean,
): boolean {
  const index = machine.flow.cell(first);
  return runLoop(machine, {
    test: () => binary(machine, "<", index.value, getMember(machine, array, "length")),
    body: (jumps) => visit(index.value, { ...jumps, leave: () => jumps.onBreak.take() }),
    update: () => machine.flow.set(index, binary(machine, "+", index.value, 1)),
  });
}
