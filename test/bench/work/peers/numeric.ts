import "./global";
import numeric from "numeric";
import { diagonal, flatten, rowsOf, vectorOf } from "../arrays";
import { field } from "../models/field";
import { move, moveJacobian, ranges, rangesJacobian } from "../models/projectile";
import type { FilterInputs, MatrixInputs, PointInputs, Work } from "../types";

type Rows = number[][];

export function gradient({ point, arrayType }: PointInputs): Work<number[]> {
  const v = vectorOf(point, arrayType) as number[];
  // It finds the value too, but does not return it.
  return { run: () => numeric.gradient(field, v), read: (slopes) => flatten([[field(v)], slopes]) };
}

export function product(inputs: MatrixInputs & { method: "dot" }): Work<Rows> {
  const a = rowsOf(inputs.a, inputs.size, inputs.arrayType);
  const b = rowsOf(inputs.b, inputs.size, inputs.arrayType);
  const multiply = numeric[inputs.method];
  return { run: () => multiply(a, b) as Rows, read: flatten };
}

export function solution(inputs: MatrixInputs): Work<number[]> {
  const a = rowsOf(inputs.a, inputs.size, inputs.arrayType);
  const b = vectorOf(inputs.b, inputs.arrayType) as number[];
  return { run: () => numeric.solve(a, b), read: (x) => x };
}

/** Joseph's form keeps the covariance symmetric and semidefinite; the short one may not. */
export function step(inputs: FilterInputs & { isJoseph: boolean }): Work<[number[], Rows]> {
  const { state, measurement, dt, isJoseph } = inputs;
  const { dotMMsmall: times, dotMV, transpose, inv } = numeric;
  const covariance = rowsOf(inputs.covariance, 6);
  const processNoise = diagonal(inputs.processNoise);
  const noise = diagonal(inputs.measurementNoise);
  const identity = numeric.identity(6);
  function run(): [number[], Rows] {
    const f = moveJacobian(state, dt);
    const x = move(state, dt);
    const p = numeric.add(times(times(f, covariance), transpose(f)), processNoise);
    const expected = ranges(x);
    const h = rangesJacobian(x, expected);
    const cross = times(p, transpose(h));
    const gain = times(cross, inv(numeric.add(times(h, cross), noise)));
    const corrected = numeric.add(x, dotMV(gain, numeric.sub(measurement, expected)));
    if (!isJoseph) return [corrected, numeric.sub(p, times(gain, transpose(cross)))];
    const kept = numeric.sub(identity, times(gain, h));
    const added = times(times(gain, noise), transpose(gain));
    return [corrected, numeric.add(times(times(kept, p), transpose(kept)), added)];
  }
  return { run, read: (outcome) => flatten([outcome[0], flatten(outcome[1])]) };
}
