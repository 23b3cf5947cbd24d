import { CompileError } from "../errors";
import { Carried, Exit, isConstant, type Node } from "../graph/node";

/** The parameters of a function that runs on the tracked numbers of microcalc/autodiff. */
export interface Tracking {
  /** A vector of tracked numbers, or one such number. */
  params: Node;
  tracker: Node;
  /** It takes tracked numbers, if the function has several values. */
  out?: Node;
}

export const TRACKED_OPERATORS: Record<string, string | undefined> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
};

/** The functions of which only the plain form exists, since they give whole numbers or booleans. */
const PLAIN_FUNCTIONS = ["imul", "clz32", "isFinite", "isNaN"];

/** The operands that make a node tracked if they are. */
function sourcesOf(node: Node): Node[] {
  const { op, value, args } = node;
  if (node instanceof Carried) return [node.initial, node.next];
  if (node instanceof Exit) return [node.carried];
  if (op === "select") return args.slice(1);
  if (op === "member") return isConstant(args[1], "length") ? [] : [args[0]];
  if (op === "call") {
    if (value === "powi") return [args[0]];
    return PLAIN_FUNCTIONS.includes(value as string) ? [] : args;
  }
  return (op === "unary" || op === "binary") && TRACKED_OPERATORS[value as string] ? args : [];
}

function refuseUntrackable(node: Node, tracked: Set<Node>, params: Node): void {
  const [first] = node.args;
  if (node.op === "member" && first !== params && tracked.has(first)) {
    throw new CompileError(
      "Whether this array holds tracked numbers is known only at run time. Read the element on each side of the branch.",
      node.site,
    );
  }
  if (node.op === "call" && node.value === "fround" && tracked.has(first)) {
    throw new CompileError(
      "A tracked number cannot be rounded to 32 bits. Leave out `Math.fround`, and keep it in an `Array` or a `Float64Array`.",
      node.site,
    );
  }
}

/** Those of `nodes` that depend on `params`. The rest is computed with plain numbers. */
export function trackedNodes(nodes: Node[], params: Node): Set<Node> {
  const users = new Map<Node, Node[]>();
  for (const node of nodes) {
    for (const source of sourcesOf(node)) {
      const list = users.get(source) ?? [];
      users.set(source, list);
      list.push(node);
    }
  }
  const tracked = new Set([params]);
  for (const node of tracked) for (const user of users.get(node) ?? []) tracked.add(user);
  for (const node of nodes) refuseUntrackable(node, tracked, params);
  return tracked;
}
