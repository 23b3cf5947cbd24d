import { Node } from "../graph/node";
import { slice } from "../graph/order";
import type { Machine } from "./machine";
import { getMember, UNKNOWN_SIZE } from "./members";
import { Aggregate, isPrimitive, type Value } from "./values";

/** More than this cannot be meant, and would make a Jacobian of mostly zeros. */
export const MOST_VARIABLES = 10_000;

/** Which variables of a point are read, or exist, only the running program knows. */
class UnsizedRead {
  constructor(readonly point: Point) {}
}

/** The vector that a function is differentiated by. Each variable is made when it is first read. */
export class Point {
  /** What the function receives. */
  readonly argument: Aggregate;
  /** The number of variables, if that is known at build time. */
  readonly size?: number;
  private readonly variables = new Map<number, Node>();
  private readonly path;
  private askedLength?: Node;

  constructor(
    private readonly machine: Machine,
    readonly vector: Value,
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
      const variable = machine.graph.variable(
        machine.scalar(getMember(machine, this.vector, index)),
      );
      this.variables.set(index, variable);
      if (this.size === undefined) machine.elements.set(variable, () => this.giveUp());
      flow.path = path;
    }
    return this.variables.get(index) as Node;
  }

  /** The indexes that have been read, and their variables. */
  used(): { indexes: number[]; inputs: Node[] } {
    return { indexes: [...this.variables.keys()], inputs: [...this.variables.values()] };
  }

  private read(key: Value): Value {
    if (isPrimitive(key) && key !== "length") {
      const isNew = !this.variables.has(Number(key));
      return isNew && this.isUnderTestOfSize() ? this.giveUp() : this.variable(Number(key));
    }
    if (key === "length") {
      const length = this.size ?? getMember(this.machine, this.vector, key);
      if (length instanceof Node && !this.machine.module.isLibrary) this.askedLength = length;
      return length;
    }
    if (this.size !== undefined) return undefined;
    // A loop that can be unrolled is tried that way next.
    if (this.machine.loop?.isOptional) this.machine.fail(UNKNOWN_SIZE);
    return this.giveUp();
  }

  private giveUp(): never {
    throw new UnsizedRead(this);
  }

  /** Whether the user's code has asked for the length, so that the next variable may not exist. */
  private isUnderTestOfSize(): boolean {
    const tests = this.machine.flow.path.slice(this.path.length);
    return !!this.askedLength && slice(tests).nodes.includes(this.askedLength);
  }

  /** The result of `work`, or of `otherwise` if `work` needs variables that cannot be listed. */
  orUnsized(work: () => Value, otherwise: () => Value): Value {
    const [undo, drop] = [this.machine.checkpoint(), this.machine.attempt()];
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UnsizedRead && error.point === this)) throw error;
      undo();
      drop();
      return otherwise();
    }
  }
}
