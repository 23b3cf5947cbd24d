import {
  type Carried,
  type Effect,
  Exit,
  isConstant,
  isUnary,
  Loop,
  type Node,
  operandsOfEffect,
  type Store,
} from "../graph/node";
import { slice, type Slice, topological } from "../graph/order";
import { learn } from "../graph/path";

/** What a compiled function computes. */
export interface Outline {
  result: Node;
  /** Writes that happen in order. */
  effects: Effect[];
  /** Writes that may happen at any time after the reads of the same memory. */
  stores: Store[];
  /** The inputs that the source reads from only under a condition, and so may be missing. */
  optional: Set<Node>;
}

export type Work =
  | { kind: "value"; node: Node; guard?: Node }
  | { kind: "if"; condition: Node; selects: Node[]; yes: Block; no: Block }
  | { kind: "loop"; loop: Loop; guard?: Node; carried: Carried[]; head: Block; body: Block }
  | { kind: "store"; store: Store };

/** A statement of a block. */
export class Item {
  /** The items of the same block that it must follow. */
  readonly needs: Set<Item> = new Set();
  /** The most `if` statements that follow it, each needing the one before. */
  stage = 0;
  /** A later `if` on the same condition uses its value too. */
  isShared = false;
  work!: Work;

  constructor(
    readonly block: Block,
    readonly rank: number,
  ) {
    block.items.push(this);
  }
}

/** The function's body, a side of an `if`, or the head or the body of a loop. */
export class Block {
  readonly items: Item[] = [];
  readonly branches: Map<Node, Item[]> = new Map();
  readonly facts: Map<Node, boolean> = new Map();
  readonly depth: number;

  constructor(
    readonly parent?: Block | undefined,
    /** The item of the parent that holds it. A loop's body follows all of its head, and has none. */
    readonly owner?: Item | undefined,
    readonly loop: Loop | undefined = parent?.loop,
  ) {
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** Whether a condition holds throughout the block, if that is known. */
  holds(condition: Node): boolean | undefined {
    if (condition.op === "constant") return !!condition.value;
    if (isUnary(condition, "!")) {
      const opposite = this.holds(condition.args[0]);
      return opposite === undefined ? undefined : !opposite;
    }
    return this.facts.get(condition) ?? this.parent?.holds(condition);
  }

  /** The node that gives the value of `node` in this block. */
  resolve(node: Node): Node {
    for (;;) {
      const holds = node.op === "select" ? this.holds(node.args[0]) : undefined;
      if (holds !== undefined) node = node.args[holds ? 1 : 2];
      else if (node.op === "variable" || node.op === "guided") node = node.args[0];
      else return node;
    }
  }

  /** The guard, unless it is sure to hold. */
  unproven(guard: Node | undefined): Node | undefined {
    return guard && (this.holds(guard) ?? this.holds(this.resolve(guard))) ? undefined : guard;
  }

  inOrder(): Item[] {
    const sorted = (items: Iterable<Item>): Item[] => [...items].sort((a, b) => a.rank - b.rank);
    return topological(sorted(this.items), (item) => sorted(item.needs));
  }
}

/** A block that needs a node, and the item that does, unless the block's end does. */
interface Use {
  block: Block;
  item?: Item;
}

/** With more reads than this, a store waits only for those of its own index, to save locals. */
const MOST_HELD_READS = 64;
/** Parsers recurse into blocks, so what would lie deeper is computed beforehand. */
const DEEPEST_BLOCK = 24;
/** A value that moves past more nodes than this into a later branch keeps too many operands alive. */
const FARTHEST_DELAY = 64;
const LAST = Number.MAX_SAFE_INTEGER;

function commonBlock(a: Block, b: Block): Block {
  while (a !== b) {
    if (a.depth > b.depth) a = a.parent as Block;
    else b = b.parent as Block;
  }
  return a;
}

function itemIn(block: Block, use: Use): Item | undefined {
  let { item, block: inner } = use;
  for (; inner !== block; inner = inner.parent as Block) item = inner.owner;
  return item;
}

/**
 * Reverse mode tests each condition a second time. What only the same side of each such `if` needs
 * is computed in the first of them, rather than before it, where the other side would pay too.
 */
function inFirstBranch(uses: Use[]): Use[] {
  const block = uses.map((use) => use.block).reduce(commonBlock);
  if (uses.some((use) => use.block === block)) return uses;
  const sides = uses.map((use) => {
    let side = use.block;
    while (side.parent !== block) side = side.parent as Block;
    return side;
  });
  const work = sides[0].owner?.work;
  if (work?.kind !== "if") return uses;
  const isAlike = (side: Block): boolean =>
    side.owner?.work.kind === "if" &&
    side.owner.work.condition === work.condition &&
    side.holds(work.condition) === sides[0].holds(work.condition);
  if (!sides.every(isAlike)) return uses;
  const stageOf = (side: Block): number => side.owner?.stage ?? 0;
  const first = sides.reduce((a, b) => (stageOf(b) > stageOf(a) ? b : a));
  return uses.map((use, index) => {
    if (sides[index] === first) return use;
    sides[index].owner?.needs.add(first.owner as Item);
    return { block: first };
  });
}

/** Puts each node in the innermost branch that holds all its uses, and outside every loop that it can. */
export class Schedule {
  readonly root: Block = new Block();
  /** The captured variables that the function assigns to, and so must read like memory. */
  readonly assigned: Set<Node>;
  readonly slice: Slice;
  private readonly uses = new Map<Node, Use[]>();
  private readonly reads: { key?: Node; item: Item }[] = [];

  constructor(readonly outline: Outline) {
    const { result, effects, stores } = outline;
    this.assigned = new Set(stores.filter(({ key }) => !key).map(({ object }) => object));
    this.slice = slice([result, ...[...effects, ...stores].flatMap(operandsOfEffect)]);
    this.need(result, { block: this.root });
    this.addEffects(effects, this.root);
    const held = stores.map((store) => {
      const isFree = store.value.op !== "constant" && isConstant(store.when, true);
      return this.addStore(
        store,
        this.root,
        isFree && effects.length === 0 ? store.value.rank : LAST,
      );
    });
    for (const node of [...this.slice.nodes].reverse()) this.place(node);
    held.forEach((item, index) => this.followReads(item, stores[index]));
  }

  private need(wanted: Node | undefined, use: Use): void {
    if (!wanted) return;
    const resolved = use.block.resolve(wanted);
    const node = resolved instanceof Exit ? resolved.carried.loop : resolved;
    const uses = this.uses.get(node) ?? [];
    this.uses.set(node, uses);
    uses.push(use);
  }

  private addStore(store: Store, block: Block, rank: number): Item {
    const item = new Item(block, rank);
    item.work = { kind: "store", store };
    for (const operand of operandsOfEffect(store)) this.need(operand, { block, item });
    return item;
  }

  private addEffects(effects: Effect[], block: Block): void {
    for (const effect of effects) {
      if (effect instanceof Loop) this.need(effect, { block });
      else this.addStore(effect, block, effect.rank as number);
    }
  }

  private followReads(store: Item, { key }: Store): void {
    for (const read of this.reads) {
      const mayOverlap =
        this.reads.length <= MOST_HELD_READS || read.key?.op !== "constant" || read.key === key;
      if (mayOverlap) store.needs.add(read.item);
    }
  }

  private blockFor(node: Node, uses: Use[]): Block {
    let block = uses.map((use) => use.block).reduce(commonBlock);
    while (block.loop !== node.scope && block.parent) block = block.parent;
    // Between writes that happen in order, a read keeps its place.
    const isPinned =
      this.outline.effects.length > 0 && (node.op === "member" || node.op === "loop");
    const isTooDeep = block.depth > DEEPEST_BLOCK;
    for (let inner = block; inner.owner?.work.kind === "if"; inner = inner.parent as Block) {
      const isTooFar = inner.owner.work.condition.rank - node.rank > FARTHEST_DELAY;
      if (isPinned || isTooDeep || isTooFar) block = inner.parent as Block;
    }
    return block;
  }

  private place(node: Node): void {
    const direct = this.uses.get(node);
    const isAtHand = /^(constant|carried|input)$/.test(node.op) && !this.assigned.has(node);
    if (!direct || isAtHand) return;
    const uses = inFirstBranch(direct);
    const block = this.blockFor(node, uses);
    const users = uses.flatMap((use) => itemIn(block, use) ?? []);
    const stage = users.reduce((most, user) => Math.max(most, user.stage), 0);
    const item =
      node.op === "select" ? this.placeSelect(node, block, stage + 1) : new Item(block, node.rank);
    item.stage = Math.max(item.stage, stage);
    item.isShared ||= uses !== direct;
    for (const user of users) user.needs.add(item);
    if (node instanceof Loop) this.placeLoop(node, item);
    else if (node.op !== "select") this.placeValue(node, item);
  }

  private placeValue(node: Node, item: Item): void {
    const { block } = item;
    const isMember = node.op === "member";
    const guard = isMember ? block.unproven(node.args[2]) : undefined;
    item.work = { kind: "value", node, guard };
    for (const operand of isMember ? [node.args[0], node.args[1], guard] : node.args) {
      this.need(operand, { block, item });
    }
    if (isMember || node.op === "input") {
      this.reads.push({ key: node.args[1], item: itemIn(this.root, { block, item }) as Item });
    }
  }

  /** Selects on one condition share an `if`, unless one of them is needed to reach another. */
  private placeSelect(node: Node, block: Block, stage: number): Item {
    const [condition, yes, no] = node.args;
    const others = block.branches.get(condition) ?? [];
    block.branches.set(condition, others);
    let item = others.find((other) => other.stage >= stage);
    if (!item) {
      item = new Item(block, node.rank);
      item.stage = stage;
      item.work = {
        kind: "if",
        condition,
        selects: [],
        yes: new Block(block, item),
        no: new Block(block, item),
      };
      learn(item.work.yes.facts, condition, true);
      learn(item.work.no.facts, condition, false);
      this.need(condition, { block, item });
      others.push(item);
    }
    const work = item.work as Work & { kind: "if" };
    work.selects.unshift(node);
    this.need(yes, { block: work.yes });
    this.need(no, { block: work.no });
    return item;
  }

  private placeLoop(loop: Loop, item: Item): void {
    const { block } = item;
    const head = new Block(block, item, loop);
    const body = new Block(head);
    const guard = block.unproven(loop.guard);
    const carried = this.slice.carried.get(loop) ?? [];
    item.work = { kind: "loop", loop, guard, carried, head, body };
    for (const condition of [loop.guard, loop.test]) {
      learn(body.facts, condition, true);
    }
    this.need(guard, { block, item });
    this.need(loop.test, { block: head });
    for (const { initial, next } of carried) {
      this.need(initial, { block, item });
      this.need(next, { block: body });
    }
    this.addEffects(loop.effects, body);
  }
}
