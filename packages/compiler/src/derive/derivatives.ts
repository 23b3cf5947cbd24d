import type { Graph } from "../graph/graph";
import { Carried, isBinary, type Node } from "../graph/node";
import { slice } from "../graph/order";
import { type Seeds, Sweeps } from "./sweeps";

/** Outputs, the `variable` nodes that they are differentiated by, and the id where both begin. */
export interface Problem {
  outputs: Node[];
  inputs: Node[];
  since: number;
}

/** A mode that needs this many times as many sweeps as the other is not tried. */
const HOPELESS_RATIO = 16;
/** XS has a stack of a few hundred slots, so code that holds more values at once is a last resort. */
const MOST_LIVE_VALUES = 96;

/** In multiplications, after the instruction counts of XS. */
function weight(node: Node): number {
  if (node.op === "call") return 7;
  if (isBinary(node, "/")) return 4;
  return node.op === "constant" || node.op === "variable" ? 0 : 1;
}

function cost(roots: Node[], since: number): number {
  const nodes = slice(roots, since).nodes.filter((node) => node.op !== "constant");
  const live = new Set<Node>();
  let peak = 0;
  for (const node of [...nodes].reverse()) {
    live.delete(node);
    for (const arg of node.args) if (arg.op !== "constant") live.add(arg);
    peak = Math.max(peak, live.size);
  }
  const operations = nodes.reduce((total, node) => total + weight(node), 0);
  return operations * Math.max(1, peak / MOST_LIVE_VALUES);
}

const hasLoop = (nodes: Set<Node>): boolean => [...nodes].some((node) => node instanceof Carried);

const pair = (nodes: Node[], values: Node[]): Seeds =>
  nodes.map((node, index) => [node, values[index]]);

/** A row for each output, by whichever mode takes fewer operations. */
export function jacobian(graph: Graph, { outputs, inputs, since }: Problem): Node[][] {
  const sweeps = new Sweeps(graph, outputs, since);
  const active = sweeps.activeNodes(inputs);
  const one = graph.constant(1);
  const forward = (): Node[][] => {
    const columns = inputs.map((input) => sweeps.forward([[input, one]]));
    return outputs.map((_, row) => columns.map((column) => column[row]));
  };
  const reverse = (): Node[][] =>
    outputs.map((output) => sweeps.reverse([[output, one]], inputs, active));

  if (hasLoop(active) || outputs.length > HOPELESS_RATIO * inputs.length) return forward();
  if (inputs.length > HOPELESS_RATIO * outputs.length) return reverse();
  const candidates = [forward(), reverse()];
  const [first, second] = candidates.map((rows) => cost([...outputs, ...rows.flat()], since));
  return candidates[first <= second ? 0 : 1];
}

/** The Jacobian times `direction`. */
export function jacobianTimes(graph: Graph, problem: Problem, direction: Node[]): Node[] {
  const { outputs, inputs, since } = problem;
  return new Sweeps(graph, outputs, since).forward(pair(inputs, direction));
}

/** `weights` times the Jacobian. */
export function timesJacobian(graph: Graph, problem: Problem, weights: Node[]): Node[] {
  const total = problem.outputs.reduce(
    (sum, output, row) => graph.add(sum, graph.multiply(weights[row], output)),
    graph.constant(0),
  );
  return jacobian(graph, { ...problem, outputs: [total] })[0];
}

/** The second derivatives, from a gradient. Each pair is computed once, so it is symmetric. */
export function hessian(graph: Graph, problem: Problem): Node[][] {
  const [gradient] = jacobian(graph, problem);
  const rows = jacobian(graph, { ...problem, outputs: gradient });
  return rows.map((row, i) => row.map((entry, j) => (j <= i ? entry : rows[j][i])));
}
