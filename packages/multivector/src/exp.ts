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

/** Writes B² to register 0, and returns a power of 2 that brings B into the series' range. */
function findDivisor(a: ReadonlyVector, width: number, algebra: AlgebraState): number {
  const square = algebra.registers[0];
  const rest = algebra.registers[3];
  loadRest(rest, a, 1, width, algebra.size);
  multiply(square, rest, rest, GEOMETRIC, width, algebra);
  let bound = absoluteSum(square, algebra.regular);
  if (!(bound < Infinity)) return Infinity;
  let divisor = 1;
  for (; bound > MAX_SQUARE; bound /= 4) divisor *= 2;
  return divisor;
}

/** Divides B in B², and starts both series and their term, in registers 1 to 3, at 1. */
function startSeries(divisor: number, width: number, registers: Float64Array[]): void {
  const square = registers[0];
  for (let i = 0; i < width; i++) square[i] /= divisor * divisor;
  for (let i = 1; i <= 3; i++) {
    clear(registers[i], 1, width);
    registers[i][0] = 1;
  }
}

/** Makes the term of a given power from the product in register 4, and adds it to both series. */
function addTerm(power: number, width: number, registers: Float64Array[]): void {
  const even = registers[1];
  const odd = registers[2];
  const term = registers[3];
  const product = registers[4];
  const divisor = power * (power - 1);
  for (let i = 0; i < width; i++) {
    const x = product[i] / divisor;
    term[i] = x;
    even[i] += x;
    odd[i] += x / (power + 1);
  }
}

/** The last power that the series need. */
function lastPower(algebra: AlgebraState): number {
  const bound = absoluteSum(algebra.registers[0], algebra.regular);
  let power = 0;
  for (let term = 1; term >= EPSILON; term *= bound / (power * (power - 1))) power += 2;
  // The bound leaves out null vectors and the derivative: each needs one more term.
  return power + 2 * (algebra.nulls + 1);
}

/** Adds cosh B to B sinh B / B in register 4, and scales the sum. */
function joinSeries(factor: number, width: number, registers: Float64Array[]): void {
  const even = registers[1];
  const result = registers[4];
  for (let i = 0; i < width; i++) result[i] = factor * (result[i] + even[i]);
}

/** Adds the derivative that comes from the scalar part of `a`, and stores the result. */
function finish(out: Vector, a: ReadonlyVector, algebra: AlgebraState): Status {
  const size = algebra.size;
  const result = algebra.registers[4];
  if (a.length > size) for (let i = 0; i < size; i++) result[size + i] += a[size] * result[i];
  return store(out, result, 0);
}

function sumAndSquare(
  out: Vector,
  a: ReadonlyVector,
  divisor: number,
  algebra: AlgebraState,
): Status {
  const registers = algebra.registers;
  const width = out.length;
  startSeries(divisor, width, registers);
  for (let power = 2, last = lastPower(algebra); power <= last; power += 2) {
    multiply(registers[4], registers[3], registers[0], GEOMETRIC, width, algebra);
    addTerm(power, width, registers);
  }
  loadRest(registers[3], a, divisor, width, algebra.size);
  multiply(registers[4], registers[3], registers[2], GEOMETRIC, width, algebra);
  // e^s goes in before the squarings, or exp(−1000 + 1000 e1) would be 0 times infinity.
  joinSeries(Math.exp(a[0] / divisor), width, registers);
  for (; divisor > 1; divisor /= 2) {
    multiply(registers[0], registers[4], registers[4], GEOMETRIC, width, algebra);
    load(registers[4], registers[0], width);
  }
  return finish(out, a, algebra);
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
  const divisor = findDivisor(a, out.length, algebra as AlgebraState);
  if (divisor > MAX_DIVISOR) return NO_CONVERGENCE;
  return sumAndSquare(out, a, divisor, algebra as AlgebraState);
}
