import type { Graph } from "./graph";
import { Carried, Exit, Loop, type Node } from "./node";
import { slice } from "./order";

function rebuild(graph: Graph, node: Node, args: Node[]): Node {
  const name = node.value as string;
  switch (node.op) {
    case "member":
      return graph.member(args[0], args[1], args[2]);
    case "unary":
      return graph.unary(name, args[0]);
    case "binary":
      return graph[node.isExact ? "exact" : "binary"](name, args[0], args[1]);
    case "call":
      return graph.call(name, args, node.isPortable);
    case "guided":
      return graph.guided(args[0], args[1]);
    case "select":
      return graph.select(args[0], args[1], args[2]);
    default:
      return node;
  }
}

/**
 * Copies what `roots` need from the id `since` on, with some nodes replaced. Returns what gives the
 * copy of a node.
 *
 * @param within - The loop that the copy will be in, if that is not where the original is.
 */
export function copyWith(
  graph: Graph,
  roots: Node[],
  replaced: Map<Node, Node>,
  since: number,
  within?: Loop,
): (node: Node) => Node {
  const { nodes, carried } = slice(roots, since);
  const copies = new Map<Node, Node>();
  const copyOf = (node: Node): Node => copies.get(node) ?? node;
  const copyLoop = (loop: Loop | undefined): Loop | undefined => {
    if (!loop || loop.id < since) return within ?? loop;
    if (!copies.has(loop)) copies.set(loop, graph.loop(copyLoop(loop.scope)));
    return copies.get(loop) as Loop;
  };

  const { site } = graph;
  for (const node of nodes) {
    graph.site = node.site;
    // What needs no copy must still take its turn among the copies.
    node.rank = graph.size;
    if (replaced.has(node)) {
      copies.set(node, copyOf(replaced.get(node) as Node));
    } else if (node instanceof Carried) {
      const copy = graph.carried(copyLoop(node.loop) as Loop, node.order);
      copy.isBoolean = copy.exit.isBoolean = node.isBoolean;
      copies.set(node, copy);
    } else if (node instanceof Exit) {
      const { exit } = copyOf(node.carried) as Carried;
      exit.rank = graph.size;
      copies.set(node, exit);
    } else if (node instanceof Loop) {
      const copy = copyLoop(node) as Loop;
      copy.rank = graph.size;
      copy.test = copyOf(node.test);
      copy.guard = copyOf(node.guard);
      for (const variable of carried.get(node) ?? []) {
        const { initial, next } = variable;
        Object.assign(copyOf(variable), { initial: copyOf(initial), next: copyOf(next) });
      }
    } else {
      copies.set(node, rebuild(graph, node, node.args.map(copyOf)));
    }
  }
  graph.site = site;
  return copyOf;
}

/**
 * Copies `roots` without `variables`, which are no older than the id `since`. Once a derivative is
 * taken they only keep constants from folding, and equal expressions from being shared.
 */
export function releaseVariables(
  graph: Graph,
  roots: Node[],
  variables: Node[],
  since: number,
): Node[] {
  const values = new Map(variables.map((variable) => [variable, variable.args[0]]));
  return roots.map(copyWith(graph, roots, values, since));
}
