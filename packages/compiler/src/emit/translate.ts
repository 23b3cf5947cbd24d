import { Exit, type Node, type Store } from "../graph/node";
import { atom, type Expression, Local, type Operation, type Statement } from "./code";
import type { Block, Item, Schedule, Work } from "./schedule";
import { formatPrimitive, isName } from "./text";

/** How the generated code refers to what is outside it. */
export interface Naming {
  input(node: Node): string;
  callee(node: Node): string;
}

/** A select or a loop variable, and the value that it gets. */
type Update = [Node, Node];

/** Turns a schedule into statements, with a local for every value. */
export class Translator {
  private readonly locals = new Map<Node, Local>();

  constructor(
    private readonly schedule: Schedule,
    private readonly naming: Naming,
  ) {}

  private localOf(node: Node): Local {
    const owner = node instanceof Exit ? node.carried : node;
    const local = this.locals.get(owner) ?? new Local();
    local.isCarried = owner.op === "carried";
    this.locals.set(owner, local);
    return local;
  }

  use(wanted: Node, block: Block): Expression {
    const node = block.resolve(wanted);
    if (node.op === "constant") return atom(formatPrimitive(node.value));
    if (node.op === "input" && !this.schedule.assigned.has(node))
      return atom(this.naming.input(node));
    const local = this.localOf(node);
    local.uses++;
    return local;
  }

  private member(object: Node, key: Node, block: Block): Operation {
    const args = [this.use(object, block)];
    const name =
      key.op === "constant" && typeof key.value === "string" && isName(key.value) ? key.value : "";
    return {
      form: "member",
      text: name,
      args: name ? args : [...args, this.use(key, block)],
      isRead: true,
    };
  }

  private expression({ node, guard }: Work & { kind: "value" }, block: Block): Expression {
    if (node.op === "input") return { ...atom(this.naming.input(node)), isRead: true };
    if (node.op === "member") {
      const read = this.member(node.args[0], node.args[1], block);
      return guard
        ? { form: "conditional", text: "", args: [this.use(guard, block), read, atom("0")] }
        : read;
    }
    const text = node.op === "call" ? this.naming.callee(node) : String(node.value);
    return {
      form: node.op as Operation["form"],
      text,
      args: node.args.map((arg) => this.use(arg, block)),
    };
  }

  private assign(node: Node, value: Expression): Statement {
    return { kind: "assign", target: this.localOf(node), args: [value], site: node.site };
  }

  private store({ object, key, value, when }: Store, block: Block): Statement {
    const place = key ? this.member(object, key, block) : atom(this.naming.input(object));
    return {
      kind: "store",
      args: [this.use(when, block), place, this.use(value, block)],
      site: value.site,
    };
  }

  /** An `if` that gives each variable the value of its select. */
  private branch(
    { condition, yes, no }: Work & { kind: "if" },
    block: Block,
    updates: Update[],
  ): Statement {
    const side = (inner: Block, arm: number): Statement[] =>
      this.ending(
        inner,
        updates.map(([variable, select]) => [variable, select.args[arm]]),
      );
    return {
      kind: "if",
      args: [this.use(condition, block)],
      blocks: [side(yes, 1), side(no, 2)],
      site: condition.site,
    };
  }

  private loop(
    { loop, guard, carried, head, body }: Work & { kind: "loop" },
    block: Block,
  ): Statement[] {
    let test = this.use(loop.test, head);
    if (guard)
      test = { form: "conditional", text: "", args: [this.use(guard, block), test, atom("false")] };
    // A tangent reads the value that it belongs to, so it is updated first, and needs no copy.
    const variables = [...carried].sort((a, b) => b.order - a.order || a.next.rank - b.next.rank);
    const pass = this.ending(
      body,
      variables.map((variable) => [variable, variable.next]),
    );
    return [
      ...variables.map((variable) => this.assign(variable, this.use(variable.initial, block))),
      {
        kind: "loop",
        args: [],
        blocks: [[...this.statements(head), { kind: "test", args: [test] }], pass],
        site: loop.site,
      },
    ];
  }

  /** A block that ends by giving some variables their values, all at once. */
  private ending(block: Block, wanted: Update[]): Statement[] {
    const items = block.inOrder();
    const needed = new Set(items.flatMap(({ needs }) => [...needs]));
    // An `if` that only chooses those values comes last, and assigns them itself.
    const last = items.findLast(
      (item) => item.work.kind === "if" && !needed.has(item) && !item.isShared,
    );
    const choice = last?.work.kind === "if" ? last.work : undefined;
    const updates = wanted
      .map(([variable, next]): Update => [variable, block.resolve(next)])
      .filter(([variable, next]) => next !== variable);
    const plain = updates.filter(([, next]) => !choice?.selects.includes(next));
    const chosen = updates.filter((update) => !plain.includes(update));
    const copies = plain.map(([, next]): Statement & { kind: "assign" } => {
      const target = Object.assign(new Local(), { uses: 1 });
      return { kind: "assign", target, args: [this.use(next, block)], site: next.site };
    });
    return [
      ...this.statements(
        block,
        items.filter((item) => item !== last),
      ),
      ...copies,
      ...(choice ? [this.branch(choice, block, chosen)] : []),
      ...plain.map(([variable, { site }], index) => ({
        ...this.assign(variable, copies[index].target),
        site,
      })),
    ];
  }

  statements(block: Block, items: Item[] = block.inOrder()): Statement[] {
    return items.flatMap(({ work }) => {
      if (work.kind === "value") return this.assign(work.node, this.expression(work, block));
      if (work.kind === "store") return this.store(work.store, block);
      if (work.kind === "loop") return this.loop(work, block);
      return this.branch(
        work,
        block,
        work.selects.map((select) => [select, select]),
      );
    });
  }
}
