// Derivatives by a vector that is indexed at run time, and whose size is not known. Its variables
// cannot be listed, so each slope is taken along a direction, and a run-time loop goes through them.
import { jacobian } from "../derive/derivatives";
import type { Node } from "../graph/node";
import { differentiate } from "./differentiate";
import { forEachIndex } from "./loops";
import type { Machine } from "./machine";
import { getMember, setMember, UNKNOWN_SIZE } from "./members";
import { binary } from "./operators";
import { isPrimitive, lower, type Value } from "./values";

/** Evaluates the function that is differentiated. */
export type OutputsAt = (point: Value) => Node[];

/** How far the variable `index` moves in a `step`. */
export type Direction = (index: Node, step: Node) => Node;

/** A function, and the vector that it is differentiated at. */
export class Unsized {
  constructor(
    private readonly machine: Machine,
    private readonly vector: Value,
    private readonly outputsAt: OutputsAt,
  ) {}

  get size(): Value {
    return getMember(this.machine, this.vector, "length");
  }

  /** A select, not a product with 0 or 1: one infinite slope must not spoil the others. */
  axis(moving: Value): Direction {
    const { graph } = this.machine;
    const wanted = this.machine.scalar(moving);
    return (index, step) =>
      graph.select(graph.binary("===", index, wanted), step, graph.constant(0));
  }

  toward(direction: Value): Direction {
    const { machine } = this;
    return (index, step) =>
      machine.graph.multiply(machine.scalar(getMember(machine, direction, lower(index))), step);
  }

  private outputs(directions: Direction[], steps: Node[]): Node[] {
    const { machine, vector } = this;
    const { graph } = machine;
    const point = machine.aggregate("Array");
    point.source = (key) => {
      if (key === "length") return this.size;
      const index = machine.scalar(isPrimitive(key) ? Number(key) : key);
      const move = directions.reduce(
        (total, direction, k) => graph.add(total, direction(index, steps[k])),
        graph.constant(0),
      );
      const element = getMember(machine, vector, lower(index));
      const variable = graph.guided(machine.scalar(element), move);
      if (variable.op === "guided" && variable !== element)
        machine.elements.set(variable, () => element);
      return variable;
    };
    const outputs = this.outputsAt(point);
    // A read at a run-time index would not see what the function has written to the point.
    if (point.cells.size > 0) machine.fail(UNKNOWN_SIZE);
    return outputs;
  }

  /** Each output, differentiated along one direction after another. */
  slopes(...directions: Direction[]): Value[] {
    const { graph } = this.machine;
    return differentiate(
      this.machine,
      () => {
        const inputs = directions.map(() => graph.variable(graph.constant(0)));
        return { outputs: this.outputs(directions, inputs), inputs };
      },
      ({ outputs, inputs, since }) =>
        inputs.reduce(
          (last, input) => jacobian(graph, { outputs: last, inputs: [input], since }).flat(),
          outputs,
        ),
    );
  }
}

export function repeat(machine: Machine, count: Value, visit: (index: Value) => void): void {
  forEachIndex(machine, machine.aggregate("Object", [["length", count]]), 0, (index) => {
    visit(index);
    return true;
  });
}

/** What the loops over the variables work with. */
export interface Filler {
  /** Like `Unsized.slopes`, without the function's effects, which must happen only once. */
  slopes(...directions: Direction[]): Value[];
  put(index: Value, entry: Value): void;
}

/** Whether writing to `out` may change what the function reads. */
function overlapsAny(machine: Machine, out: Node, inputs: Node[]): Node {
  const { graph } = machine;
  return inputs
    .filter((input) => input !== out)
    .map((input) => Object.assign(graph.call("overlap", [out, input]), { isBoolean: true }))
    .reduce((any, each) => graph.or(any, each), graph.constant(false));
}

/**
 * Lets `fill` write to `out`, and returns the function's values. Every slope may need the whole
 * point, so if `out` is an input the entries wait in a spare array.
 *
 * @param fill - Returns how many entries it has put.
 */
export function fillUnsized(
  machine: Machine,
  f: Unsized,
  { out, vector }: { out: Value; vector?: Value },
  fill: (filler: Filler, outputs: number) => Value,
): Value[] {
  if (!machine.isOutermost(out)) machine.fail(UNKNOWN_SIZE);
  const { graph, flow, memory } = machine;
  const slopes = (...directions: Direction[]): Value[] => {
    const undo = machine.checkpoint();
    const results = f.slopes(...directions);
    undo();
    return results;
  };
  const outputs = slopes().length;
  const inputs = [...memory.inputs(), ...(vector ? [machine.scalar(vector)] : [])];
  const isInput = overlapsAny(machine, machine.scalar(out), inputs);
  const spare = graph.input("spare");
  machine.externals.set(spare, { helper: "spare" });
  const put = (index: Value, entry: Value): void =>
    void flow.choose(
      isInput,
      () => void setMember(machine, spare, index, entry),
      () => void setMember(machine, out, index, entry),
    );
  const count = fill({ slopes, put }, outputs);
  const values = f.slopes();
  repeat(machine, binary(machine, "*", isInput, count), (index) =>
    setMember(machine, out, index, graph.member(spare, machine.scalar(index))),
  );
  memory.assumesHeldWrites = false;
  return values;
}
