import type { Board } from "@microcalc/boards";
import type { Program, Source } from "@microcalc/bundler";
import type { DeviceRecord } from "./records";

export type EngineName = "xs" | "espruino" | "cortex-m4" | "node";

export interface EngineOptions {
  /** The default is `"xs"`, or `"espruino"` for a board that runs nothing else. */
  engine?: EngineName;
  /** A board's name, such as `"puckjs"`. A program that would not fit the board fails. */
  board?: string;
  /** Seconds that the engine may run. The default is 30, and 0 sets no limit. */
  timeout?: number;
  /** On Espruino, leaves the program's `Math` calls as they are. */
  nativeMath?: boolean;
  /** On Espruino, a built-in that the firmware lacks is a warning instead of an error. */
  allowMissing?: boolean;
  /** Espruino's binary or the Web IDE's `emu` folder. The default is `MICROCALC_ESPRUINO`. */
  espruino?: string;
  /** Gets each `console.log` of the program as it happens, without a line end. */
  onLog?: (text: string) => void;
  /** Gets all else: `console.error`, build warnings and progress. The default is standard error. */
  onMessage?: (text: string) => void;
  /** Stops the engine. */
  signal?: AbortSignal;
}

export interface Job extends EngineOptions {
  timeout: number;
  onMessage: (text: string) => void;
  /**
   * `run` keeps source positions, which slows the engine. `call` and `profile` use the minified
   * build that a board would get.
   */
  purpose: "run" | "call" | "profile";
}

/** One resource of a board. */
export interface Usage {
  /** What is counted, such as "stack slots". */
  unit: string;
  used: number;
  available: number;
}

/** Follows a run's records to learn what it would need of a board. */
export interface MemoryWatcher {
  /** Whether the record was one of its own. */
  takeRecord(record: DeviceRecord): boolean;
  /** Whether the line was one of its own. */
  takeText(line: string): boolean;
  usage(): Usage[];
  /** The program is so far past the board's room that the exact figure is not worth the wait. */
  isHopeless(): boolean;
}

/** How to start an engine's process, in a new folder that holds `files`. */
export interface Launch {
  command: string;
  args: string[];
  files: Record<string, string>;
  /** Resident memory that counts as a full heap, for an engine that sets no limit itself. */
  residentLimit?: number;
  /** The engine sends no `end` record, so its exit status decides. */
  endsSilently?: boolean;
}

/** A program, with the other modules that it imports, by file name. */
export interface Build extends Program {
  modules?: Record<string, string>;
}

export interface Engine {
  title: string;
  build(source: Source, job: Job): Promise<Build>;
  launch(program: Build, job: Job): Promise<Launch>;
  /** Matches the program's line and, if known, its column, counted from 1, in a stack trace. */
  framePattern: RegExp;
  /** Its columns count the bytes of UTF-8. */
  countsBytes?: boolean;
  watchMemory(boardName: string, program: Program): { board: Board; watcher: MemoryWatcher };
  /** Adds to a program what watching its memory needs. */
  instrument?(program: Program): Program;
  readText?(text: string): string;
}

/** Whether an engine or a tool is there, and if not, how to get it. */
export interface Finding {
  found: boolean;
  detail: string;
}
