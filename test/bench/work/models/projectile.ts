// A ball with air drag, tracked by its distance from three beacons. Its state is position and velocity.
import type { ReadonlyVector } from "microcalc/core";

const DRAG = 0.02;
const GRAVITY = 9.81;
const BEACONS = [
  [20, 1, 0.5],
  [-3, 25, 1.5],
  [-8, -6, 12],
];

export function move(s: ReadonlyVector, dt: number): number[] {
  const u = s[3];
  const v = s[4];
  const w = s[5];
  const kept = 1 - DRAG * dt * Math.sqrt(u * u + v * v + w * w);
  return [s[0] + u * dt, s[1] + v * dt, s[2] + w * dt, u * kept, v * kept, w * kept - GRAVITY * dt];
}

/** Derived by hand, for the peers. */
export function moveJacobian(s: ReadonlyVector, dt: number): number[][] {
  const u = s[3];
  const v = s[4];
  const w = s[5];
  const speed = Math.sqrt(u * u + v * v + w * w);
  const kept = 1 - DRAG * dt * speed;
  const k = (-DRAG * dt) / speed;
  return [
    [1, 0, 0, dt, 0, 0],
    [0, 1, 0, 0, dt, 0],
    [0, 0, 1, 0, 0, dt],
    [0, 0, 0, kept + k * u * u, k * u * v, k * u * w],
    [0, 0, 0, k * u * v, kept + k * v * v, k * v * w],
    [0, 0, 0, k * u * w, k * v * w, kept + k * w * w],
  ];
}

function range(s: ReadonlyVector, beacon: number[]): number {
  const x = s[0] - beacon[0];
  const y = s[1] - beacon[1];
  const z = s[2] - beacon[2];
  return Math.sqrt(x * x + y * y + z * z);
}

export function ranges(s: ReadonlyVector): number[] {
  return [range(s, BEACONS[0]), range(s, BEACONS[1]), range(s, BEACONS[2])];
}

function direction(s: ReadonlyVector, beacon: number[], length: number): number[] {
  return [
    (s[0] - beacon[0]) / length,
    (s[1] - beacon[1]) / length,
    (s[2] - beacon[2]) / length,
    0,
    0,
    0,
  ];
}

/** Derived by hand, for the peers, who may reuse the ranges that they have. */
export function rangesJacobian(s: ReadonlyVector, known: number[]): number[][] {
  return [
    direction(s, BEACONS[0], known[0]),
    direction(s, BEACONS[1], known[1]),
    direction(s, BEACONS[2], known[2]),
  ];
}
