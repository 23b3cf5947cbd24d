import { formatPosition, originalPosition, type Program } from "@microcalc/bundler";
import { getLineInfo } from "acorn";

/** Something in a script that Espruino cannot run, or may not. */
export interface Finding {
  /** Where it is in the script. */
  offset: number;
  message: string;
  /** The name of the built-in, without its owner. */
  builtIn?: string;
  /**
   * `syntax` stops the script from loading, `missing` fails when it is reached, and `doubtful` may
   * be fine.
   */
  kind: "syntax" | "missing" | "doubtful";
}

/** The message, after the place in the user's source that it is about. */
export function describeFinding(program: Program, { offset, message }: Finding): string {
  const { line, column } = getLineInfo(program.code, offset);
  const position = originalPosition(program.map, line, column);
  return position ? `${formatPosition(position)}: ${message}` : message;
}
