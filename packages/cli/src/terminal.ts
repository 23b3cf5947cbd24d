import colors from "picocolors";

type Colors = ReturnType<typeof colors.createColors>;

/** Colour only on a terminal, and never against NO_COLOR. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return colors.createColors(Boolean(stream.isTTY) && stream.hasColors());
}

/** Standard output is the program's and the results'; all else goes to standard error. */
export function printMessage(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function printError(text: string): void {
  printMessage(`${colorsFor(process.stderr).red("error:")} ${text}`);
}

export function printWarning(text: string): void {
  printMessage(`${colorsFor(process.stderr).yellow("warning:")} ${text}`);
}

export function printLine(text: string): void {
  process.stdout.write(`${text}\n`);
}

/** The first column is aligned left and the rest right. */
export function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ")).join("\n");
}
