import type { Graph } from "../graph/graph";
import { isBinary, isConstant, isUnary, isZero, type Node, numberOf } from "../graph/node";
import { conjunction, groupByCondition, type Path, sharedLength, unite } from "../graph/path";
import type { Edge } from "./rules";

/**
 * A tangent or an adjoint: `value` where `path` holds, and zero elsewhere. Keeping the two apart
 * means that the zero from a side not taken is never multiplied by that side's NaN or Infinity.
 */
export interface Slope {
  path: Path;
  value: Node;
  /** Fewer conditions than `path` has, where `value` is zero by itself if the others fail. */
  gate?: Path;
}

type Direction = "forward" | "reverse";

/** Longer paths are joined into one condition, which keeps the work linear in a chain of them. */
const LONGEST_PATH = 8;

function splitCoefficient(node: Node): [number, Node | undefined] {
  const number = numberOf(node);
  if (number !== undefined) return [number, undefined];
  const index = isBinary(node, "*") ? node.args.findIndex((arg) => arg.op === "constant") : -1;
  return index < 0 ? [1, node] : [Number(node.args[index].value), node.args[1 - index]];
}

/** Multiplies, gathering the constants that repeated derivatives pile up. */
function product(graph: Graph, a: Node, b: Node): Node {
  if (a.op !== "constant" && b.op !== "constant") return graph.multiply(a, b);
  const [[first, restOfA], [second, restOfB]] = [a, b].map(splitCoefficient);
  const rest = restOfA ?? restOfB;
  const size = Math.abs(first * second);
  const isPlain = Math.abs(first) === 1 || Math.abs(second) === 1;
  return rest && !isPlain && size > 1e-150 && size < 1e150
    ? graph.multiply(graph.constant(first * second), rest)
    : graph.multiply(a, b);
}

function extend(graph: Graph, path: Path, when: Node | undefined, direction: Direction): Path {
  if (!when || isConstant(when, true) || path.includes(when)) return path;
  const short = path.length < LONGEST_PATH ? path : [conjunction(graph, path)];
  return direction === "forward" ? [when, ...short] : [...short, when];
}

/** Carries a slope along an edge. Going forward, the edge's condition is the outer one. */
export function along(
  graph: Graph,
  slope: Slope,
  { factor, when }: Edge,
  direction: Direction,
): Slope | undefined {
  const isNever = when && (isConstant(when, false) || slope.path.includes(graph.not(when)));
  if (isNever || (factor && isZero(factor))) return undefined;
  const keepsZero = !factor || Number.isFinite(numberOf(factor));
  return {
    path: extend(graph, slope.path, when, direction),
    value: factor ? product(graph, slope.value, factor) : slope.value,
    gate: keepsZero && slope.gate ? extend(graph, slope.gate, when, direction) : undefined,
  };
}

export function divided(graph: Graph, slope: Slope, divisor: Node | undefined): Slope {
  return divisor ? { path: slope.path, value: graph.divide(slope.value, divisor) } : slope;
}

/** `a * c + b * c` as `(a + b) * c`, if both products were made only for a derivative. */
function factored(graph: Graph, first: Node, second: Node): Node | undefined {
  const [a, b] = [first, second].map((term) => (isUnary(term, "-") ? term.args[0] : term));
  if (![a, b].every((term) => isBinary(term, "*") && term.isDerived)) return undefined;
  const common = a.args.find((arg) => b.args.includes(arg));
  if (!common) return undefined;
  const rest = (term: Node, signed: Node): Node => {
    const other = term.args[term.args[0] === common ? 1 : 0];
    return term === signed ? other : graph.negate(other);
  };
  return graph.multiply(graph.add(rest(a, first), rest(b, second)), common);
}

/** In a long sum, looking for common factors would take quadratic time. */
const MOST_FACTORED_TERMS = 16;

function withFactors(graph: Graph, terms: Node[]): Node[] {
  const result: Node[] = [];
  for (const term of terms) {
    const index = result.findIndex((other) => factored(graph, other, term));
    if (index < 0) result.push(term);
    else result[index] = factored(graph, result[index], term) as Node;
  }
  return result;
}

function sumFrom(graph: Graph, terms: Slope[], depth: number): Node {
  const parts = terms.filter(({ path }) => path.length === depth).map(({ value }) => value);
  for (const [condition, { yes, no }] of groupByCondition(terms, depth)) {
    parts.push(
      graph.select(condition, sumFrom(graph, yes, depth + 1), sumFrom(graph, no, depth + 1)),
    );
  }
  // In program order, so that each term can be added, and forgotten, as soon as it is known.
  parts.sort((a, b) => a.rank - b.rank);
  const summands = parts.length > MOST_FACTORED_TERMS ? parts : withFactors(graph, parts);
  return parts.length === 0 ? graph.constant(0) : summands.reduce((a, b) => graph.add(a, b));
}

const gated = ({ path, value, gate = path }: Slope): Slope => ({ path: gate, value });

export function sum(graph: Graph, slopes: (Slope | undefined)[]): Slope | undefined {
  const terms = slopes.filter((slope) => slope !== undefined);
  if (terms.length < 2) return terms[0];
  const parts = terms.map(gated);
  const depth = sharedLength(parts.map(({ path }) => path));
  const value = sumFrom(graph, parts, depth);
  return isZero(value)
    ? undefined
    : { path: unite(graph, terms), value, gate: parts[0].path.slice(0, depth) };
}

export function valueOf(graph: Graph, slope: Slope | undefined): Node {
  return sumFrom(graph, slope ? [gated(slope)] : [], 0);
}
