// Taylor series in nested form. Their divisors are short to parse, and exact. For arguments up to 1
// (π/4 for the cosine) the first term left out is below a tenth of an ulp.

/** sin x if `square` is x², and sinh x if it is −x². */
export function sineSeries(x: number, square: number): number {
  // Two statements, since Espruino's parser takes stack for each open bracket.
  let sum = 1 - (square / 110) * (1 - (square / 156) * (1 - (square / 210) * (1 - square / 272)));
  sum = 1 - (square / 20) * (1 - (square / 42) * (1 - (square / 72) * sum));
  return x - x * (square / 6) * sum || x;
}

/** cos x, where `square` is x². */
export function cosineSeries(square: number): number {
  let sum = 1 - (square / 90) * (1 - (square / 132) * (1 - (square / 182) * (1 - square / 240)));
  sum = (square / 12) * (1 - (square / 30) * (1 - (square / 56) * sum));
  return 1 - (square - square * sum) / 2;
}
