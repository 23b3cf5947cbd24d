import {
  hessian,
  jacobian,
  jacobianTimes,
  type Problem,
  timesJacobian,
} from "../derive/derivatives";
import { Sweeps } from "../derive/sweeps";
import { Node } from "../graph/node";
import { slice } from "../graph/order";
import { releaseVariables } from "../graph/release";
import { countOf, optionsOf, parametersOf } from "./arguments";
import { callValue } from "./calls";
import { constant } from "./constant";
import type { Machine } from "./machine";
import { elementsOf, getMember, setMember } from "./members";
import { MOST_VARIABLES, Point } from "./point";
import { Aggregate, Builtin, Choice, isScalar, lower, type Value } from "./values";

type Maker = (machine: Machine, args: Value[]) => Value;
/** Which sides of a matrix have a line for each variable. */
type Sides = { rows: boolean; columns: boolean };

const HIGHEST_ORDER = 32;
const WRAP_ADVICE =
  "Wrap one that fills an array: `(v) => { const y = [0, 0]; f(y, v); return y; }`.";

/** `next === last`, which ends an iteration that has converged. */
const isFixedPointTest = ({ args }: Node): boolean =>
  args.length === 2 && args.some(({ op }) => op === "carried") && args.every(({ scope }) => scope);

function warnOfEqualities(machine: Machine, { outputs, inputs, since }: Problem): void {
  const tests = slice(outputs, since).nodes.filter(
    (node) => machine.equalities.has(node) && !isFixedPointTest(node),
  );
  if (tests.length === 0) return;
  const active = new Sweeps(machine.graph, outputs, since).activeNodes(inputs);
  for (const test of tests.filter(({ args }) => args.some((arg) => active.has(arg)))) {
    machine.warnings.push({
      message:
        "This tests a differentiated value for equality, or calls what does. Where that holds, the slope is that of the special case, which may not be the function's. Use a formula that is right near that point, with `<` or `>`.",
      site: machine.equalities.get(test) ?? machine.site,
    });
  }
}

/** Evaluates a function of fresh variables, and returns what `derive` makes of it. */
function differentiate(
  machine: Machine,
  evaluate: () => Omit<Problem, "since">,
  derive: (problem: Problem) => Node[],
): Value[] {
  const { graph } = machine;
  const since = graph.size;
  machine.derivativeDepth++;
  try {
    const problem = { ...evaluate(), since };
    warnOfEqualities(machine, problem);
    const size = graph.size;
    const results = releaseVariables(graph, derive(problem), problem.inputs, since);
    machine.uncounted += graph.size - size;
    return results.map(lower);
  } finally {
    machine.derivativeDepth--;
  }
}

function numberFrom(machine: Machine, result: Value): Node {
  if (typeof result === "number" || (result instanceof Node && !result.isBoolean))
    return machine.scalar(result);
  return machine.fail(
    isScalar(result)
      ? "The function must return a number."
      : "The function must return a number. For one that returns an array of numbers, use `jacobianOf`.",
  );
}

function valuesOf(machine: Machine, f: Value, args: Value[]): Node[] {
  const result = callValue(machine, f, args);
  if (!(result instanceof Aggregate || result instanceof Choice)) {
    machine.fail(
      `The function must return an array of numbers, not one number or none. ${WRAP_ADVICE}`,
    );
  }
  return elementsOf(machine, result).map((value) => numberFrom(machine, value));
}

function refuseFilling(machine: Machine, f: Value): void {
  if (f instanceof Builtin && f.writesOut)
    machine.fail(`This function fills an array. ${WRAP_ADVICE}`);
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
    const { graph } = machine;
    let steps: Node[] = [];
    const evaluate = (): Omit<Problem, "since"> => {
      const point = indexes && new Point(machine, at, size);
      const x = point ? undefined : graph.variable(machine.scalar(at));
      const outputs = [numberFrom(machine, callValue(machine, f, [x ?? point?.argument, ...data]))];
      steps = point ? indexes.map((index) => point.variable(index)) : Array(count).fill(x);
      return { outputs, inputs: point ? point.used().inputs : [x as Node] };
    };
    const derive = ({ outputs, since }: Problem): Node[] =>
      steps.reduce(
        (last, input) => jacobian(graph, { outputs: last, inputs: [input], since })[0],
        outputs,
      );
    return differentiate(machine, evaluate, derive)[0];
  });
};

const isOutermost = (machine: Machine, out: Value): boolean =>
  out === machine.output && machine.callDepth === 0;

/** The number of variables that a matrix is laid out for, when the function reads only `count`. */
function layoutSize(
  machine: Machine,
  out: Value,
  point: Point,
  sides: Sides,
  other: number,
): number {
  const { count } = point;
  if (point.size !== undefined || isOutermost(machine, out)) return count;
  const length = getMember(machine, out, "length");
  if (typeof length !== "number") {
    machine.fail(
      "The number of variables is not known at build time. Give the inner call the option `size`.",
    );
  }
  const size = sides.rows && sides.columns ? Math.sqrt(length) : length / other;
  return Number.isInteger(size) ? Math.max(size, count) : count;
}

interface MatrixKind {
  /** The function gives one number, which the compiled one returns. */
  isScalar: boolean;
  /** A vector that the compiled function takes after the point. */
  vector?: string;
  sides: Sides;
  /** Rows and columns that belong to variables follow the order of `problem.inputs`. */
  derive(
    machine: Machine,
    problem: Problem,
    vector: (indexes: number[]) => Node[],
    indexes: number[],
  ): Node[][];
}

const MATRICES: Record<string, MatrixKind> = {
  gradientOf: {
    isScalar: true,
    sides: { rows: false, columns: true },
    derive: ({ graph }, problem) => jacobian(graph, problem),
  },
  hessianOf: {
    isScalar: true,
    sides: { rows: true, columns: true },
    derive: ({ graph }, problem) => hessian(graph, problem),
  },
  jacobianOf: {
    isScalar: false,
    sides: { rows: false, columns: true },
    derive: ({ graph }, problem) => jacobian(graph, problem),
  },
  jacobianVectorOf: {
    isScalar: false,
    vector: "direction",
    sides: { rows: false, columns: false },
    derive: ({ graph }, problem, vector, indexes) => [
      jacobianTimes(graph, problem, vector(indexes)),
    ],
  },
  vectorJacobianOf: {
    isScalar: false,
    vector: "weights",
    sides: { rows: false, columns: true },
    derive: ({ graph }, problem, vector) => [
      timesJacobian(graph, problem, vector([...problem.outputs.keys()])),
    ],
  },
};

function fillMatrix(
  machine: Machine,
  kind: MatrixKind,
  f: Value,
  options: { size?: number; order?: string },
  args: Value[],
): Value {
  const [out, at, ...rest] = args;
  const data = kind.vector ? rest.slice(1) : rest;
  const { sides } = kind;
  const point = new Point(machine, at, options.size);
  let rows: Node[][] = [];
  const evaluate = (): Omit<Problem, "since"> => {
    const parameters = [point.argument, ...data];
    const outputs = kind.isScalar
      ? [numberFrom(machine, callValue(machine, f, parameters))]
      : valuesOf(machine, f, parameters);
    return { outputs, inputs: point.used().inputs };
  };
  const [value, ...entries] = differentiate(machine, evaluate, (problem) => {
    const vector = (indexes: number[]): Node[] =>
      indexes.map((index) => machine.scalar(getMember(machine, rest[0], index)));
    rows = kind.derive(machine, problem, vector, point.used().indexes);
    return [kind.isScalar ? problem.outputs[0] : machine.graph.constant(0), ...rows.flat()];
  });

  const size = sides.columns ? layoutSize(machine, out, point, sides, rows.length) : 0;
  const positions = new Map(point.used().indexes.map((index, position) => [index, position]));
  const stride = rows[0]?.length ?? 0;
  const [height, width] = [sides.rows ? size : rows.length, sides.columns ? size : stride];
  const byColumn = options.order === "column";
  machine.step(height * width);
  for (let index = 0; index < height * width; index++) {
    const [i, j] = byColumn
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
  if (sides.columns && point.size === undefined && isOutermost(machine, out)) {
    machine.padding =
      byColumn && !sides.rows
        ? { lines: width, length: height, hasMoreLines: true, hasLongerLines: false }
        : { lines: height, length: width, hasMoreLines: sides.rows, hasLongerLines: true };
  }
  return kind.isScalar ? value : out;
}

function matrixOf(machine: Machine, name: string, [f, given]: Value[]): Value {
  const kind = MATRICES[name];
  const options = optionsOf(
    machine,
    given,
    /^(jacobian|hessian)Of$/.test(name) ? ["size", "order"] : ["size"],
  );
  refuseFilling(machine, f);
  const [point = "v", ...data] = parametersOf(machine, f);
  const parameters = ["out", point, ...(kind.vector ? [kind.vector] : []), ...data];
  const builtin = compiled(name, f, parameters, (args) =>
    fillMatrix(machine, kind, f, options, args),
  );
  builtin.writesOut = true;
  return builtin;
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
  builtin.writesOut = f instanceof Builtin && f.writesOut;
  return builtin;
};

const MAKERS: Record<string, Maker> = { constant, derivativeOf, specialize };

/** An export of microcalc/compile. */
export function buildTimeFunction(machine: Machine, name: string): Builtin {
  if (Object.hasOwn(MATRICES, name))
    return new Builtin(name, (args) => matrixOf(machine, name, args));
  if (Object.hasOwn(MAKERS, name)) return new Builtin(name, (args) => MAKERS[name](machine, args));
  return machine.fail(`microcalc/compile has no \`${name}\`.`);
}
