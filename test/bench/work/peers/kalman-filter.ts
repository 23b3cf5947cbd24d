import { KalmanFilter, State } from "kalman-filter";
import { diagonal, flatten, rowsOf } from "../arrays";
import { move, moveJacobian, ranges, rangesJacobian } from "../models/projectile";
import type { FilterInputs, Work } from "../types";

type Before = { previousCorrected: State };
type Between = { predicted: State };

export function step(inputs: FilterInputs): Work<State> {
  const { dt, measurement: observation } = inputs;
  const init = {
    mean: rowsOf(inputs.state, 1),
    covariance: rowsOf(inputs.covariance, 6),
    index: 0,
  };
  const filter = new KalmanFilter({
    dynamic: {
      dimension: 6,
      init,
      covariance: diagonal(inputs.processNoise),
      fn: (at: Before) => rowsOf(move(flatten(at.previousCorrected.mean), dt), 1),
      transition: (at: Before) => moveJacobian(flatten(at.previousCorrected.mean), dt),
    },
    observation: {
      dimension: 3,
      covariance: diagonal(inputs.measurementNoise),
      fn: (at: Between) => rowsOf(ranges(flatten(at.predicted.mean)), 1),
      stateProjection: (at: Between) => {
        const state = flatten(at.predicted.mean);
        return rangesJacobian(state, ranges(state));
      },
    },
  });
  const previousCorrected = new State(init);
  return {
    run: () => filter.filter({ previousCorrected, observation }),
    read: ({ mean, covariance }) => flatten(mean.concat(covariance)),
  };
}
