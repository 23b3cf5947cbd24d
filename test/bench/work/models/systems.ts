import type { Vector } from "microcalc/core";

export const SYSTEMS: Record<string, (out: Vector, y: Vector) => void> = {
  pendulum: (out, y) => {
    out[0] = y[1];
    out[1] = -9.81 * Math.sin(y[0]) - 0.2 * y[1];
  },
  vanDerPol: (out, y) => {
    const x = y[0];
    out[0] = y[1];
    out[1] = (1 - x * x) * y[1] - x;
  },
  rigidBody: (out, y) => {
    out[0] = y[1] * y[2];
    out[1] = -y[0] * y[2];
    out[2] = -0.51 * y[0] * y[1];
  },
  orbit: (out, y) => {
    const square = y[0] * y[0] + y[1] * y[1];
    const pull = -1 / (square * Math.sqrt(square));
    out[0] = y[2];
    out[1] = y[3];
    out[2] = pull * y[0];
    out[3] = pull * y[1];
  },
};
