import { isUnary, type Node } from "../graph/node";
import { atom, type Expression, type Local, operation, type Statement } from "./code";
import { renewInLoops } from "./renew";
import type { Block, Schedule } from "./schedule";
import { TRACKED_OPERATORS, trackedNodes, type Tracking } from "./tracked-nodes";
import { inPairs, type Naming, Translator } from "./translate";

const COMPARISONS: Record<string, string | undefined> = {
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
  "===": "equal",
  "==": "equal",
};

const isBitwise = ({ op, value }: Node): boolean =>
  op === "call" ? value !== "powi" : /^([~&|^]|<<|>>>?)$/.test(value as string);

/** A missing value stays as it is, so that a test for it still works. */
const isMissing = ({ op, value }: Node): boolean =>
  op === "constant" && (value === undefined || value === null);

/** Writes what depends on the parameters as calls to microcalc/autodiff. */
export class TrackedTranslator extends Translator {
  private readonly tracked: Set<Node>;
  private readonly tracker: Expression;

  constructor(
    schedule: Schedule,
    naming: Naming,
    private readonly tracking: Tracking,
  ) {
    super(schedule, naming);
    this.tracked = trackedNodes(schedule.slice.nodes, tracking.params);
    this.tracker = atom(naming.input(tracking.tracker));
  }

  private call(name: string, ...args: Expression[]): Expression {
    return operation("call", this.naming.autodiff(name), ...args, this.tracker);
  }

  private constant(text: string): Expression {
    return this.call("constant", atom(text));
  }

  private isTracked(node: Node, block: Block): boolean {
    return this.tracked.has(block.resolve(node));
  }

  private asTracked(node: Node, block: Block): Expression {
    const value = this.use(node, block);
    const isReady = this.isTracked(node, block) || isMissing(block.resolve(node));
    return isReady ? value : this.call("constant", value);
  }

  /** A number that leaves the function, where no derivative can follow it. */
  private asValue(node: Node, block: Block): Expression {
    const value = this.use(node, block);
    return this.isTracked(node, block) ? this.call("readValue", value) : value;
  }

  /** A number that decides what is computed, so that a replay must find it the same. */
  private asDecision(node: Node, block: Block, isTruncated = false): Expression {
    const value = this.use(node, block);
    if (!this.isTracked(node, block)) return value;
    const exact = isTruncated ? this.call("trunc", value) : value;
    return operation("call", this.naming.helper("decide"), exact, this.tracker);
  }

  /** A test of a tracked number, in terms of the comparisons that a replay checks. */
  private test(node: Node, block: Block): Expression | undefined {
    const operand = (index = 0): Expression => this.asTracked(node.args[index], block);
    const isNonzero = (): Expression =>
      this.call("greater", this.call("abs", operand()), this.constant("0"));
    const comparison = COMPARISONS[node.value as string];
    if (comparison) return this.call(comparison, operand(0), operand(1));
    if (isUnary(node, "!!")) return isNonzero();
    if (node.value === "isNaN") return this.call("notEqual", operand(), operand());
    if (node.value !== "isFinite") return undefined;
    return this.call("less", this.call("abs", operand()), this.constant("Infinity"));
  }

  private trackedOperation({ op, value, args }: Node, block: Block): Expression {
    const operand = (arg: Node): Expression => this.asTracked(arg, block);
    const name = value as string;
    if (op === "unary") {
      return name === "-" ? this.call("negate", operand(args[0])) : operand(args[0]);
    }
    if (name === "hypot") return inPairs(args.map(operand), (a, b) => this.call(name, a, b));
    if (name === "powi") return this.call(name, operand(args[0]), this.asDecision(args[1], block));
    return this.call(TRACKED_OPERATORS[name] ?? name, ...args.map(operand));
  }

  protected override operation(node: Node, block: Block): Expression {
    if (this.tracked.has(node)) return this.trackedOperation(node, block);
    if (node.op === "literal") {
      return super.operation(node, block, (arg) => this.asValue(arg, block));
    }
    // A handle is a number too, so it can answer for the kind of value that it stands for.
    const isOfKind =
      isUnary(node, "typeof") || node.args.some((arg) => isMissing(block.resolve(arg)));
    if (isOfKind || !node.args.some((arg) => this.isTracked(arg, block))) {
      return super.operation(node, block);
    }
    return (
      this.test(node, block) ??
      super.operation(node, block, (arg) => this.asDecision(arg, block, isBitwise(node)))
    );
  }

  protected override key(node: Node, block: Block): Expression {
    return this.asDecision(node, block);
  }

  protected override valueFor(variable: Node, value: Node, block: Block): Expression {
    return this.tracked.has(variable) ? this.asTracked(value, block) : this.use(value, block);
  }

  protected override stored(object: Node, value: Node, block: Block): Expression {
    return object === this.tracking.out ? this.asTracked(value, block) : this.asValue(value, block);
  }

  protected override result(node: Node, block: Block): Expression {
    return this.tracking.out ? this.use(node, block) : this.asTracked(node, block);
  }

  /** Once a tracker has failed, no comparison holds, and a loop that waits for one would not end. */
  protected override loopTest(test: Expression): Expression {
    const status = operation("member", "status", this.tracker);
    return operation("conditional", "", operation("member", "ok", status), test, atom("false"));
  }

  override body(last: Statement[]): Statement[] {
    const mayExpire = ({ node }: Local): boolean => {
      const isParameter = node?.op === "member" && node.args.length === 2;
      return !!node && this.tracked.has(node) && !isParameter;
    };
    return renewInLoops(super.body(last), mayExpire, this.tracker, this.naming);
  }
}
