const COLUMN_WIDTH = 13;

/** `toFixed`, but the same on every engine: Espruino's rounds −9.999997 to −9.9999. */
export function fixed(value: number, decimals: number): string {
  if (!isFinite(value)) return String(value);
  let rest = Math.abs(value);
  for (let place = 0; place < decimals; place++) rest *= 10;
  rest = Math.floor(rest + 0.5);
  const sign = value < 0 && rest > 0 ? "-" : "";
  let text = "";
  for (let place = 0; place <= decimals || rest > 0; place++) {
    const digit = rest % 10;
    text = "0123456789".charAt(digit) + (place === decimals && place > 0 ? "." : "") + text;
    rest = (rest - digit) / 10;
  }
  return sign + text;
}

/** Prints one row of a table, with its cells aligned to the right. */
export function printRow(cells: string[]): void {
  console.log(cells.map((cell) => (" ".repeat(COLUMN_WIDTH) + cell).slice(-COLUMN_WIDTH)).join(""));
}
