import type { ReadonlyVector, Status } from "@microcalc/core";
import { BAD_SIZE, BUSY, NOT_FINITE } from "@microcalc/core/internal";
import { factor, isCovarianceSize } from "./factor";
import { spread } from "./factor-updates";
import { projectUnrolled, spreadUnrolled } from "./generated/unrolled";
import { begin, commit } from "./step";
import type { Filter, KalmanFilter, KalmanModel } from "./types";
import { dot, fill } from "./vectors";

/** Finds the factors of F·P·Fᵀ + Q from those of Q, by adding each column of F·U in turn. */
function propagate(filter: Filter, transition: ReadonlyVector, noise: ReadonlyVector): Status {
  const { states, projected } = filter;
  const status = factor(filter.next, noise, states);
  if (!status.ok) return status;
  if (!projected) return spread(filter, transition) ? commit(filter) : NOT_FINITE;
  projectUnrolled(projected, transition, filter.current, states);
  return spreadUnrolled(filter.next, filter.current, projected, states)
    ? commit(filter)
    : NOT_FINITE;
}

/**
 * Advances a linear filter: x becomes F·x + `input`, and its covariance F·P·Fᵀ + Q. Fails as
 * `setCovariance` does, and then changes nothing.
 *
 * @param transition - F, row-major.
 * @param noise - Q: a row-major matrix, or just the variances.
 * @param input - What known controls add to the state, B·u.
 * @example predict(filter, [1, dt, 0, 1], [0, 0.01])
 */
export function predict(
  filter: KalmanFilter,
  transition: ReadonlyVector,
  noise: ReadonlyVector,
  input?: ReadonlyVector,
): Status {
  const own = filter as Filter;
  const { state, nextState } = own;
  const n = state.length;
  if (!isCovarianceSize(noise, n) || transition.length !== n * n) return BAD_SIZE;
  if (input && input.length !== n) return BAD_SIZE;
  begin(own);
  for (let i = 0; i < n; i++)
    nextState[i] = dot(state, 0, transition, i * n, n) + (input ? input[i] : 0);
  return propagate(own, transition, noise);
}

/**
 * Advances an extended filter: x becomes `model`(x), and its covariance is carried along by the
 * `jacobian` at the old x. Both get up to four further arguments, such as a time step or controls.
 * Fails as `predict` does, or with `busy` if a callback stepped this filter.
 *
 * @param jacobian - Writes a row for each state; what it leaves out is 0.
 * @param noise - Q: a row-major matrix, or just the variances.
 * @example predictExtended(filter, move, jacobianOf(motion), noise, dt)
 */
export function predictExtended<A = undefined, B = undefined, C = undefined, D = undefined>(
  filter: KalmanFilter,
  model: KalmanModel<A, B, C, D>,
  jacobian: KalmanModel<A, B, C, D>,
  noise: ReadonlyVector,
  a?: A,
  b?: B,
  c?: C,
  d?: D,
): Status {
  const own = filter as Filter;
  if (!isCovarianceSize(noise, own.states)) return BAD_SIZE;
  const call = begin(own);
  fill(own.nextState, NaN, own.states);
  fill(own.jacobian, 0, own.states * own.states);
  model(own.nextState, own.state, a as A, b as B, c as C, d as D);
  jacobian(own.jacobian, own.state, a as A, b as B, c as C, d as D);
  return own.calls === call ? propagate(own, own.jacobian, noise) : BUSY;
}
