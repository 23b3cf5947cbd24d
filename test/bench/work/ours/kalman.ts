import { jacobianOf, specialize } from "microcalc/compile";
import type { Vector } from "microcalc/core";
import {
  createKalmanFilter,
  getCovariance,
  predictExtended,
  setCovariance,
  updateExtended,
} from "microcalc/kalman";
import { blank, flatten } from "../arrays";
import { move, ranges } from "../models/projectile";
import type { FilterInputs, Work } from "../types";

const motion = specialize((out: Vector, state: Vector, dt: number) => {
  const next = move(state, dt);
  for (let i = 0; i < 6; i++) out[i] = next[i];
});
const sensor = specialize((out: Vector, state: Vector) => {
  const expected = ranges(state);
  for (let i = 0; i < 3; i++) out[i] = expected[i];
});
const motionSlopes = jacobianOf(move, { size: 6 });
const sensorSlopes = jacobianOf(ranges, { size: 6 });

export function step(inputs: FilterInputs): Work<boolean> {
  const { processNoise, measurementNoise, measurement, dt } = inputs;
  const filter = createKalmanFilter(6, 3);
  const covariance = blank(36, "Array");
  return {
    reset: () => {
      for (let i = 0; i < 6; i++) filter.state[i] = inputs.state[i];
      setCovariance(filter, inputs.covariance);
    },
    run: () =>
      predictExtended(filter, motion, motionSlopes, processNoise, dt).ok &&
      updateExtended(filter, measurement, sensor, sensorSlopes, measurementNoise).ok,
    read: (ok) =>
      ok && getCovariance(covariance, filter).ok ? flatten([filter.state, covariance]) : [],
  };
}
