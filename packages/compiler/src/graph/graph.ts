import { LimitError, type Site } from "../errors";
import {
  Carried,
  isBinary,
  isConstant,
  isUnary,
  isZero,
  Loop,
  Node,
  numberOf,
  type Operation,
  type Primitive,
} from "./node";
import { BINARY, COMPARISONS, GLOBAL_PREDICATES, mathFunction, UNARY } from "./operators";

/** Derivatives in both modes, and the copies made of them, need several nodes per operation. */
const MOST_NODES = 1_000_000;
/** Higher powers lose more by repeated rounding than a call does. */
const HIGHEST_EXPANDED_POWER = 8;

const isPowerOfTwo = (x: number): boolean =>
  Math.abs(x) > 1e-300 && Math.abs(x) < 1e300 && 2 ** Math.round(Math.log2(Math.abs(x))) === x;

/** The `x` of `-x`, or of a sum that began with `0 - x`. */
function oppositeOf(node: Node): Node | undefined {
  const isDifference = isBinary(node, "-") && isConstant(node.args[0], 0) && !node.isExact;
  return isDifference || isUnary(node, "-") ? node.args.at(-1) : undefined;
}

const isTwoConstants = (node: Node): boolean =>
  node.op === "select" && node.args[1].op === "constant" && node.args[2].op === "constant";

/**
 * Builds nodes, sharing equal ones. Its simplifications keep every finite result; a sum that drops
 * a known zero may change the sign of a zero, or give a number where there was NaN.
 */
export class Graph {
  /** The id of the next node. A node depends only on older ones, except through a loop. */
  size = 0;
  /** The source of the nodes now being made. */
  site?: Site;
  /** While a derivative is made, the rank of the node that is differentiated. */
  rank?: number;
  private readonly nodes = new Map<string, Node>();

  private reserve(count: number): number {
    if (this.size > MOST_NODES) {
      throw new LimitError(
        "This is too large to compile. Split the function, or lower the order of the derivative.",
      );
    }
    this.size += count;
    return this.size - count;
  }

  private create(op: Operation, value: Primitive, args: Node[]): Node {
    const node = new Node(this.reserve(1), op, value, args);
    node.site = this.site;
    node.isDerived = this.rank !== undefined;
    node.rank = this.rank ?? node.id;
    for (const arg of args) {
      if (arg.op !== "constant") node.rank = Math.max(node.rank, arg.rank);
      if ((arg.scope?.depth ?? 0) > (node.scope?.depth ?? 0)) node.scope = arg.scope;
    }
    return node;
  }

  private intern(op: Operation, value: Primitive, args: Node[], variant = ""): Node {
    const ids = args.map((arg) => arg.id);
    if (op === "binary" && (value === "*" || value === "+") && variant !== "exact") {
      ids.sort((a, b) => a - b);
    }
    const key = `${op} ${variant} ${ids.join()} ${String(value)}`;
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = this.create(op, value, args)));
    return node;
  }

  /** Folds an operation whose operands are known, unless a derivative must still see it. */
  private fold(args: Node[], compute: (...values: number[]) => Primitive, make: () => Node): Node {
    if (!args.every((arg) => arg.known)) return make();
    const value = compute(...args.map((arg) => arg.known?.value as number));
    if (typeof value !== "number" || args.every((arg) => arg.op === "constant")) {
      return this.constant(value);
    }
    const node = make();
    node.known ??= { value };
    return node;
  }

  constant(value: Primitive): Node {
    const node = this.intern("constant", value, [], Object.is(value, -0) ? "-0" : typeof value);
    node.known ??= { value };
    node.isBoolean = typeof value === "boolean";
    return node;
  }

  input(name: string): Node {
    return this.create("input", name, []);
  }

  variable(value: Node): Node {
    const node = this.create("variable", undefined, [value]);
    node.known = value.known;
    return node;
  }

  guided(value: Node, guide: Node): Node {
    if (guide.op === "constant") return value;
    const node = this.intern("guided", undefined, [value, guide]);
    node.known = guide.known && value.known;
    return node;
  }

  /** `object[key]`, which must not be read unless `guard` holds. */
  member(object: Node, key: Node, guard?: Node): Node {
    const isGuarded = guard && guard.op !== "constant";
    return this.intern("member", undefined, isGuarded ? [object, key, guard] : [object, key]);
  }

  literal(template: string, parts: Node[]): Node {
    return this.create("literal", template, parts);
  }

  loop(parent: Loop | undefined): Loop {
    const loop = new Loop(this.reserve(1), parent);
    loop.site = this.site;
    return loop;
  }

  carried(loop: Loop, order = 0): Carried {
    const carried = new Carried(this.reserve(2), loop, order);
    carried.rank = carried.exit.rank = this.rank ?? carried.id;
    return carried;
  }

  unary(operator: string, a: Node): Node {
    return this.fold([a], UNARY[operator] as (a: number) => Primitive, () => {
      if (operator === "!!" && a.isBoolean) return a;
      if (isTwoConstants(a)) return this.mapArms(a, (arm) => this.unary(operator, arm));
      if (operator === "!" && !a.isBoolean) return this.not(this.unary("!!", a));
      if ((operator === "!" || operator === "-") && isUnary(a, operator)) return a.args[0];
      const node = this.intern("unary", operator, [a]);
      node.isBoolean = operator[0] === "!";
      node.isVanishing = operator === "-" && a.isVanishing;
      return node;
    });
  }

  /** The operation just as it is written. */
  exact(operator: string, a: Node, b: Node): Node {
    return this.fold([a, b], BINARY[operator] as () => Primitive, () =>
      Object.assign(this.intern("binary", operator, [a, b], "exact"), { isExact: true }),
    );
  }

  binary(operator: string, a: Node, b: Node): Node {
    if (operator === "**") return this.call("pow", [a, b]);
    if (operator === "!==" || operator === "!=") {
      return this.not(this.binary(`=${operator.slice(1)}`, a, b));
    }
    return this.fold([a, b], BINARY[operator] as () => Primitive, () => {
      const simpler = this.simplify(operator, a, b);
      if (simpler) return simpler;
      const node = this.intern("binary", operator, [a, b]);
      node.isBoolean = COMPARISONS.has(operator);
      node.isVanishing = operator === "*" && (isZero(a) || isZero(b));
      return node;
    });
  }

  private simplify(operator: string, a: Node, b: Node): Node | undefined {
    if (isTwoConstants(a) && b.op === "constant") {
      return this.mapArms(a, (arm) => this.binary(operator, arm, b));
    }
    if (isTwoConstants(b) && a.op === "constant") {
      return this.mapArms(b, (arm) => this.binary(operator, a, arm));
    }
    // A boolean becomes a number in arithmetic, and a string would be joined.
    if (a.isBoolean || b.isBoolean) return undefined;
    if (operator === "+" || operator === "-") return this.simplifySum(operator, a, b);
    if (operator === "*" || operator === "/") return this.simplifyProduct(operator, a, b);
    return undefined;
  }

  private simplifySum(operator: string, a: Node, b: Node): Node | undefined {
    if (isZero(b)) return a.isVanishing ? this.constant(0) : a;
    if (isZero(a) && operator === "+") return b;
    if (a.isVanishing) return this.subtract(this.constant(0), b);
    const opposite = operator === "+" ? "-" : "+";
    const [minusA, minusB] = [oppositeOf(a), oppositeOf(b)];
    if (minusB) return this.binary(opposite, a, minusB);
    if (minusA && operator === "+") return this.subtract(b, minusA);
    const number = numberOf(b) ?? 0;
    return number < 0 ? this.binary(opposite, a, this.constant(-number)) : undefined;
  }

  private simplifyProduct(operator: string, a: Node, b: Node): Node | undefined {
    if (isConstant(b, 1)) return a;
    if (isConstant(b, -1)) return this.negate(a);
    if (operator === "*" && Math.abs(numberOf(a) ?? 0) === 1) return this.multiply(b, a);
    // Signs move outwards, where a sum absorbs them.
    const [minusA, minusB] = [oppositeOf(a), oppositeOf(b)];
    // A quotient shows the sign of a zero divisor, and `0 - x` has another than `-x`.
    if (minusB && (operator === "*" || isUnary(b, "-"))) {
      return a.op === "constant"
        ? this.binary(operator, this.negate(a), minusB)
        : this.negate(this.binary(operator, a, minusB));
    }
    if (minusA) {
      return b.op === "constant"
        ? this.binary(operator, minusA, this.negate(b))
        : this.negate(this.binary(operator, minusA, b));
    }
    const divisor = operator === "/" ? numberOf(b) : undefined;
    return divisor && isPowerOfTwo(divisor)
      ? this.multiply(a, this.constant(1 / divisor))
      : undefined;
  }

  private mapArms(select: Node, map: (arm: Node) => Node): Node {
    return this.select(select.args[0], map(select.args[1]), map(select.args[2]));
  }

  call(name: string, args: Node[], isPortable = false): Node {
    return this.fold(args, mathFunction(name), () => {
      const power = name === "pow" || name === "powi" ? numberOf(args[1]) : undefined;
      if (power === -1) return this.divide(this.constant(1), args[0]);
      if (power !== undefined && Number.isInteger(power)) {
        if (power >= 0 && power <= HIGHEST_EXPANDED_POWER) return this.power(args[0], power);
      }
      if (args.length === 1 && isTwoConstants(args[0])) {
        return this.mapArms(args[0], (arm) => this.call(name, [arm]));
      }
      const node = this.intern("call", name, args, isPortable ? "portable" : "");
      node.isPortable = isPortable;
      node.isBoolean = name in GLOBAL_PREDICATES;
      return node;
    });
  }

  private power(base: Node, exponent: number): Node {
    if (exponent < 2) return exponent === 0 ? this.constant(1) : base;
    if (exponent % 2 === 1) return this.multiply(this.power(base, exponent - 1), base);
    const root = this.power(base, exponent / 2);
    return this.multiply(root, root);
  }

  select(condition: Node, yes: Node, no: Node): Node {
    if (condition.op === "constant") return condition.value ? yes : no;
    if (isUnary(condition, "!")) return this.select(condition.args[0], no, yes);
    if (yes.op === "select" && yes.args[0] === condition) yes = yes.args[1];
    if (no.op === "select" && no.args[0] === condition) no = no.args[2];
    if (yes === condition) yes = this.constant(true);
    if (no === condition) no = this.constant(false);
    if (yes === no) return yes;
    if (isConstant(yes, true) && isConstant(no, false)) return condition;
    if (isConstant(yes, false) && isConstant(no, true)) return this.not(condition);
    const node = this.intern("select", undefined, [condition, yes, no]);
    node.isBoolean = yes.isBoolean && no.isBoolean;
    return node;
  }

  add(a: Node, b: Node): Node {
    return this.binary("+", a, b);
  }

  subtract(a: Node, b: Node): Node {
    return this.binary("-", a, b);
  }

  multiply(a: Node, b: Node): Node {
    return this.binary("*", a, b);
  }

  divide(a: Node, b: Node): Node {
    return this.binary("/", a, b);
  }

  negate(a: Node): Node {
    return this.unary("-", a);
  }

  not(a: Node): Node {
    return this.unary("!", a);
  }

  and(a: Node, b: Node): Node {
    return this.select(a, b, this.constant(false));
  }

  or(a: Node, b: Node): Node {
    return this.select(a, this.constant(true), b);
  }
}
