import type { Graph } from "../graph/graph";
import { Carried, Exit, isBinary, isZero, type Node } from "../graph/node";
import { PORTABLE_FUNCTIONS } from "../graph/operators";

/** How a node changes with one input: by `factor` (1 if absent), and only `when` that holds. */
export interface Edge {
  input: Node;
  factor?: Node;
  when?: Node;
}

/** A node's differential: the sum over its edges, divided by `divisor`. Both modes use it. */
export interface Rule {
  edges: Edge[];
  divisor?: Node;
}

const STEPWISE = ["floor", "ceil", "round", "trunc", "sign", "clz32", "imul"];
const SMOOTH_OPERATORS = ["+", "-", "*", "/", "%"];
const FAST_GROWING = ["exp", "expm1", "sinh", "cosh", "pow"];

/** `x * 0` and `x - x` are how programs test that a number is finite. */
function isAlwaysZero(node: Node): boolean {
  if (isBinary(node, "-")) return node.args[0] === node.args[1];
  return node.isVanishing || (isBinary(node, "*") && node.args.some(isZero));
}

/** The operands through which a change can reach a node. */
export function slopeInputs(node: Node): Node[] {
  if (node.isBoolean || isAlwaysZero(node)) return [];
  if (node instanceof Carried) return [node.initial, node.next];
  if (node instanceof Exit) return [node.carried];
  if (node.op === "select" || node.op === "guided") return node.args.slice(1);
  if (node.op === "call") return STEPWISE.includes(node.value as string) ? [] : node.args;
  return node.op === "variable" || SMOOTH_OPERATORS.includes(node.value as string) ? node.args : [];
}

/** Whether ordinary inputs can make the value infinite, as they do `1 + exp(x)`. */
function overflowsEasily(node: Node, depth = 4): boolean {
  if (node.op === "call") return FAST_GROWING.includes(node.value as string);
  const isArithmetic = node.op === "binary" || node.op === "unary";
  return isArithmetic && depth > 0 && node.args.some((arg) => overflowsEasily(arg, depth - 1));
}

/** The square of a root, a length or an absolute value is smooth where these have their kink. */
function squareRule(graph: Graph, base: Node): Rule {
  const name = base.op === "call" ? base.value : undefined;
  if (name === "sqrt") return { edges: [{ input: base.args[0] }] };
  const inputs = name === "abs" || name === "hypot" ? base.args : [base];
  return {
    edges: inputs.map((input) => ({ input, factor: graph.multiply(graph.constant(2), input) })),
  };
}

function binaryRule(graph: Graph, node: Node): Rule {
  const [a, b] = node.args;
  const withSecond = (factor?: Node): Edge[] => [{ input: a }, { input: b, factor }];
  if (isBinary(node, "+")) return { edges: withSecond() };
  if (isBinary(node, "-")) return { edges: withSecond(graph.constant(-1)) };
  if (isBinary(node, "%")) return { edges: withSecond(graph.divide(graph.subtract(node, a), b)) };
  if (isBinary(node, "/")) {
    const edges = withSecond(graph.negate(node));
    // The quotient has underflowed to 0; its product with an infinite slope would be NaN.
    if (overflowsEasily(b)) {
      edges[1].when = graph.binary("!==", graph.call("abs", [b]), graph.constant(Infinity));
    }
    return { edges, divisor: b };
  }
  if (a === b) return squareRule(graph, a);
  return {
    edges: [
      { input: a, factor: b },
      { input: b, factor: a },
    ],
  };
}

function powerRule(graph: Graph, node: Node): Rule {
  const [base, exponent] = node.args;
  const [zero, one] = [graph.constant(0), graph.constant(1)];
  const lower = graph.call(
    node.value as string,
    [base, graph.subtract(exponent, one)],
    node.isPortable,
  );
  const isRegular = graph.binary("!==", base, zero);
  const isRoot = graph.and(graph.binary(">=", exponent, zero), graph.binary("<", exponent, one));
  const edges: Edge[] = [
    {
      input: base,
      factor: graph.multiply(exponent, lower),
      when: graph.or(graph.not(isRoot), isRegular),
    },
  ];
  if (node.value === "pow") {
    const factor = graph.multiply(node, graph.call("log", [base]));
    edges.push({ input: exponent, factor, when: isRegular });
  }
  return { edges };
}

function callRule(graph: Graph, node: Node): Rule {
  const [x, y] = node.args;
  const [zero, one] = [graph.constant(0), graph.constant(1)];
  const call = (name: string, ...args: Node[]): Node =>
    graph.call(name, args, node.isPortable && PORTABLE_FUNCTIONS.has(name));
  const scaled = (factor: number, value: Node): Node =>
    graph.multiply(graph.constant(factor), value);
  const square = (value: Node): Node => graph.multiply(value, value);
  const nonzero = (value: Node): Node => graph.binary("!==", value, zero);
  const times = (factor: Node): Rule => ({ edges: [{ input: x, factor }] });
  const over = (divisor: Node, when?: Node): Rule => ({ edges: [{ input: x, when }], divisor });
  // As a product, 1 − x² keeps its digits near ±1.
  const oneMinusSquare = (): Node => graph.multiply(graph.subtract(one, x), graph.add(one, x));
  const either = (isFirst: Node): Rule => ({
    edges: [
      { input: x, when: isFirst },
      { input: y, when: graph.not(isFirst) },
    ],
  });

  switch (node.value) {
    case "sin":
      return times(call("cos", x));
    case "cos":
      return times(graph.negate(call("sin", x)));
    case "tan":
      return times(graph.add(one, square(node)));
    case "asin":
      return over(call("sqrt", oneMinusSquare()));
    case "acos":
      return over(graph.negate(call("sqrt", oneMinusSquare())));
    case "atan":
      return over(graph.add(one, square(x)));
    case "sinh":
      return times(call("cosh", x));
    case "cosh":
      return times(call("sinh", x));
    case "tanh":
      // 1 − tanh² has no digits left beyond x = 19.
      return times(square(graph.divide(one, call("cosh", x))));
    case "asinh":
      return over(call("hypot", x, one));
    case "acosh":
      return over(
        graph.multiply(call("sqrt", graph.subtract(x, one)), call("sqrt", graph.add(x, one))),
      );
    case "atanh":
      return over(oneMinusSquare());
    case "exp":
      return times(node);
    case "expm1":
      return times(call("exp", x));
    case "log":
      return over(x);
    case "log1p":
      return over(graph.add(one, x));
    case "log2":
      return over(scaled(Math.LN2, x));
    case "log10":
      return over(scaled(Math.LN10, x));
    case "sqrt":
      return {
        edges: [{ input: x, factor: graph.divide(graph.constant(0.5), node), when: nonzero(node) }],
      };
    case "cbrt":
      return over(scaled(3, square(node)), nonzero(node));
    case "pow":
    case "powi":
      return powerRule(graph, node);
    case "hypot":
      return {
        edges: node.args.map((input) => ({
          input,
          factor: graph.divide(input, node),
          when: nonzero(node),
        })),
      };
    case "atan2": {
      // The sum of the squares would overflow or vanish long before the slope does.
      const length = call("hypot", x, y);
      const when = nonzero(length);
      return {
        edges: [
          { input: x, factor: graph.divide(y, length), when },
          { input: y, factor: graph.negate(graph.divide(x, length)), when },
        ],
        divisor: length,
      };
    }
    case "abs": {
      const unlessPositive = graph.select(
        graph.binary("<", x, zero),
        graph.constant(-1),
        graph.multiply(zero, x),
      );
      return times(graph.select(graph.binary(">", x, zero), one, unlessPositive));
    }
    case "min":
      return either(graph.not(graph.binary("<", y, x)));
    case "max":
      return either(graph.not(graph.binary(">", y, x)));
    case "fround":
      return times(one);
    default:
      throw new Error(`No derivative rule for ${String(node.value)}`);
  }
}

/** The rule of a node that has `slopeInputs`, and is no part of a loop's own structure. */
export function ruleOf(graph: Graph, node: Node): Rule {
  const [first, yes, no] = node.args;
  if (node.op === "call") return callRule(graph, node);
  if (node.op === "binary") return binaryRule(graph, node);
  if (node.op === "guided") return { edges: [{ input: yes }] };
  if (node.op !== "select") {
    return { edges: [{ input: first, factor: graph.constant(node.value === "-" ? -1 : 1) }] };
  }
  return {
    edges: [
      { input: yes, when: first },
      { input: no, when: graph.not(first) },
    ],
  };
}
