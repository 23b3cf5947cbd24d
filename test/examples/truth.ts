// What ideal sensors would read, by formulas that share nothing with the examples.
import { expect } from "vitest";

export const DEGREE = Math.PI / 180;

export const transform = (matrix: number[], vector: number[]) =>
  [0, 3, 6].map((row) =>
    vector.reduce((sum, each, column) => sum + matrix[row + column] * each, 0),
  );

/** Rodrigues' formula, for a turn by the length of `turn` about it. */
export function rotate(vector: number[], turn: number[]): number[] {
  const angle = Math.hypot(...turn);
  if (angle === 0) return vector;
  const [x, y, z] = turn.map((each) => each / angle);
  const across = transform([0, -z, y, z, 0, -x, -y, x, 0], vector);
  const along = (x * vector[0] + y * vector[1] + z * vector[2]) * (1 - Math.cos(angle));
  return [x, y, z].map(
    (axis, i) => vector[i] * Math.cos(angle) + across[i] * Math.sin(angle) + axis * along,
  );
}

/** A vector of the world (north, west, up), as a board in that pose sees it. Angles are in degrees. */
export function seenFrom(vector: number[], roll: number, pitch: number, heading: number): number[] {
  const turns = [
    [0, 0, heading],
    [0, -pitch, 0],
    [-roll, 0, 0],
  ];
  return turns.reduce(
    (seen, turn) =>
      rotate(
        seen,
        turn.map((each) => each * DEGREE),
      ),
    vector,
  );
}

/** Points of a sphere, along a spiral from pole to pole. */
export function spiral(count: number, radius: number, turns = 3): number[][] {
  return Array.from({ length: count }, (_, index) => {
    const polar = (Math.PI * index) / (count - 1);
    const around = 2 * turns * polar;
    const across = radius * Math.sin(polar);
    return [across * Math.cos(around), across * Math.sin(around), radius * Math.cos(polar)];
  });
}

export const shifted = (points: number[][], offset: number[]) =>
  points.map((point) => point.map((each, axis) => each + offset[axis]));

/** Even noise within ±`amplitude`, the same in every run. */
export function noisy(points: number[][], amplitude: number): number[][] {
  let seed = 7;
  const next = () => (seed = (seed * 48271) % 2147483647) / 2 ** 30 - 1;
  return points.map((point) => point.map((each) => each + amplitude * next()));
}

/** The law of cosines for links of 120 and 100 mm, with the elbow from 0 to π. */
export function armAngles(x: number, y: number): number[] {
  const elbow = Math.acos((x * x + y * y - 120 ** 2 - 100 ** 2) / (2 * 120 * 100));
  return [Math.atan2(y, x) - Math.atan2(100 * Math.sin(elbow), 120 + 100 * Math.cos(elbow)), elbow];
}

export function expectWithin(got: number[], expected: number[], tolerance: number): void {
  expect(got).toHaveLength(expected.length);
  const errors = expected.map((each, index) => Math.abs(got[index] - each));
  expect(Math.max(...errors), `${got} against ${expected}`).toBeLessThanOrEqual(tolerance);
}
