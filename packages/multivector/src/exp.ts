// Scaling and squaring. With A = s + B and s the scalar part, exp A = e^s (cosh B + B sinh B / B).
// Both series are in powers of B², which is a scalar, or nearly so, for the bivectors of most uses.
import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE, EPSILON, NOT_FINITE, NO_CONVERGENCE } from "@microcalc/core/internal";
import { GEOMETRIC, multiply } from "./multiply";
import { absoluteSum, clear, fits, load, probeOf, store } from "./storage";
import type { Algebra, AlgebraState } from "./types";

// Up to here, the series lose less than a digit to cancellation.
const MAX_SQUARE = 4;
// Each squaring doubles the error: after this many, six digits are left.
const MAX_DIVISOR = 4294967296;

/** Writes `a` without its scalar part, over `divisor`. */
function loadRest(
  out: Vector,
  a: ReadonlyVector,
  divisor: number,
  width: number,
  size: number,
): void {
  load(out, a, width);
  for (let i = 0; i < width; i++) out[i] = i === 0 || i === size ? 0 : out[i] / divisor;
}

/** From B² in register 0, of a size up to `bound`, sums cosh B in register 1, sinh B / B in 2. */
function sumSeries(bound: number, width: number, algebra: AlgebraState): void {
  const registers = algebra.registers;
  const even = registers[1];
  const odd = registers[2];
  const term = registers[3];
  const next = registers[4];
  clear(term, 1, width);
  term[0] = 1;
  load(even, term, width);
  load(odd, term, width);
  // `bound` leaves out null vectors and the derivative: each needs one more term.
  let spare = algebra.nulls + 1;
  let remainder = 1;
  for (let power = 2; spare >= 0; power += 2) {
    multiply(next, term, registers[0], GEOMETRIC, width, algebra);
    const divisor = power * (power - 1);
    for (let i = 0; i < width; i++) {
      const x = next[i] / divisor;
      term[i] = x;
      even[i] += x;
      odd[i] += x / (power + 1);
    }
    remainder *= bound / divisor;
    if (remainder < EPSILON) spare--;
  }
}

/**
 * The exponential of any multivector. That of a bivector is a rotor or a motor. Fails with
 * `bad-size`, `not-finite`, or `no-convergence` for an angle above about 10¹⁰.
 *
 * @example exp(rotor, [0, 0, 0, -angle / 2], plane); // turns e1 towards e2
 */
export function exp(out: Vector, a: ReadonlyVector, algebra: Algebra): Status {
  if (!fits(out, a, algebra)) return BAD_SIZE;
  if (probeOf(a) !== 0) return NOT_FINITE;
  const state = algebra as AlgebraState;
  const { size, registers } = state;
  const width = out.length;
  const square = registers[0];
  const rest = registers[3];
  const result = registers[4];

  loadRest(rest, a, 1, width, size);
  multiply(square, rest, rest, GEOMETRIC, width, state);
  let bound = absoluteSum(square, state.regular);
  if (!(bound < Infinity)) return NOT_FINITE;
  let divisor = 1;
  for (; bound > MAX_SQUARE; bound /= 4) divisor *= 2;
  if (divisor > MAX_DIVISOR) return NO_CONVERGENCE;
  for (let i = 0; i < width; i++) square[i] /= divisor * divisor;

  sumSeries(bound, width, state);
  loadRest(rest, a, divisor, width, size);
  multiply(result, rest, registers[2], GEOMETRIC, width, state);
  // e^s goes in before the squarings, or exp(−1000 + 1000 e1) would be 0 times infinity.
  const factor = Math.exp(a[0] / divisor);
  for (let i = 0; i < width; i++) result[i] = factor * (result[i] + registers[1][i]);
  for (; divisor > 1; divisor /= 2) {
    multiply(square, result, result, GEOMETRIC, width, state);
    load(result, square, width);
  }
  if (a.length > size) for (let i = 0; i < size; i++) result[size + i] += a[size] * result[i];
  return store(out, result, 0);
}
