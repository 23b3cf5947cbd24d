import { jacobian, type Problem } from "../derive/derivatives";
import { Node } from "../graph/node";
import { countOf, type Options, optionsOf, parametersOf } from "./arguments";
import { callValue } from "./calls";
import { constant } from "./constant";
import { differentiable } from "./differentiable";
import { differentiate, numberFrom, numbersFrom } from "./differentiate";
import { isFilling, returning } from "./filling";
import type { Machine } from "./machine";
import { MATRICES, type MatrixKind, OF_GRADIENT, type Sides } from "./matrix-kinds";
import { elementsOf, getMember, setMember } from "./members";
import { MOST_VARIABLES, Point } from "./point";
import { fillUnsized, type OutputsAt, Unsized } from "./unsized";
import { Aggregate, Builtin, type Value } from "./values";

type Maker = (machine: Machine, args: Value[]) => Value;

/** One call of a compiled function of the form `(out, v, ...)`. */
interface MatrixCall {
  kind: MatrixKind;
  out: Value;
  vector?: Value;
  isByColumn: boolean;
  outputsAt: OutputsAt;
}

const HIGHEST_ORDER = 32;

function refuseFilling(machine: Machine, f: Value): void {
  if (f instanceof Builtin && f.writesOut) {
    machine.fail("This function fills an array. For the slopes of its entries, use `jacobianOf`.");
  }
}

function compiled(
  name: string,
  f: Value,
  parameters: string[],
  call: (args: Value[]) => Value,
): Builtin {
  const builtin = new Builtin(name, call);
  builtin.parameters = parameters;
  builtin.wrapped = f;
  return builtin;
}

function repeatedly(machine: Machine, { outputs, since }: Problem, steps: Node[]): Node[] {
  return steps.reduce(
    (last, input) => jacobian(machine.graph, { outputs: last, inputs: [input], since })[0],
    outputs,
  );
}

function scalarDerivative(machine: Machine, outputsAt: OutputsAt, at: Value, order: number): Value {
  const evaluate = (): Omit<Problem, "since"> => {
    const x = machine.graph.variable(machine.scalar(at));
    return { outputs: outputsAt(x), inputs: [x] };
  };
  return differentiate(machine, evaluate, (problem) =>
    repeatedly(machine, problem, Array(order).fill(problem.inputs[0])),
  )[0];
}

function partialDerivative(
  machine: Machine,
  outputsAt: OutputsAt,
  point: Point,
  indexes: number[],
): Value {
  let steps: Node[] = [];
  const evaluate = (): Omit<Problem, "since"> => {
    const outputs = outputsAt(point.argument);
    steps = indexes.map((index) => point.variable(index));
    return { outputs, inputs: point.used().inputs };
  };
  const unsized = new Unsized(machine, point.vector, outputsAt);
  return point.orUnsized(
    () => differentiate(machine, evaluate, (problem) => repeatedly(machine, problem, steps))[0],
    () => unsized.slopes(...indexes.map((index) => unsized.axis(index)))[0],
  );
}

const derivativeOf: Maker = (machine, [f, order = 1, options]) => {
  const { size } = optionsOf(machine, options, ["size"]);
  const indexes =
    order instanceof Aggregate
      ? elementsOf(machine, order).map((index) =>
          countOf(machine, index, "Each index", (size ?? MOST_VARIABLES) - 1),
        )
      : undefined;
  const count = countOf(machine, indexes?.length ?? order, "The order", HIGHEST_ORDER);
  refuseFilling(machine, f);
  return compiled("derivativeOf", f, parametersOf(machine, f), ([at, ...data]) => {
    const outputsAt: OutputsAt = (x) => [numberFrom(machine, callValue(machine, f, [x, ...data]))];
    return indexes
      ? partialDerivative(machine, outputsAt, new Point(machine, at, size), indexes)
      : scalarDerivative(machine, outputsAt, at, count);
  });
};

/** The number of variables that a matrix is laid out for, when the function reads only `count`. */
function layoutSize(
  machine: Machine,
  out: Value,
  point: Point,
  sides: Sides,
  other: number,
): number {
  const { count } = point;
  if (point.size !== undefined || machine.isOutermost(out)) return count;
  const length = getMember(machine, out, "length");
  if (typeof length !== "number") {
    machine.fail(
      "The number of variables is not known at build time. Give the inner call the option `size`.",
    );
  }
  const size = sides.rows && sides.columns ? Math.sqrt(length) : length / other;
  return Number.isInteger(size) ? Math.max(size, count) : count;
}

function fillMatrix(machine: Machine, call: MatrixCall, point: Point): Value {
  const { kind, out, isByColumn } = call;
  const { sides } = kind;
  let rows: Node[][] = [];
  const evaluate = (): Omit<Problem, "since"> => ({
    outputs: call.outputsAt(point.argument),
    inputs: point.used().inputs,
  });
  const [value, ...entries] = differentiate(machine, evaluate, (problem) => {
    const vector = (indexes: number[]): Node[] =>
      indexes.map((index) => machine.scalar(getMember(machine, call.vector, index)));
    rows = kind.derive(machine.graph, problem, vector, point.used().indexes);
    return [kind.returnsValue ? problem.outputs[0] : machine.graph.constant(0), ...rows.flat()];
  });

  const size = sides.columns ? layoutSize(machine, out, point, sides, rows.length) : 0;
  const positions = new Map(point.used().indexes.map((index, position) => [index, position]));
  const stride = rows[0]?.length ?? 0;
  const [height, width] = [sides.rows ? size : rows.length, sides.columns ? size : stride];
  machine.step(height * width);
  for (let index = 0; index < height * width; index++) {
    const [i, j] = isByColumn
      ? [index % height, Math.floor(index / height)]
      : [Math.floor(index / width), index % width];
    const [row, column] = [sides.rows ? positions.get(i) : i, sides.columns ? positions.get(j) : j];
    setMember(
      machine,
      out,
      index,
      row === undefined || column === undefined ? 0 : entries[row * stride + column],
    );
  }
  if (sides.columns && point.size === undefined && machine.isOutermost(out)) {
    machine.padding =
      isByColumn && !sides.rows
        ? { lines: width, length: height, hasMoreLines: true, hasLongerLines: false }
        : { lines: height, length: width, hasMoreLines: sides.rows, hasLongerLines: true };
  }
  return kind.returnsValue ? value : out;
}

function fillInLoops(machine: Machine, call: MatrixCall, point: Point): Value {
  const { kind, out, vector, isByColumn } = call;
  const { loop } = kind;
  const f = new Unsized(machine, point.vector, call.outputsAt);
  if (!loop) {
    f.slopes(f.toward(vector)).forEach((slope, row) => setMember(machine, out, row, slope));
    return out;
  }
  const [value] = fillUnsized(machine, f, call, (filler, outputs) =>
    loop({ ...filler, machine, f, outputs, vector, isByColumn }),
  );
  return kind.returnsValue ? value : out;
}

function matrixFunction(
  machine: Machine,
  name: string,
  kind: MatrixKind,
  f: Value,
  options: Options,
): Builtin {
  const [first = "v", ...later] = parametersOf(machine, f);
  const parameters = ["out", first, ...(kind.vector ? [kind.vector] : []), ...later];
  const builtin = compiled(name, f, parameters, ([out, at, ...rest]) => {
    const outputsAt: OutputsAt = (v) => {
      const result = callValue(machine, f, [v, ...rest.slice(kind.vector ? 1 : 0)]);
      return kind.isScalar ? [numberFrom(machine, result)] : numbersFrom(machine, result);
    };
    const vector = kind.vector && rest[0];
    const call = { kind, out, vector, isByColumn: options.order === "column", outputsAt };
    const point = new Point(machine, at, options.size);
    return point.orUnsized(
      () => fillMatrix(machine, call, point),
      () => fillInLoops(machine, call, point),
    );
  });
  builtin.writesOut = true;
  builtin.size = options.size;
  return builtin;
}

function matrixOf(machine: Machine, name: string, [f, given]: Value[]): Value {
  const kind = MATRICES[name];
  const options = optionsOf(
    machine,
    given,
    /^(jacobian|hessian)Of$/.test(name) ? ["size", "order"] : ["size"],
  );
  if (kind.isScalar) refuseFilling(machine, f);
  if (f instanceof Builtin) options.size ??= f.size;
  const ofGradient = OF_GRADIENT[name];
  return ofGradient && f instanceof Builtin && f.name === "gradientOf"
    ? matrixFunction(machine, name, ofGradient, f.wrapped, options)
    : matrixFunction(machine, name, kind, kind.isScalar ? f : returning(machine, f), options);
}

const specialize: Maker = (machine, [f, options]) => {
  const { sizes = [] } = optionsOf(machine, options, ["sizes"]);
  const builtin = compiled("specialize", f, parametersOf(machine, f), (args) => {
    sizes.forEach((size, index) => {
      const array = args[index];
      if (size !== undefined && array instanceof Node) machine.memory.assumeLength(array, size);
    });
    return callValue(machine, f, args);
  });
  builtin.writesOut = isFilling(f);
  return builtin;
};

const MAKERS: Record<string, Maker> = { constant, derivativeOf, differentiable, specialize };

/** An export of microcalc/compile. */
export function buildTimeFunction(machine: Machine, name: string): Builtin {
  if (Object.hasOwn(MATRICES, name))
    return new Builtin(name, (args) => matrixOf(machine, name, args));
  if (Object.hasOwn(MAKERS, name)) return new Builtin(name, (args) => MAKERS[name](machine, args));
  return machine.fail(`microcalc/compile has no \`${name}\`.`);
}
