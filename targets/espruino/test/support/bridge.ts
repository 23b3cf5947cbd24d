import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { scratch } from "../../../../test/support/scratch";
import { BINARY } from "./espruino";

/** A loopback server that goes when the test ends. Gives its port, as `flash` takes it. */
export async function listen(onSocket: (socket: Socket) => void) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("error", () => {}));
    onSocket(socket);
  });
  const close = () => {
    for (const socket of sockets) socket.destroy();
    server.close();
  };
  onTestFinished(close);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** Espruino's Linux binary with its console on a loopback socket, and flash that outlasts it. */
export async function startBoard() {
  const cwd = scratch();
  let child: ChildProcess;
  let client: Socket | undefined;
  let output = "";

  async function printed(pattern: RegExp) {
    // Espruino writes a byte at a time, so a character may arrive in two parts.
    const text = () => Buffer.from(output, "latin1").toString();
    while (!pattern.test(text())) await once(child.stdout!, "data");
    return pattern.exec(text())!;
  }

  function powerOn() {
    output = "";
    child = spawn(BINARY!, [], { cwd, stdio: ["pipe", "pipe", "ignore"] });
    child.stdin!.on("error", () => {});
    // Whole lines go on, so that `fromBoard` never sees half a word.
    let unsent = "";
    child.stdout!.on("data", (data) => {
      output += data.toString("latin1");
      unsent += data.toString("latin1");
      const lines = unsent.slice(0, unsent.lastIndexOf("\n") + 1);
      unsent = unsent.slice(lines.length);
      if (lines && client?.writable) client.write(board.fromBoard(lines), "latin1");
    });
  }

  async function powerOff() {
    child.kill("SIGKILL");
    await once(child, "exit");
  }

  const { port } = await listen((socket) => {
    client = socket.on("data", (data) => {
      child.stdin!.write(board.toBoard(data.toString("latin1"), socket), "latin1");
    });
  });

  const board = {
    port,
    /** Tests replace these two to see, or to spoil, what passes. */
    toBoard: (text: string, socket: Socket) => (socket.destroyed ? "" : text),
    fromBoard: (text: string) => text,
    printed,
    async evaluate(expression: string) {
      output = "";
      child.stdin!.write(`\x10print("<"+"<",JSON.stringify([${expression}]),">>")\n`);
      return JSON.parse((await printed(/<< (.*) >>/))[1])[0];
    },
    async powerCycle() {
      await powerOff();
      powerOn();
    },
  };
  powerOn();
  onTestFinished(powerOff);
  return board;
}

/**
 * Options for a test that uses `startBoard`. The Linux binary fills its input queue from a second
 * thread without a lock, and on a busy machine loses about one long line in 1,500 by itself.
 */
export const OVER_THE_BRIDGE = { retry: 2 };
