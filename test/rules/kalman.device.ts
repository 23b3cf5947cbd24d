import { createKalmanFilter } from "microcalc/kalman";
import type { Usages } from "./usage";

function drift(out, x, dt) {
  out[0] = x[0] + dt * x[1];
  out[1] = x[1];
  out[2] = x[2];
}

function driftSlopes(out, x, dt) {
  out[0] = out[4] = out[8] = 1;
  out[1] = dt;
}

function sense(out, x) {
  out[0] = x[0] * x[0] + x[1];
}

function senseSlopes(out, x) {
  out[0] = 2 * x[0];
  out[1] = 1;
}

// Two states take the loops, and three the unrolled kernels.
const two = () => createKalmanFilter(2, 2);
const three = () => createKalmanFilter(3, 1);

export const usages: Usages = {
  createKalmanFilter: { writes: [], calls: [() => [3, 1, { gate: 10 }]] },
  setCovariance: {
    writes: [],
    workspace: 0,
    calls: [() => [two(), [2, 1, 1, 2]], () => [two(), [1, 2, 2, 1]]],
  },
  getCovariance: { writes: [0], workspace: 1, calls: [() => [[0, 0, 0, 0], two()]] },
  getVariance: { writes: [], workspace: 0, calls: [() => [two(), 0]] },
  predict: {
    writes: [],
    workspace: 0,
    calls: [
      () => [two(), [1, 0.1, 0, 1], [2, 1, 1, 2], [0, 1]],
      () => [three(), [1, 0.1, 0, 0, 1, 0, 0, 0, 1], [1, 1, 1]],
    ],
  },
  predictExtended: {
    writes: [],
    workspace: 0,
    calls: [
      () => [three(), drift, driftSlopes, [1, 1, 1], 0.1],
      () => [three(), drift, driftSlopes, [2, 1, 0, 1, 2, 0, 0, 0, 1], 0.1],
    ],
  },
  update: {
    writes: [],
    workspace: 0,
    calls: [
      () => [two(), [1, 2], [1, 0, 1, 1], [2, 1, 1, 2]],
      () => [three(), [1], [1, 1, 0], [1]],
      () => [two(), [1], [0, 0], [0]],
    ],
  },
  updateExtended: {
    writes: [],
    workspace: 0,
    calls: [
      () => [three(), [1], sense, senseSlopes, [1]],
      () => [three(), [1], sense, senseSlopes, [0]],
    ],
  },
};
