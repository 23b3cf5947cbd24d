import { isAbsolute } from "node:path";
import { inspect } from "node:util";
import { displayPath, formatCount, originalPosition, type Program } from "@microcalc/bundler";
import type { Engine, Usage } from "./engine";

/** Why a program did not end well. */
export interface Failure {
  kind: "exception" | "heap" | "stack" | "time" | "board" | "engine";
  /** The cause, then a line for each source position that the engine gave. */
  message: string;
}

/** A failure as the engine reported it, with its own stack trace. */
export interface RawFailure extends Failure {
  trace: string;
}

const FRAMES_SHOWN = 6;
/** XS starts its messages with the bundle's name, which is not the user's file. */
const XS_PLACE = /^(\w+: )(main\.js|library\.js|\(host\)): /;

export const FULL_HEAP: Failure = { kind: "heap", message: "Out of memory: the heap is full." };
export const STACK_OVERFLOW: Failure = {
  kind: "stack",
  message: "Stack overflow: calls are nested too deeply.",
};

export function timeLimit(seconds: number): Failure {
  return {
    kind: "time",
    message: `Time limit: the program was still running after ${seconds} s. --timeout sets the limit; 0 lifts it.`,
  };
}

export function exception(thrown: unknown, trace: string): RawFailure {
  const text = typeof thrown === "string" ? thrown : inspect(thrown).replace(XS_PLACE, "$1");
  if (/Maximum call stack size exceeded|Too much recursion/.test(text))
    return { ...STACK_OVERFLOW, trace };
  return { kind: "exception", message: `Uncaught ${text}`, trace };
}

/** Espruino and Node report these as text, since no handler can run. */
export function failureInText(text: string): RawFailure | undefined {
  if (/Too much recursion|stack overflow/i.test(text)) return { ...STACK_OVERFLOW, trace: text };
  if (/out of memory|memory full|interpreter error:.*\bMEMORY\b|invalid size error/i.test(text)) {
    return { ...FULL_HEAP, trace: text };
  }
  return undefined;
}

/** Says by how much a program is too large for a board, if it is. */
export function overflow(
  boardTitle: string,
  usage: Usage[],
  isWhole: boolean,
): Failure | undefined {
  const lines = usage
    .filter(({ used, available }) => used > available)
    .map(
      ({ unit, used, available }) =>
        `it needs ${isWhole ? "" : "at least "}${formatCount(used)} ${unit} and the board has ` +
        `${formatCount(available)}, which is ${formatCount(used - available)} too few`,
    );
  if (lines.length === 0) return undefined;
  return { kind: "board", message: `The program does not fit ${boardTitle}: ${lines.join("; ")}.` };
}

/** Replaces an engine's stack trace with the lines of the user's own files. */
export function withPositions(raw: RawFailure, engine: Engine, program: Program): Failure {
  const places = new Set<string>();
  const frames = new Map(
    [...raw.trace.matchAll(engine.framePattern)].map((each) => [each[0], each]),
  );
  for (const [, line, column = "1"] of frames.values()) {
    const text = program.code.split("\n")[Number(line) - 1] ?? "";
    const offset = Number(column) - 1;
    const index = engine.countsBytes
      ? Buffer.from(text).subarray(0, offset).toString().length
      : offset;
    const position = originalPosition(program.map, Number(line), index);
    if (position && isAbsolute(position.file) && !position.file.includes("microcalc:entry")) {
      places.add(`\n    at ${displayPath(position.file)}:${position.line}`);
    }
  }
  return { kind: raw.kind, message: raw.message + [...places].slice(0, FRAMES_SHOWN).join("") };
}
