import { isSize } from "@microcalc/core/internal";
import type { Algebra, AlgebraState } from "./types";

// The table of signs takes 4 to the dimension bytes: 64 KB at this limit.
const MAX_DIMENSION = 8;
const REGISTER_COUNT = 5;

function fillTables(algebra: AlgebraState, positive: number): void {
  const { size, signs, grades } = algebra;
  for (let blade = 1; blade < size; blade++) grades[blade] = grades[blade >> 1] + (blade & 1);
  for (let left = 0; left < size; left++) {
    const row = left * size;
    signs[row] = 1;
    for (let index = 0; index < algebra.dimension; index++) {
      // A further vector on the right passes the higher ones of `left`, then may meet itself.
      const vector = 1 << index;
      let sign = grades[left >> (index + 1)] & 1 ? -1 : 1;
      if (left & vector && index >= positive) sign = vector < algebra.regular ? -sign : 0;
      for (let right = 0; right < vector; right++) {
        signs[row + vector + right] = sign * signs[row + right];
      }
    }
  }
}

/**
 * Makes the algebra Cl(P,Q,R), of up to 8 dimensions. With a bad signature, its `size` is 0 and
 * every call fails with `bad-size`.
 *
 * A coefficient's index is the bitmask of its basis vectors, in ascending order: 5 is e1·e3.
 *
 * @param positive - Basis vectors that square to +1. They take the lowest bits.
 * @param negative - Basis vectors that square to −1.
 * @param nulls - Basis vectors that square to 0. They take the highest bits.
 * @example const projective = createAlgebra(3, 0, 1);
 */
export function createAlgebra(positive: number, negative: number = 0, nulls: number = 0): Algebra {
  const valid =
    isSize(positive, 0, MAX_DIMENSION) &&
    isSize(negative, 0, MAX_DIMENSION - positive) &&
    isSize(nulls, 0, MAX_DIMENSION - positive - negative);
  const dimension = valid ? positive + negative + nulls : 0;
  const size = valid ? 1 << dimension : 0;
  const algebra: AlgebraState = {
    size: size,
    signs: new Int8Array(size * size),
    blades: new Uint8Array(size),
    factors: new Float64Array(size),
    registers: [],
    grades: new Uint8Array(size),
    regular: size >> nulls,
    nulls: nulls,
    dimension: dimension,
    argument: new Float64Array(2 * size),
    image: new Float64Array(2 * size),
    point: new Float64Array(size),
    busy: false,
  };
  for (let i = 0; i < REGISTER_COUNT; i++) algebra.registers.push(new Float64Array(2 * size));
  fillTables(algebra, positive);
  return algebra;
}
