import { UserError } from "@microcalc/bundler";
import type { Link } from "./link";

/** Keeps the console from echoing the line that follows, and from printing its value. */
const ECHO_OFF = "\x10";
const ANSWER = /<microcalc (\d+) (.*)>$/;
/** Prompts, and the cursor movements with which the console erases them. */
// eslint-disable-next-line no-control-regex
const TERMINAL_NOISE = /\x1b\[\d*[A-Z]|^>|[\x08\x11\x13\r]/g;

/** What Espruino itself prints when it restarts. */
const BANNER =
  /^[ _|.-]{20,}$|\|_\| espruino\.com$|\(c\) \d+ G\.Williams$|^Espruino is Open Source|^only by sales of|^Running onInit\(\)|espruino\.com\/Donate$/;

export const ANSWER_MILLISECONDS = 5000;

type Answer = { value?: unknown; error?: string };

/** Evaluates expressions on a board, one at a time, and passes on all else that it prints. */
export class Console {
  onLine: (line: string) => void = () => {};
  private readonly answers = new Map<number, Answer>();
  private questions = 0;
  private partialLine = "";

  constructor(private readonly link: Link) {
    link.onData = (text) => {
      const lines = (this.partialLine + text).split("\n");
      this.partialLine = lines.pop() ?? "";
      for (const line of lines) this.receive(Buffer.from(line, "latin1").toString());
    };
  }

  private receive(rawLine: string): void {
    // A carriage return within a line starts it anew.
    const line = (rawLine.trimEnd().split("\r").pop() ?? "").replace(TERMINAL_NOISE, "");
    const [, id, json] = ANSWER.exec(line) ?? [];
    if (id === undefined) {
      if (line !== "" && !BANNER.test(line)) this.onLine(line);
      return;
    }
    try {
      this.answers.set(Number(id), JSON.parse(json));
    } catch {
      this.answers.set(Number(id), { error: "its answer was garbled" });
    }
  }

  /** Runs a line of code, and waits for nothing. */
  run(code: string): void {
    this.link.send(`${ECHO_OFF}${code}\n`);
  }

  /** Ctrl-C: drops a half-typed line, or stops code that keeps the console busy. */
  async interrupt(): Promise<void> {
    this.link.send("\x03");
    await this.listen(300);
  }

  /** Gives `undefined` if the board says nothing in time. */
  async ask(expression: string, milliseconds: number): Promise<Answer | undefined> {
    const id = ++this.questions;
    // The marker is split, so that an echo of this line is not taken for the answer.
    const say = (answer: string): string =>
      `print("<micro"+"calc ${id}",JSON.stringify(${answer})+">")`;
    this.run(`try{${say(`{value:${expression}}`)}}catch(e){${say('{error:""+e}')}}`);
    await this.link.until(() => this.answers.has(id), milliseconds);
    return this.answers.get(id);
  }

  async evaluate<T>(expression: string, milliseconds: number = ANSWER_MILLISECONDS): Promise<T> {
    const answer = await this.ask(expression, milliseconds);
    if (!answer) throw new UserError(`The board on ${this.link.name} stopped answering.`);
    if (answer.error !== undefined) throw new UserError(`The board reported: ${answer.error}`);
    return answer.value as T;
  }

  /** Whether `condition` came true in time. It is asked anew, since a restart loses input. */
  async waitFor(condition: string, milliseconds: number): Promise<boolean> {
    const deadline = Date.now() + milliseconds;
    while (Date.now() < deadline) {
      if ((await this.ask(condition, 1500))?.value) return true;
      await this.listen(50);
    }
    return false;
  }

  async listen(milliseconds: number): Promise<void> {
    await this.link.until(() => false, milliseconds);
  }
}
