import type { Node } from "../graph/node";
import type { Machine } from "./machine";
import { getMember } from "./members";
import { Aggregate, isPrimitive, type Value } from "./values";

/** More than this cannot be meant, and would make a Jacobian of mostly zeros. */
export const MOST_VARIABLES = 10_000;

/** The vector that a function is differentiated by. Each variable is made when it is first read. */
export class Point {
  /** What the function receives. */
  readonly argument: Aggregate;
  /** The number of variables, if that is known at build time. */
  readonly size?: number;
  private readonly variables = new Map<number, Node>();
  private readonly path;

  constructor(
    private readonly machine: Machine,
    private readonly vector: Value,
    size: number | undefined,
  ) {
    this.path = machine.flow.path;
    const length = size ?? getMember(machine, vector, "length");
    this.size = typeof length === "number" ? length : undefined;
    this.argument = machine.aggregate("Array");

    this.argument.source = (key) => this.read(key);
  }

  /** The number of variables, up to the last that has been read. */
  get count(): number {
    return (
      this.size ?? [...this.variables.keys()].reduce((most, index) => Math.max(most, index + 1), 0)
    );
  }

  variable(index: number): Node {
    const { machine } = this;
    const { flow } = machine;
    if (index >= (this.size ?? MOST_VARIABLES)) {
      machine.fail(
        `There is no variable ${index}: there are ${this.size ?? `at most ${MOST_VARIABLES}`}.`,
      );
    }
    if (!this.variables.has(index)) {
      // It serves every branch, not only the one that asks first.
      const { path } = flow;
      flow.path = this.path;
      this.variables.set(
        index,
        machine.graph.variable(machine.scalar(getMember(machine, this.vector, index))),
      );
      flow.path = path;
    }
    return this.variables.get(index) as Node;
  }

  /** The indexes that have been read, and their variables. */
  used(): { indexes: number[]; inputs: Node[] } {
    return { indexes: [...this.variables.keys()], inputs: [...this.variables.values()] };
  }

  private read(key: Value): Value {
    if (isPrimitive(key) && key !== "length") return this.variable(Number(key));
    if (key === "length") return this.size ?? getMember(this.machine, this.vector, key);
    if (this.size !== undefined) return undefined;
    return this.machine.fail(
      "The number of variables is not known at build time. Give it as an option, as in `gradientOf(f, { size: 3 })`.",
    );
  }
}
