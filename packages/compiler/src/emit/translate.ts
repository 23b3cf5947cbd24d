import { Exit, Node, type Store } from "../graph/node";
import { atom, type Expression, Local, operation, type Operation, type Statement } from "./code";
import type { Helper } from "./helpers";
import { inline } from "./inline";
import type { Block, Item, Schedule, Work } from "./schedule";
import { formatPrimitive, isName } from "./text";

/** How the generated code refers to what is outside it. */
export interface Naming {
  input(node: Node): string;
  callee(node: Node): string;
  helper(helper: Helper): string;
  /** An export of microcalc/autodiff. */
  autodiff(name: string): string;
}

/** A select or a loop variable, and the value that it gets. */
type Update = [Node, Node];

/** What stands for a member whose guard has failed. */
const ZERO = new Node(-1, "constant", 0, []);

/** Joins any number of operands, for a function that may take only two on a device. */
export function inPairs(
  args: Expression[],
  join: (a: Expression, b: Expression) => Expression,
): Expression {
  if (args.length === 1) return args[0];
  const half = Math.ceil(args.length / 2);
  return join(inPairs(args.slice(0, half), join), inPairs(args.slice(half), join));
}

/** Turns a schedule into statements, with a local for every value. */
export class Translator {
  private readonly locals = new Map<Node, Local>();
  /** For each optional input that is read, itself or else an empty array. */
  private readonly standIns = new Map<Node, Local>();

  constructor(
    private readonly schedule: Schedule,
    protected readonly naming: Naming,
  ) {}

  private localOf(node: Node): Local {
    const owner = node instanceof Exit ? node.carried : node;
    const local = this.locals.get(owner) ?? new Local(owner);
    local.isCarried = owner.op === "carried";
    this.locals.set(owner, local);
    return local;
  }

  protected use(wanted: Node, block: Block): Expression {
    const node = block.resolve(wanted);
    if (node.op === "constant") return atom(formatPrimitive(node.value));
    if (node.op === "input" && !this.schedule.assigned.has(node))
      return atom(this.naming.input(node));
    const local = this.localOf(node);
    local.uses++;
    return local;
  }

  protected key(node: Node, block: Block): Expression {
    return this.use(node, block);
  }

  /** A value as a select, a loop variable or a guarded read takes it. */
  protected valueFor(_variable: Node, value: Node, block: Block): Expression {
    return this.use(value, block);
  }

  protected stored(_object: Node, value: Node, block: Block): Expression {
    return this.use(value, block);
  }

  protected result(node: Node, block: Block): Expression {
    return this.use(node, block);
  }

  protected loopTest(test: Expression): Expression {
    return test;
  }

  protected operation(
    node: Node,
    block: Block,
    operand: (arg: Node) => Expression = (arg) => this.use(arg, block),
  ): Expression {
    const text = node.op === "call" ? this.naming.callee(node) : String(node.value);
    const args = node.args.map(operand);
    return node.op === "call" && node.value === "hypot"
      ? inPairs(args, (a, b) => operation("call", text, a, b))
      : operation(node.op as Operation["form"], text, ...args);
  }

  private orEmpty(object: Expression): Expression {
    return operation("binary", "||", object, atom(this.naming.helper("empty")));
  }

  /** A read without a guard may have moved ahead of the source's tests, and must not throw there. */
  private readable({ args: [object, , guard] }: Node, block: Block): Expression {
    const { outline, assigned } = this.schedule;
    if (guard || !outline.optional.has(object)) return this.use(object, block);
    if (assigned.has(object)) return this.orEmpty(this.use(object, block));
    const standIn = this.standIns.get(object) ?? new Local();
    this.standIns.set(object, standIn);
    standIn.uses++;
    return standIn;
  }

  private member(object: Expression, key: Node, block: Block): Operation {
    const name =
      key.op === "constant" && typeof key.value === "string" && isName(key.value) ? key.value : "";
    const args = name ? [object] : [object, this.key(key, block)];
    return { form: "member", text: name, args, isRead: true };
  }

  private expression({ node, guard }: Work & { kind: "value" }, block: Block): Expression {
    if (node.op === "input") return { ...atom(this.naming.input(node)), isRead: true };
    if (node.op !== "member") return this.operation(node, block);
    const read = this.member(this.readable(node, block), node.args[1], block);
    return guard
      ? operation("conditional", "", this.use(guard, block), read, this.valueFor(node, ZERO, block))
      : read;
  }

  private assign(node: Node, value: Expression): Statement {
    return { kind: "assign", target: this.localOf(node), args: [value], site: node.site };
  }

  private store({ object, key, value, when }: Store, block: Block): Statement {
    const place = key
      ? this.member(this.use(object, block), key, block)
      : atom(this.naming.input(object));
    return {
      kind: "store",
      args: [this.use(when, block), place, this.stored(object, value, block)],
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
      ...variables.map((variable) =>
        this.assign(variable, this.valueFor(variable, variable.initial, block)),
      ),
      {
        kind: "loop",
        args: [],
        blocks: [[...this.statements(head), { kind: "test", args: [this.loopTest(test)] }], pass],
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
    const copies = plain.map(([variable, next]): Statement & { kind: "assign" } => {
      const target = Object.assign(new Local(variable), { uses: 1 });
      return {
        kind: "assign",
        target,
        args: [this.valueFor(variable, next, block)],
        site: next.site,
      };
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

  private statements(block: Block, items: Item[] = block.inOrder()): Statement[] {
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

  /** The function's body, with `last` just before it returns. */
  body(last: Statement[]): Statement[] {
    const { root, outline } = this.schedule;
    const statements = this.statements(root);
    const result = this.result(outline.result, root);
    const standIns = [...this.standIns].map(([object, target]): Statement => {
      return { kind: "assign", target, args: [this.orEmpty(this.use(object, root))] };
    });
    return inline([
      ...standIns,
      ...statements,
      ...last,
      { kind: "return", args: [result], site: outline.result.site },
    ]);
  }
}
