import { UserError } from "@microcalc/bundler";
import type { EspruinoBuildOptions } from "@microcalc/espruino";
import { printWarning } from "./terminal";

export interface TargetFlags {
  target: "espruino" | "moddable";
  board?: string;
  nativeMath?: boolean;
  allowMissing?: boolean;
  minify: boolean;
  baud?: number;
  ram?: boolean;
  storage?: string;
}

export function espruinoOptions({
  board,
  nativeMath,
  minify,
  allowMissing,
}: TargetFlags): EspruinoBuildOptions {
  const missingBuiltIns = allowMissing ? "warn" : "error";
  return { board, nativeMath, minify, missingBuiltIns, onWarning: printWarning };
}

/** These change where or how a program is written, so passing over them would surprise. */
export function refuseEspruinoFlags(flags: TargetFlags): void {
  const flag = (["baud", "ram", "storage"] as const).find((name) => flags[name] !== undefined);
  if (flag) throw new UserError(`--${flag} is only for --target espruino.`);
}
