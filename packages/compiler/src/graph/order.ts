import { Carried, Exit, Loop, type Node, operandsOfEffect } from "./node";

/** The part of a graph that some roots need. */
export interface Slice {
  /** Operands come before their users, and otherwise in program order. */
  nodes: Node[];
  /** The variables of each loop that are needed. */
  carried: Map<Loop, Carried[]>;
}

export const byRank = (a: Node, b: Node): number => a.rank - b.rank || a.id - b.id;

/** Sorts so that each item follows its dependencies. Chains are too long for recursion. */
export function topological<Item>(items: Item[], dependencies: (item: Item) => Item[]): Item[] {
  const sorted: Item[] = [];
  const seen = new Set<Item>();
  const stack = [{ item: undefined as Item, waiting: [...items].reverse() }];
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const item = top.waiting.pop();
    if (item === undefined) {
      stack.pop();
      if (stack.length > 0) sorted.push(top.item);
    } else if (!seen.has(item)) {
      seen.add(item);
      stack.push({ item, waiting: [...dependencies(item)].reverse() });
    }
  }
  return sorted;
}

/** What must be computed before a node. A loop's carried variables count as its leaves. */
export function operandsOf(node: Node, carried: Slice["carried"]): Node[] {
  if (!(node instanceof Loop)) return node.args;
  const variables = carried.get(node) ?? [];
  return [
    node.guard,
    ...variables.flatMap((variable) => [variable, variable.initial]),
    node.test,
    ...variables.map((variable) => variable.next),
    ...node.effects.flatMap(operandsOfEffect),
  ];
}

/** All that `roots` need, leaving out nodes older than the id `since`. */
export function slice(roots: Node[], since = 0): Slice {
  const carried: Slice["carried"] = new Map();
  const isRecent = (node: Node): boolean => node.id >= since;
  const needed = new Set(roots.filter(isRecent));
  for (const node of needed) {
    let operands = node.args;
    if (node instanceof Exit) operands = [node.carried.loop, node.carried];
    else if (node instanceof Loop) operands = operandsOf(node, new Map());
    else if (node instanceof Carried) {
      operands = [node.initial, node.next];
      const variables = carried.get(node.loop) ?? [];
      carried.set(node.loop, variables);
      variables.push(node);
    }
    for (const operand of operands) if (isRecent(operand)) needed.add(operand);
  }
  const inOrder = [...needed].sort(byRank);
  const nodes = topological(inOrder, (node) => operandsOf(node, carried).filter(isRecent));
  return { nodes, carried };
}
