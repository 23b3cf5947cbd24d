import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_SIZE, BUSY, NOT_FINITE, OK, OUTLIER, SINGULAR } from "@microcalc/core/internal";
import { columnStart, factor, isCovarianceSize } from "./factor";
import { absorbAll } from "./factor-updates";
import { absorbUnrolled } from "./generated/unrolled";
import { begin, commit } from "./step";
import type { Filter, KalmanFilter, KalmanModel } from "./types";
import { copy, dot, fill } from "./vectors";

/** Turns `count` measurements into as many with unrelated noises: the D of the noise's factors. */
function decorrelate(filter: Filter, count: number): void {
  const { residuals, jacobian, noise, states: n } = filter;
  for (let j = count; --j;) {
    for (let i = 0, start = columnStart(j); i < j; i++) {
      const share = noise[start + i];
      if (!share) continue;
      residuals[i] -= share * residuals[j];
      for (let k = 0; k < n; k++) jacobian[i * n + k] -= share * jacobian[j * n + k];
    }
  }
}

function prepare(filter: Filter, noise: ReadonlyVector, count: number): Status {
  const status = factor(filter.noise, noise, count);
  if (!status.ok) return status;
  if (noise.length > count) decorrelate(filter, count);
  const { nextState, jacobian, states } = filter;
  // The unrolled kernel reads on past the last row.
  for (let i = nextState.length - states; i--;) jacobian[count * states + i] = 0;
  return OK;
}

function conclude(filter: Filter, mismatch: number): Status {
  if (mismatch < 0) return SINGULAR;
  if (mismatch * 0 !== 0) return NOT_FINITE;
  filter.mismatch = mismatch;
  if (!(mismatch <= filter.gate)) return OUTLIER;
  const { state, nextState } = filter;
  for (let i = filter.states; i;) nextState[--i] += state[i];
  return commit(filter);
}

/** Takes in the `count` residuals and rows of slopes that the scratch holds, one at a time. */
function correct(filter: Filter, noise: ReadonlyVector, count: number): Status {
  const status = prepare(filter, noise, count);
  if (!status.ok) return status;
  const mismatch = filter.projected ? absorbUnrolled(filter, count) : -1;
  return conclude(filter, mismatch < 0 ? absorbAll(filter, count) : mismatch);
}

/**
 * Corrects a linear filter by a `measurement` of H·x. Fails with `outlier` for a measurement
 * beyond the gate, `singular` for a noiseless measurement of what is already known exactly, or as
 * `setCovariance` does. A failure leaves state and covariance as they were.
 *
 * @param observation - H, row-major: a row for each number measured.
 * @param noise - R: a row-major matrix, or just the variances.
 * @example update(filter, [position], [1, 0], [0.25])
 */
export function update(
  filter: KalmanFilter,
  measurement: ReadonlyVector,
  observation: ReadonlyVector,
  noise: ReadonlyVector,
): Status {
  const own = filter as Filter;
  const { state, residuals } = own;
  const n = state.length;
  const count = measurement.length;
  if (count > own.measurements || !isCovarianceSize(noise, count)) return BAD_SIZE;
  if (observation.length !== count * n) return BAD_SIZE;
  begin(own);
  copy(own.jacobian, observation, count * n);
  for (let i = 0; i < count; i++)
    residuals[i] = measurement[i] - dot(state, 0, observation, i * n, n);
  return correct(own, noise, count);
}

/**
 * Corrects an extended filter by a `measurement` of `model`(x). That and its `jacobian` get up to
 * four further arguments. Fails as `update` does, or with `busy` if a callback stepped this filter.
 *
 * @param jacobian - Writes a row for each number measured; what it leaves out is 0.
 * @param noise - R: a row-major matrix, or just the variances.
 * @example updateExtended(filter, [range], sense, jacobianOf(distance), [0.01], beacon)
 */
export function updateExtended<A = undefined, B = undefined, C = undefined, D = undefined>(
  filter: KalmanFilter,
  measurement: ReadonlyVector,
  model: KalmanModel<A, B, C, D>,
  jacobian: KalmanModel<A, B, C, D>,
  noise: ReadonlyVector,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
): Status {
  const own = filter as Filter;
  const { residuals } = own;
  const count = measurement.length;
  if (count > own.measurements || !isCovarianceSize(noise, count)) return BAD_SIZE;
  const call = begin(own);
  fill(residuals, NaN, count);
  fill(own.jacobian, 0, count * own.states);
  model(residuals, own.state, a as A, b as B, c as C, d as D);
  jacobian(own.jacobian, own.state, a as A, b as B, c as C, d as D);
  if (own.calls !== call) return BUSY;
  for (let i = 0; i < count; i++) residuals[i] = measurement[i] - residuals[i];
  return correct(own, noise, count);
}
