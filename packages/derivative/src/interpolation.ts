import { BASIS, ESTIMATE, EVEN, GAIN, ODD, USED } from "./layout";

export const abs: (x: number) => number = Math.abs;

/**
 * Adds the samples at step `h` to the polynomial through those at earlier steps, and writes that
 * polynomial's derivative to `table[ESTIMATE]`.
 *
 * `odd` and `even` are the difference and the sum of f(x + h) − f(x) and f(x − h) − f(x).
 * With central samples, odd / h and even / h² are two polynomials in h². One-sided samples come as
 * `odd` alone, and give one polynomial in h. The derivative is one coefficient of one of them, so
 * every order costs the same samples. Newton's form takes steps in any ratio. Lengths are counted
 * in units of `h`, so that nothing overflows unless the derivative does.
 *
 * @returns By how much the earlier steps mispredicted these samples; infinite if they are too few.
 * Both parts count: a kink hides from one, but not from the other.
 */
export function interpolate(
  table: Float64Array,
  h: number,
  odd: number,
  even: number,
  order: number,
  side: number,
): number {
  const wanted = BASIS + (side ? order - 1 : (order - 1) >> 1);
  const shrink = h / table[0];
  let rescale = shrink;
  let newer = h;
  let node = 1;
  let spread = 1;
  let sum = 0;
  let misfit = Infinity;
  let column = 0;
  let k;
  for (k = wanted; k >= BASIS; k--) table[k] = +(k === BASIS);
  for (;;) {
    const older = table[column];
    table[column] = newer;
    newer = older;
    sum += table[wanted] * (side || order % 2 ? odd : even);
    odd = table[ODD + column] * rescale - (table[ODD + column] = odd);
    even = table[EVEN + column] * rescale * shrink - (table[EVEN + column] = even);
    const residual = (abs(odd) + abs(even)) * spread;
    // A step that spoils the prediction was too wide for this function: drop it for good.
    if (++column > table[USED] || column >= ODD || !(residual <= misfit)) break;
    if (BASIS + column > wanted) misfit = residual;
    for (k = wanted; k >= BASIS; k--) table[k] = table[k - 1] - table[k] * node;
    node = newer / h;
    if (!side) node *= node;
    rescale *= side ? shrink : shrink * shrink;
    spread *= node - 1;
    odd /= node - 1;
    even /= node - 1;
  }
  table[USED] = isFinite(sum) ? column : 0;
  for (k = 0.5; order;) k *= order-- / h;
  table[ESTIMATE] = sum * k;
  table[GAIN] = abs((k * table[wanted]) / table[BASIS]);
  return misfit;
}
