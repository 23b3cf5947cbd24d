import { Exit, type Node, type Store } from "../graph/node";
import { atom, type Expression, Local, type Operation, type Statement } from "./code";
import type { Block, Schedule, Work } from "./schedule";
import { formatPrimitive, isName } from "./text";

/** How the generated code refers to what is outside it. */
export interface Naming {
  input(node: Node): string;
  callee(node: Node): string;
}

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

  private branch({ condition, selects, yes, no }: Work & { kind: "if" }, block: Block): Statement {
    const side = (inner: Block, arm: number): Statement[] => [
      ...this.statements(inner),
      ...selects.map((select) => this.assign(select, this.use(select.args[arm], inner))),
    ];
    return {
      kind: "if",
      args: [this.use(condition, block)],
      blocks: [side(yes, 1), side(no, 2)],
      site: selects[0].site,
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
    const changed = variables.filter((variable) => body.resolve(variable.next) !== variable);
    const copies = changed.map((): Local => Object.assign(new Local(), { uses: 1 }));
    const pass: Statement[] = [
      ...this.statements(body),
      ...changed.map(({ next }, index): Statement => ({
        kind: "assign",
        target: copies[index],
        args: [this.use(next, body)],
        site: next.site,
      })),
      ...changed.map((variable, index) => ({
        ...this.assign(variable, copies[index]),
        site: variable.next.site,
      })),
    ];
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

  statements(block: Block): Statement[] {
    return block.inOrder().flatMap(({ work }) => {
      if (work.kind === "value") return this.assign(work.node, this.expression(work, block));
      if (work.kind === "store") return this.store(work.store, block);
      return work.kind === "if" ? this.branch(work, block) : this.loop(work, block);
    });
  }
}
