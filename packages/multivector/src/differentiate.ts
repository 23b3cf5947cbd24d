import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, BUSY, NOT_FINITE, OK } from "@microcalc/core/internal";
import { setDual } from "./make";
import { clear, load, probeOf, statusOf, store } from "./storage";
import type { Algebra, AlgebraState, MultivectorFunction } from "./types";

/** Runs `f` from the algebra's `argument` to its `image`, and passes on a failure that it returns. */
function run(f: MultivectorFunction, algebra: AlgebraState): Status {
  let returned: Status | undefined;
  clear(algebra.image, 0, 2 * algebra.size);
  algebra.busy = true;
  try {
    returned = f(algebra.image, algebra.argument) as Status | undefined;
  } finally {
    algebra.busy = false;
  }
  // Reading a property of a number would allocate on XS.
  return typeof returned === "object" && returned && returned.ok === false ? returned : OK;
}

/**
 * Writes `f(at)` and its derivative along `direction` to the dual multivector `out`. Fails with
 * `bad-size`, `not-finite`, `busy` inside another such call on this algebra, or with the failed
 * status that `f` returns.
 *
 * @param at - A plain multivector, like `direction`.
 * @example directionalDerivative(out, (y, x) => exp(y, x, algebra), at, direction, algebra);
 */
export function directionalDerivative(
  out: Vector,
  f: MultivectorFunction,
  at: ReadonlyVector,
  direction: ReadonlyVector,
  algebra: Algebra,
): Status {
  const state = algebra as AlgebraState;
  const size = state.size;
  if (out.length !== 2 * size || at.length !== size || direction.length !== size) return BAD_SIZE;
  if (state.busy) return BUSY;
  let status = setDual(state.argument, at, direction, state);
  if (status.ok) status = run(f, state);
  return status.ok ? store(out, state.image, 0) : status;
}

/** Differentiates the first `rows` coefficients of `f` along each blade in turn. */
function differentiateRows(
  out: Vector,
  f: MultivectorFunction,
  at: ReadonlyVector,
  rows: number,
  algebra: AlgebraState,
): Status {
  const { size, point, argument, image } = algebra;
  if (size === 0 || out.length !== rows * size || at.length !== size) return BAD_SIZE;
  if (algebra.busy) return BUSY;
  if (probeOf(at) !== 0) return NOT_FINITE;
  load(point, at, size);
  let probe = 0;
  for (let blade = 0; blade < size; blade++) {
    load(argument, point, 2 * size);
    argument[size + blade] = 1;
    const status = run(f, algebra);
    if (!status.ok) return status;
    for (let row = 0; row < rows; row++) {
      out[row * size + blade] = image[size + row];
      probe += image[row] * 0;
    }
  }
  return statusOf(probe + probeOf(out));
}

/**
 * Writes the derivative of the scalar part of `f` by each coefficient of the plain multivector
 * `at`. It runs `f` once for each. Fails like `directionalDerivative`.
 *
 * @param out - `algebra.size` numbers.
 */
export function gradient(
  out: Vector,
  f: MultivectorFunction,
  at: ReadonlyVector,
  algebra: Algebra,
): Status {
  return differentiateRows(out, f, at, 1, algebra as AlgebraState);
}

/**
 * Like `gradient`, for every coefficient of `f`.
 *
 * @param out - `algebra.size` squared numbers: a row for each coefficient of `f`.
 */
export function jacobian(
  out: Vector,
  f: MultivectorFunction,
  at: ReadonlyVector,
  algebra: Algebra,
): Status {
  return differentiateRows(out, f, at, algebra.size, algebra as AlgebraState);
}
