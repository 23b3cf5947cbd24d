let seed = 1;

/** Even noise within ±`amplitude`. Its sequence is the same in every run and on every engine. */
export function noise(amplitude: number): number {
  // The product stays within 32 bits, where Espruino's integers are exact.
  seed = (seed * 17364) % 65521;
  return amplitude * (seed / 32760.5 - 1);
}
