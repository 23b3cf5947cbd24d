import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { UserError } from "@microcalc/bundler";
import { assetPath } from "../assets";
import type { Port } from "./port";

type Message =
  { type: "open" } | { type: "data"; text: string } | { type: "failed"; reason: string };

const CONNECT_MILLISECONDS = { tcp: 6000, serial: 6000, bluetooth: 20_000 };

const REASONS: Record<string, string> = {
  ECONNREFUSED: "nothing listens there",
  ECONNRESET: "the connection was reset",
  EPIPE: "the connection was closed",
  EHOSTUNREACH: "the host cannot be reached",
  ENOTFOUND: "no host has that name",
};

/** The user's own copy of EspruinoTools, or else one installed beside this tool. */
export function findTools(projectFolder: string): string {
  for (const from of [join(projectFolder, "package.json"), import.meta.url]) {
    try {
      return createRequire(from).resolve("espruino");
    } catch {
      continue;
    }
  }
  throw new UserError("Flashing needs EspruinoTools. Install it: npm install --save-dev espruino");
}

/** A connection to a board's console. */
export class Link {
  /** Gets what the board sends, a byte to a character. */
  onData: (text: string) => void = () => {};
  private readonly child: ChildProcess;
  private isOpen = false;
  private failure: string | undefined;
  private wake: () => void = () => {};

  constructor(
    private readonly target: Port,
    toolsPath: string,
    baudRate: number,
  ) {
    const settings = JSON.stringify({ ...target, toolsPath, baudRate });
    this.child = fork(assetPath("link.cjs"), [settings], {
      execArgv: [],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    this.child.on("message", (message: Message) => this.receive(message));
    this.child.on("error", ({ message }) => this.receive({ type: "failed", reason: message }));
    this.child.on("disconnect", () =>
      this.receive({ type: "failed", reason: "EspruinoTools stopped" }),
    );
  }

  get name(): string {
    return this.target.port ?? "a USB serial port";
  }

  private receive(message: Message): void {
    if (message.type === "open") this.isOpen = true;
    else if (message.type === "data") this.onData(message.text);
    else this.failure ??= REASONS[message.reason] ?? message.reason;
    this.wake();
  }

  /** Whether `isDone` came true in time. Throws if the link fails first. */
  async until(isDone: () => boolean, milliseconds: number): Promise<boolean> {
    const deadline = Date.now() + milliseconds;
    while (!isDone()) {
      if (this.failure) {
        const event = this.isOpen ? "Lost the link to" : "Cannot connect to";
        throw new UserError(`${event} ${this.name}: ${this.failure}.`);
      }
      if (Date.now() >= deadline) return false;
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, deadline - Date.now());
      });
      clearTimeout(timer);
    }
    return true;
  }

  async opened(): Promise<void> {
    if (await this.until(() => this.isOpen, CONNECT_MILLISECONDS[this.target.kind])) return;
    throw new UserError(`Cannot connect to ${this.name}: no answer.`);
  }

  send(text: string): void {
    if (this.child.connected) this.child.send(text);
  }

  async close(): Promise<void> {
    const { child } = this;
    if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
    const exit = once(child, "exit");
    const timer = setTimeout(() => child.kill("SIGKILL"), 2000);
    if (child.connected) child.disconnect();
    await exit;
    clearTimeout(timer);
  }
}
