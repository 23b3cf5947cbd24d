import {
  hessian,
  jacobian,
  jacobianTimes,
  type Problem,
  timesJacobian,
} from "../derive/derivatives";
import type { Graph } from "../graph/graph";
import type { Node } from "../graph/node";
import type { Machine } from "./machine";
import { getMember } from "./members";
import { binary } from "./operators";
import type { Value } from "./values";
import { type Filler, repeat, type Unsized } from "./unsized";

/** Which sides of a matrix have a line for each variable. */
export type Sides = { rows: boolean; columns: boolean };

/** What filling a matrix takes, where the number of variables is known only at run time. */
interface Loops extends Filler {
  machine: Machine;
  f: Unsized;
  outputs: number;
  vector: Value;
  isByColumn: boolean;
}

export interface MatrixKind {
  /** The function gives one number. */
  isScalar: boolean;
  /** The compiled function returns that number, not `out`. */
  returnsValue?: boolean;
  /** A vector that the compiled function takes after the point. */
  vector?: string;
  sides: Sides;
  /** Rows and columns that belong to variables follow the order of `problem.inputs`. */
  derive(
    graph: Graph,
    problem: Problem,
    vector: (indexes: number[]) => Node[],
    indexes: number[],
  ): Node[][];
  /** Returns the number of entries. A kind without a line for each variable needs no loop. */
  loop?(loops: Loops): Value;
}

const place = (machine: Machine, line: Value, length: Value, offset: Value): Value =>
  binary(machine, "+", binary(machine, "*", line, length), offset);

function eachVariable({ machine, f, put }: Loops, entry: (index: Value) => Value): Value {
  repeat(machine, f.size, (index) => put(index, entry(index)));
  return f.size;
}

function jacobianLoop({ machine, f, slopes, put, outputs, isByColumn }: Loops): Value {
  repeat(machine, f.size, (column) =>
    slopes(f.axis(column)).forEach((slope, row) => {
      const [line, length, offset] = isByColumn ? [column, outputs, row] : [row, f.size, column];
      put(place(machine, line, length, offset), slope);
    }),
  );
  return binary(machine, "*", outputs, f.size);
}

function hessianLoop({ machine, f, slopes, put }: Loops): Value {
  repeat(machine, f.size, (row) =>
    repeat(machine, binary(machine, "+", row, 1), (column) => {
      const [slope] = slopes(f.axis(row), f.axis(column));
      put(place(machine, row, f.size, column), slope);
      put(place(machine, column, f.size, row), slope);
    }),
  );
  return binary(machine, "*", f.size, f.size);
}

function weightedLoop(loops: Loops): Value {
  const { machine, f, slopes, vector } = loops;
  const addRow = (sum: Value, slope: Value, row: number): Value =>
    binary(machine, "+", sum, binary(machine, "*", getMember(machine, vector, row), slope));
  return eachVariable(loops, (index) => slopes(f.axis(index)).reduce(addRow, 0));
}

const ROW: Sides = { rows: false, columns: true };
const HESSIAN: MatrixKind = {
  isScalar: true,
  sides: { rows: true, columns: true },
  derive: hessian,
  loop: hessianLoop,
};

const HESSIAN_TIMES: MatrixKind = {
  isScalar: true,
  vector: "direction",
  sides: ROW,
  derive(graph, problem, vector, indexes) {
    const [gradient] = jacobian(graph, problem);
    return [jacobianTimes(graph, { ...problem, outputs: gradient }, vector(indexes))];
  },
  loop(loops) {
    const { f, slopes, vector } = loops;
    return eachVariable(loops, (index) => slopes(f.axis(index), f.toward(vector))[0]);
  },
};

export const MATRICES: Record<string, MatrixKind> = {
  gradientOf: {
    isScalar: true,
    returnsValue: true,
    sides: ROW,
    derive: jacobian,
    loop: jacobianLoop,
  },
  hessianOf: { ...HESSIAN, returnsValue: true },
  jacobianOf: { isScalar: false, sides: ROW, derive: jacobian, loop: jacobianLoop },
  jacobianVectorOf: {
    isScalar: false,
    vector: "direction",
    sides: { rows: false, columns: false },
    derive: (graph, problem, vector, indexes) => [jacobianTimes(graph, problem, vector(indexes))],
  },
  vectorJacobianOf: {
    isScalar: false,
    vector: "weights",
    sides: ROW,
    derive: (graph, problem, vector) => [
      timesJacobian(graph, problem, vector([...problem.outputs.keys()])),
    ],
    loop: weightedLoop,
  },
};

/** What each kind is of `gradientOf(f)`, in terms of `f`. A gradient has as many rows as `v` has. */
export const OF_GRADIENT: Record<string, MatrixKind | undefined> = {
  jacobianOf: HESSIAN,
  jacobianVectorOf: HESSIAN_TIMES,
  vectorJacobianOf: HESSIAN_TIMES,
};
