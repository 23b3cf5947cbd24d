import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { existingFile, type Program, UserError } from "@microcalc/bundler";
import { buildForEspruino, sizeReport } from "@microcalc/espruino";
import { buildForModdable } from "@microcalc/moddable";
import { programFiles } from "./program-files";
import { espruinoOptions, type TargetFlags } from "./target";
import { printMessage, printWarning } from "./terminal";

export interface BuildFlags extends TargetFlags {
  output: string;
}

async function writeScript(output: string, { code }: Program, entry: string): Promise<void> {
  if (existsSync(output) && (await programFiles(entry)).includes(realpathSync(output))) {
    throw new UserError(`${output} is one of the program's source files. Name another output.`);
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, code);
  } catch (error) {
    const { code: cause, message } = error as NodeJS.ErrnoException;
    throw new UserError(
      `Cannot write ${output}: ${cause === "EISDIR" ? "it is a folder" : message}.`,
    );
  }
}

export async function buildCommand(file: string, flags: BuildFlags): Promise<void> {
  const { target, board, output } = flags;
  if (target === "moddable") {
    const { summary } = await buildForModdable(file, {
      outDir: output,
      board,
      onWarning: printWarning,
    });
    return printMessage(`Wrote ${output}\n${summary}`);
  }
  const program = await buildForEspruino(file, espruinoOptions(flags));
  const { text, fits } = sizeReport(program, board);
  if (!fits) throw new UserError(`The program is too large, so nothing was written.\n${text}`);
  await writeScript(output, program, existingFile(file));
  printMessage(`Wrote ${output}\n${text}`);
}
