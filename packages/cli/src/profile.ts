import { formatCount } from "@microcalc/bundler";
import { type EngineOptions, type Measurement, profile } from "@microcalc/emulator";
import { interruption } from "./interruption";
import { formatTable, printLine, printMessage } from "./terminal";

export interface ProfileFlags extends EngineOptions {
  json?: boolean;
}

const HEADINGS: Record<Exclude<keyof Measurement, "name">, string> = {
  instructions: "instructions",
  bytecodes: "bytecodes",
  microseconds: "µs here",
  allocatedBytes: "bytes allocated",
  stackSlots: "stack slots",
};

function table(measurements: Measurement[]): string {
  const figures = (Object.keys(HEADINGS) as (keyof typeof HEADINGS)[]).filter(
    (figure) => measurements[0][figure] !== null,
  );
  return formatTable([
    ["function", ...figures.map((figure) => HEADINGS[figure])],
    ...measurements.map((row) => [
      row.name,
      ...figures.map((figure) => formatCount(row[figure] ?? NaN)),
    ]),
  ]);
}

export async function profileCommand(file: string, flags: ProfileFlags): Promise<void> {
  // What the program logs would spoil the table or the JSON.
  const options = {
    ...flags,
    signal: interruption(),
    onLog: printMessage,
    onMessage: printMessage,
  };
  const measurements = await profile(file, options);
  printLine(flags.json ? JSON.stringify(measurements, null, 2) : table(measurements));
}
