import type { ReadonlyVector, Status, Vector } from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { loadReverse } from "./grades";
import { GEOMETRIC, INNER, OUTER, multiply } from "./multiply";
import { fits, probeOf, store } from "./storage";
import type { Algebra, AlgebraState } from "./types";

function product(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  kind: number,
  algebra: AlgebraState,
): Status {
  if (!fits(out, a, algebra) || !fits(out, b, algebra)) return BAD_SIZE;
  const result = algebra.registers[0];
  multiply(result, a, b, kind, out.length, algebra);
  // A NaN that met only zeros has left no trace in the result.
  return store(out, result, probeOf(a) + probeOf(b));
}

/**
 * The geometric product `a b`. Fails with `bad-size` or `not-finite`.
 *
 * @example geometricProduct(out, [0, 1, 0, 0], [0, 0, 1, 0], plane); // e1 e2 = [0, 0, 0, 1]
 */
export function geometricProduct(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  algebra: Algebra,
): Status {
  return product(out, a, b, GEOMETRIC, algebra as AlgebraState);
}

/** The outer product `a ∧ b`. Fails with `bad-size` or `not-finite`. */
export function outerProduct(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  algebra: Algebra,
): Status {
  return product(out, a, b, OUTER, algebra as AlgebraState);
}

/**
 * The inner product `a · b`: of the product of grades r and s, the part of grade |r − s|. Scalars
 * take part like any other grade. Fails with `bad-size` or `not-finite`.
 */
export function innerProduct(
  out: Vector,
  a: ReadonlyVector,
  b: ReadonlyVector,
  algebra: Algebra,
): Status {
  return product(out, a, b, INNER, algebra as AlgebraState);
}

/**
 * `versor x reverse(versor)`: applies a rotor or a motor to `x`. One that is not normalised also
 * scales by its squared norm. Fails with `bad-size` or `not-finite`.
 */
export function sandwich(
  out: Vector,
  versor: ReadonlyVector,
  x: ReadonlyVector,
  algebra: Algebra,
): Status {
  if (!fits(out, versor, algebra) || !fits(out, x, algebra)) return BAD_SIZE;
  const state = algebra as AlgebraState;
  const width = out.length;
  const half = state.registers[0];
  const reversed = state.registers[1];
  const result = state.registers[2];
  multiply(half, versor, x, GEOMETRIC, width, state);
  loadReverse(reversed, versor, width, state);
  multiply(result, half, reversed, GEOMETRIC, width, state);
  return store(out, result, probeOf(versor) + probeOf(x));
}
