import { formatWithOptions, stripVTControlCharacters } from "node:util";
import type { Engine, Job, Launch, MemoryWatcher } from "./engine";
import {
  exception,
  type Failure,
  failureInText,
  FULL_HEAP,
  type RawFailure,
  STACK_OVERFLOW,
  timeLimit,
} from "./failure";
import type { Exit } from "./process";
import { decode, type DeviceRecord } from "./records";

const ENGINE_LINES_KEPT = 10_000;
/** Espruino carries on with its timers after these. */
const INTERRUPTION = /Execution Interrupted|New interpreter error:.*\bMEMORY\b/;

/** A record that the caller of `execute` asked the device for. */
export interface Reply {
  kind: string;
  values: unknown[];
}

/** All that one process says. `stop` ends the process once its outcome is known. */
export class Transcript {
  output: string = "";
  replies: Reply[] = [];
  engineLines: string[] = [];
  failure?: RawFailure;
  hasEnded: boolean = false;
  isCutShort: boolean = false;

  constructor(
    private job: Job,
    private engine: Engine,
    private watcher: MemoryWatcher | undefined,
    private stop: () => void,
  ) {}

  takeText = (line: string): void => {
    if (this.watcher?.takeText(line) || this.engineLines.length > ENGINE_LINES_KEPT) return;
    this.engineLines.push(stripVTControlCharacters(line));
    if (INTERRUPTION.test(line)) {
      this.isCutShort = true;
      // Its stack trace may still follow.
      setTimeout(this.stop, 100);
    }
  };

  takeRecord = (record: DeviceRecord): void => {
    if (this.failure || this.hasEnded) return;
    if (this.watcher?.takeRecord(record)) return this.checkRoom(this.watcher);
    const [kind, ...encoded] = record;
    if (kind === "abort") return this.takeAbort(encoded as string[]);
    const values = encoded.map((value) => decode(value, this.engine.readText));
    if (kind === "start") this.engineLines = [];
    else if (kind === "log" || kind === "warn") this.print(kind, values);
    else if (kind === "uncaught") this.failure = exception(values[0], values[1] as string);
    else if (kind === "end") this.hasEnded = true;
    else this.replies.push({ kind, values });
    if (this.failure || this.hasEnded) this.stop();
  };

  private print(kind: "log" | "warn", values: unknown[]): void {
    if (this.isCutShort) return;
    const text = formatWithOptions({ depth: 6, maxArrayLength: null }, ...values);
    if (kind === "warn") return this.job.onMessage(text);
    this.output += `${text}\n`;
    this.job.onLog?.(text);
  }

  private takeAbort([reason, trace]: string[]): void {
    const known: Record<string, Failure> = {
      heap: FULL_HEAP,
      stack: STACK_OVERFLOW,
      time: timeLimit(this.job.timeout),
    };
    this.failure = { ...(known[reason] ?? { kind: "engine", message: "XS aborted." }), trace };
  }

  private checkRoom(watcher: MemoryWatcher): void {
    if (!watcher.isHopeless()) return;
    this.isCutShort = true;
    this.stop();
  }

  /** What went wrong, if anything did. */
  verdict(exit: Exit, launch: Launch): RawFailure | undefined {
    const text = this.engineLines.join("\n");
    const failure = failureInText(text) ?? this.failure;
    if (failure) return failure;
    if (exit.limit === "heap") return { ...FULL_HEAP, trace: "" };
    if (exit.limit) return { ...timeLimit(this.job.timeout), trace: "" };
    const endedWell = launch.endsSilently ? exit.status === 0 : this.hasEnded;
    if (endedWell && !this.isCutShort) return undefined;
    const said = text.trim().split("\n").slice(-12).join("\n");
    const message = `${this.engine.title} stopped before the program ended (${exit.status}).\n${said}`;
    return { kind: "engine", message: message.trim(), trace: text };
  }
}
