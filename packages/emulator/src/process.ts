import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UserError } from "@microcalc/bundler";
import type { Launch } from "./engine";

/** XS uses this time to say where it was. */
const GRACE_MILLISECONDS = 500;
const POLL_MILLISECONDS = 50;
const LONGEST_TIMER = 2 ** 31 - 1;

export interface Exit {
  /** The exit status, or the name of the signal that ended the process. */
  status: number | string;
  /** The limit that it was stopped for. */
  limit?: "time" | "heap";
}

export interface Supervision {
  /** Seconds; 0 sets no limit. */
  timeout: number;
  signal: AbortSignal;
  onLine: (line: string) => void;
  onErrorLine: (line: string) => void;
}

/** Only Linux tells; elsewhere the time limit ends a program that grows for ever. */
function residentBytes(pid: number | undefined): number {
  try {
    return Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) * 1024;
  } catch {
    return 0;
  }
}

function readLines(stream: NodeJS.ReadableStream, onLine: (line: string) => void): void {
  let rest = "";
  stream.setEncoding("utf8");
  stream.on("data", (text: string) => {
    const lines = (rest + text).split(/\r?\n/);
    rest = lines.pop() ?? "";
    lines.forEach((line) => onLine(line));
  });
  stream.on("end", () => rest && onLine(rest));
}

function supervise(launch: Launch, cwd: string, supervision: Supervision): Promise<Exit> {
  const { timeout, signal } = supervision;
  // Standard input stays open and silent: Espruino reads a closed one as endless input.
  const child = spawn(launch.command, launch.args, { cwd, signal, killSignal: "SIGKILL" });
  readLines(child.stdout, supervision.onLine);
  readLines(child.stderr, supervision.onErrorLine);

  let limit: Exit["limit"];
  const timers: NodeJS.Timeout[] = [];
  const stopFor = (reached: Exit["limit"]): void => {
    limit ??= reached;
    child.kill("SIGTERM");
    timers.push(setTimeout(() => child.kill("SIGKILL"), GRACE_MILLISECONDS));
  };
  if (timeout > 0)
    timers.push(setTimeout(stopFor, Math.min(timeout * 1000, LONGEST_TIMER), "time"));
  const { residentLimit } = launch;
  if (residentLimit) {
    const check = (): unknown => residentBytes(child.pid) > residentLimit && stopFor("heap");
    timers.push(setInterval(check, POLL_MILLISECONDS));
  }

  return new Promise<Exit>((done, fail) => {
    child.on("error", ({ name, message }) => {
      if (name !== "AbortError") fail(new UserError(`Cannot start ${launch.command}: ${message}`));
    });
    child.on("close", (code, signalName) => done({ status: code ?? String(signalName), limit }));
  }).finally(() => timers.forEach(clearTimeout));
}

/** Runs an engine in a folder of its own, which is removed afterwards. */
export async function runProcess(launch: Launch, supervision: Supervision): Promise<Exit> {
  const folder = await mkdtemp(join(tmpdir(), "microcalc-"));
  try {
    for (const [name, text] of Object.entries(launch.files)) {
      await writeFile(join(folder, name), text);
    }
    return await supervise(launch, folder, supervision);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
