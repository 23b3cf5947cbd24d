// Slow and plain methods that give the expected answers.
import { listOf } from "./support";

export type Rows = number[][];

export function transpose(a: Rows): Rows {
  return listOf(a[0].length, (j) => a.map((row) => row[j]));
}

export function apply(a: Rows, vector: number[]): number[] {
  return a.map((row) => row.reduce((sum, entry, k) => sum + entry * vector[k], 0));
}

export function times(a: Rows, b: Rows): Rows {
  return a.map((row) => apply(transpose(b), row));
}

export function plus(a: number[], b: number[], factor = 1): number[] {
  return a.map((entry, i) => entry + factor * b[i]);
}

/** The rows of a 3×3 matrix's inverse are cross products of its columns. */
export function inverse3(a: Rows): Rows {
  const columns = transpose(a);
  const rows = listOf(3, (i) => cross(columns[(i + 1) % 3], columns[(i + 2) % 3]));
  const [determinant] = apply([rows[0]], columns[0]);
  return rows.map((row) => row.map((entry) => entry / determinant));
}

export function cross(a: number[], b: number[]): number[] {
  return listOf(3, (i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
}

/** Differences of order 4, good to about 12 digits. */
export function jacobianAt(f: (point: number[]) => number[], point: number[]): Rows {
  const h = 1e-3;
  const columns = point.map((_, j) => {
    const at = (steps: number): number[] => f(point.with(j, point[j] + steps * h));
    return plus(plus(at(-2), at(2), -1), plus(at(1), at(-1), -1), 8).map((sum) => sum / (12 * h));
  });
  return transpose(columns);
}

/** The classical Runge-Kutta method, in steps so short that about 12 digits are right. */
export function stateAt(
  f: (out: number[], y: number[]) => void,
  start: number[],
  end: number,
): number[] {
  const steps = 20_000;
  const h = end / steps;
  const slope = (y: number[]): number[] => {
    const out: number[] = [];
    f(out, y);
    return out;
  };
  let y = start;
  for (let step = 0; step < steps; step++) {
    const k1 = slope(y);
    const k2 = slope(plus(y, k1, h / 2));
    const k3 = slope(plus(y, k2, h / 2));
    const k4 = slope(plus(y, k3, h));
    y = plus(y, plus(plus(k1, k4), plus(k2, k3), 2), h / 6);
  }
  return y;
}
