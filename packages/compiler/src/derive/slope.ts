import type { Graph } from "../graph/graph";
import { isBinary, isConstant, isZero, type Node, numberOf } from "../graph/node";
import { conjunction, groupByCondition, type Path, sharedLength, unite } from "../graph/path";
import type { Edge } from "./rules";

/**
 * A tangent or an adjoint: `value` where `path` holds, and zero elsewhere. Keeping the two apart
 * means that the zero from a side not taken is never multiplied by that side's NaN or Infinity.
 */
export interface Slope {
  path: Path;
  value: Node;
}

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

/** Carries a slope along an edge. Going forward, the edge's condition is the outer one. */
export function along(
  graph: Graph,
  slope: Slope,
  { factor, when }: Edge,
  direction: "forward" | "reverse",
): Slope | undefined {
  if ((factor && isZero(factor)) || (when && isConstant(when, false))) return undefined;
  let { path } = slope;
  if (when && !isConstant(when, true) && !path.includes(when)) {
    if (path.includes(graph.not(when))) return undefined;
    if (path.length >= LONGEST_PATH) path = [conjunction(graph, path)];
    path = direction === "forward" ? [when, ...path] : [...path, when];
  }
  return { path, value: factor ? product(graph, slope.value, factor) : slope.value };
}

export function divided(graph: Graph, slope: Slope, divisor: Node | undefined): Slope {
  return divisor ? { path: slope.path, value: graph.divide(slope.value, divisor) } : slope;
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
  return parts.length === 0 ? graph.constant(0) : parts.reduce((a, b) => graph.add(a, b));
}

export function sum(graph: Graph, slopes: (Slope | undefined)[]): Slope | undefined {
  const terms = slopes.filter((slope) => slope !== undefined);
  if (terms.length < 2) return terms[0];
  const value = sumFrom(graph, terms, sharedLength(terms.map(({ path }) => path)));
  return isZero(value) ? undefined : { path: unite(graph, terms), value };
}

export function valueOf(graph: Graph, slope: Slope | undefined): Node {
  return sumFrom(graph, slope ? [slope] : [], 0);
}
