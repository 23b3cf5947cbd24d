import type { Graph } from "./graph";
import { isConstant, isUnary, type Node } from "./node";

/** Conditions that all hold, outermost first. */
export type Path = readonly Node[];

export function conjunction(graph: Graph, path: Path): Node {
  return path.reduceRight((rest, condition) => graph.and(condition, rest), graph.constant(true));
}

export function sharedLength(paths: Path[]): number {
  const [first] = paths;
  let length = 0;
  while (length < first.length && paths.every((path) => path[length] === first[length])) length++;
  return length;
}

/** The items grouped by the condition that their paths have at `depth`. */
export function groupByCondition<Item extends { path: Path }>(
  items: Item[],
  depth: number,
): Map<Node, { yes: Item[]; no: Item[] }> {
  const groups = new Map<Node, { yes: Item[]; no: Item[] }>();
  for (const item of items) {
    const step = item.path[depth];
    if (!step) continue;
    const isNegated = isUnary(step, "!");
    const condition = isNegated ? step.args[0] : step;
    const group = groups.get(condition) ?? { yes: [], no: [] };
    groups.set(condition, group);
    (isNegated ? group.no : group.yes).push(item);
  }
  return groups;
}

/** Whether any of the paths holds, given that their first `depth` conditions do. */
export function disjunction(graph: Graph, items: { path: Path }[], depth: number): Node {
  if (items.some(({ path }) => path.length === depth)) return graph.constant(true);
  let any = graph.constant(false);
  for (const [condition, { yes, no }] of groupByCondition(items, depth)) {
    const [ifYes, ifNo] = [yes, no].map((side) => disjunction(graph, side, depth + 1));
    const holds = graph.select(condition, ifYes, ifNo);
    if (isConstant(holds, true)) return holds;
    any = graph.or(any, holds);
  }
  return any;
}

/** The path that holds just when one of the items' paths does. */
export function unite(graph: Graph, items: { path: Path }[]): Path {
  const depth = sharedLength(items.map(({ path }) => path));
  const shared = items[0].path.slice(0, depth);
  const rest = disjunction(graph, items, depth);
  return isConstant(rest, true) ? shared : [...shared, rest];
}

/** A fact that is missed costs only a test that was not needed. */
const DEEPEST_FACT = 64;

/** Records that `condition` is `holds`, with what follows for the parts of `&&`, `||` and `!`. */
export function learn(facts: Map<Node, boolean>, condition: Node, holds: boolean, depth = 0): void {
  if (condition.op === "constant" || facts.has(condition) || depth > DEEPEST_FACT) return;
  facts.set(condition, holds);
  if (isUnary(condition, "!")) learn(facts, condition.args[0], !holds, depth + 1);
  if (condition.op !== "select") return;
  const [test, yes, no] = condition.args;
  const taken = isConstant(no, !holds) ? true : isConstant(yes, !holds) ? false : facts.get(test);
  if (taken === undefined) return;
  learn(facts, test, taken, depth + 1);
  learn(facts, taken ? yes : no, holds, depth + 1);
}
