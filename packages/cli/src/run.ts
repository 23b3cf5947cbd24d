import { formatCount } from "@microcalc/bundler";
import { type EngineOptions, run } from "@microcalc/emulator";
import { interruption } from "./interruption";
import { printError, printLine, printMessage } from "./terminal";
import { watch } from "./watch";

export interface RunFlags extends EngineOptions {
  watch?: boolean;
}

async function runOnce(file: string, flags: RunFlags, signal: AbortSignal): Promise<boolean> {
  const options = { ...flags, signal, onLog: printLine, onMessage: printMessage };
  const { ok, failure, usage } = await run(file, options);
  if (failure) printError(failure.message);
  else if (usage) {
    const figures = usage.map(
      ({ used, available, unit }) => `${formatCount(used)} of ${formatCount(available)} ${unit}`,
    );
    printMessage(`Fits ${flags.board}: ${figures.join(", ")}.`);
  }
  return ok;
}

export async function runCommand(file: string, flags: RunFlags): Promise<void> {
  const signal = interruption();
  if (flags.watch) await watch(file, signal, (untilChange) => runOnce(file, flags, untilChange));
  else if (!(await runOnce(file, flags, signal))) process.exitCode ??= 1;
}
