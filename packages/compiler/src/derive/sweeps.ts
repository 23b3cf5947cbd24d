import type { Graph } from "../graph/graph";
import { Carried, Exit, isZero, Loop, type Node } from "../graph/node";
import { slice, type Slice } from "../graph/order";
import { type Rule, ruleOf, slopeInputs } from "./rules";
import { along, divided, type Slope, sum, valueOf } from "./slope";

/** Nodes paired with their tangents, or with their adjoints. */
export type Seeds = [Node, Node][];

/** The derivatives of some outputs, by a sweep in either direction. */
export class Sweeps {
  private readonly slice: Slice;
  private readonly positions: Map<Node, number>;
  private readonly users = new Map<Node, Node[]>();
  private readonly rules = new Map<Node, Rule>();

  constructor(
    private readonly graph: Graph,
    private readonly outputs: Node[],
    /** No input is older than this id. */
    since: number,
  ) {
    this.slice = slice(outputs, since);
    this.positions = new Map(this.slice.nodes.map((node, index) => [node, index]));
    for (const node of this.slice.nodes) {
      for (const input of slopeInputs(node)) {
        const users = this.users.get(input) ?? [];
        this.users.set(input, users);
        users.push(node);
      }
    }
  }

  /** The nodes that change with `inputs`. */
  activeNodes(inputs: Node[]): Set<Node> {
    const active = new Set(inputs.filter((input) => this.positions.has(input)));
    for (const node of active) for (const user of this.users.get(node) ?? []) active.add(user);
    return active;
  }

  private inOrder(nodes: Iterable<Node>): Node[] {
    const position = (node: Node): number => this.positions.get(node) as number;
    return [...nodes].sort((a, b) => position(a) - position(b));
  }

  private visit(nodes: Node[], visitor: (node: Node) => void): void {
    const { graph } = this;
    const { site } = graph;
    for (const node of nodes) {
      graph.rank = node.rank;
      graph.site = node.site;
      visitor(node);
    }
    graph.rank = undefined;
    graph.site = site;
  }

  private ruleOf(node: Node): Rule {
    const rule = this.rules.get(node) ?? ruleOf(this.graph, node);
    this.rules.set(node, rule);
    return rule;
  }

  /** The tangent of each output. A loop gains a variable for the tangent of each of its own. */
  forward(allSeeds: Seeds): Node[] {
    const { graph } = this;
    const seeds = allSeeds.filter(([, tangent]) => !isZero(tangent));
    const tangents = new Map<Node, Slope | undefined>(
      seeds.map(([input, value]) => [input, { path: [], value }]),
    );
    const tangentOf = (node: Node): Node => valueOf(graph, tangents.get(node));
    const active = this.activeNodes(seeds.map(([input]) => input));
    for (const node of active) if (node instanceof Carried) active.add(node.loop);

    this.visit(this.inOrder(active), (node) => {
      if (tangents.has(node)) return;
      if (node instanceof Carried) {
        tangents.set(node, { path: [], value: graph.carried(node.loop, node.order + 1) });
      } else if (node instanceof Exit) {
        const { exit } = tangentOf(node.carried) as Carried;
        exit.rank = node.rank;
        tangents.set(node, { path: [], value: exit });
      } else if (node instanceof Loop) {
        for (const variable of this.slice.carried.get(node) ?? []) {
          if (!active.has(variable)) continue;
          const tangent = tangentOf(variable) as Carried;
          tangent.initial = tangentOf(variable.initial);
          tangent.next = tangentOf(variable.next);
        }
      } else {
        const { edges, divisor } = this.ruleOf(node);
        const terms = edges.map((edge) => {
          const tangent = tangents.get(edge.input);
          return tangent && along(graph, tangent, edge, "forward");
        });
        const total = sum(graph, terms);
        tangents.set(node, total && divided(graph, total, divisor));
      }
    });
    return this.outputs.map(tangentOf);
  }

  /** The adjoint of each input. No loop may be active: going back through one needs a tape. */
  reverse(seeds: Seeds, inputs: Node[], active: Set<Node>): Node[] {
    const { graph } = this;
    const terms = new Map<Node, (Slope | undefined)[]>();
    const contribute = (node: Node, slope: Slope | undefined): void => {
      const list = terms.get(node) ?? [];
      terms.set(node, list);
      list.push(slope);
    };
    const reached = new Set<Node>();
    for (const [output, value] of seeds) {
      if (isZero(value) || !active.has(output)) continue;
      contribute(output, { path: [], value });
      reached.add(output);
    }
    for (const node of reached) {
      for (const input of slopeInputs(node)) if (active.has(input)) reached.add(input);
    }

    const adjoints = new Map<Node, Node | undefined>(inputs.map((input) => [input, undefined]));
    this.visit(this.inOrder(reached).reverse(), (node) => {
      const adjoint = sum(graph, terms.get(node) ?? []);
      if (!adjoint) return;
      if (adjoints.has(node)) return void adjoints.set(node, valueOf(graph, adjoint));
      const { edges, divisor } = this.ruleOf(node);
      const share = divided(graph, adjoint, divisor);
      for (const edge of edges) {
        if (active.has(edge.input)) contribute(edge.input, along(graph, share, edge, "reverse"));
      }
    });
    return inputs.map((input) => adjoints.get(input) ?? graph.constant(0));
  }
}
