import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch";
import { flashEspruino } from "../src/index";
import { listen, OVER_THE_BRIDGE, startBoard } from "./support/bridge";
import { BINARY } from "./support/espruino";

const FILES = 'require("Storage").list().sort()';
const TOOLS = createRequire(import.meta.url).resolve("espruino");

/** A program that takes several lines to send. */
const program = (name: string) => ({
  code: `function total(list) { return list.reduce((sum, x) => sum + x); }
    export function answer() { return total([${Array.from({ length: 400 }, (_, index) => index)}]) + later; }
    var later = Math.log10(answer.length + 1e3 > 0 ? 1000 : 1);
    function onInit() { print("${name} is at 20 °C", answer()); }`,
});

async function flash(source, options) {
  const seen = { output: [] as string[], progress: [] as number[][], warnings: [] as string[] };
  await flashEspruino(source, {
    onOutput: (line) => seen.output.push(line),
    onProgress: (sent, total) => seen.progress.push([sent, total]),
    onWarning: (message) => seen.warnings.push(message),
    ...options,
  });
  return seen;
}

/** A project whose EspruinoTools is the real one, with `setUp` run before or after it starts. */
function projectWithTools({ before = "", after = "" }) {
  const folder = scratch({
    "main.js": 'print("hello");',
    "node_modules/espruino/index.js": `${before}
      exports.init = (ready) => require(${JSON.stringify(TOOLS)}).init(() => { ${after}; ready(); });`,
  });
  return { folder, main: join(folder, "main.js") };
}

/** Makes the board give another firmware's name. */
const posingAs = (name: string) => (text: string) => text.replace('"LINUX"', `"${name}"`);

describe.skipIf(!BINARY)("flashing to Espruino", OVER_THE_BRIDGE, () => {
  test("a program in flash runs, survives a restart, and leaves other files alone", async () => {
    const board = await startBoard();
    await board.evaluate('require("Storage").write("notes", "keep me")');
    await flash(program("old"), { port: board.port });
    const { output, progress, warnings } = await flash(program("new"), { port: board.port });
    expect(output).toEqual(["new is at 20 °C 79803"]);
    expect(warnings).toEqual([]);
    expect(progress.length).toBeGreaterThan(2);
    expect(progress.at(-1)![0]).toBe(progress[0][1]);

    await board.powerCycle();
    await board.printed(/new is at 20 °C 79803/);
    expect(await board.evaluate(FILES)).toEqual([".bootcde", "notes"]);
    expect(await board.evaluate('require("Storage").read("notes")')).toBe("keep me");
  });

  test("a program in RAM runs, writes no file, and is gone after a restart", async () => {
    const board = await startBoard();
    const { output } = await flash(program("ram"), { port: board.port, to: "ram" });
    expect(output).toEqual(["ram is at 20 °C 79803"]);
    expect(await board.evaluate(`[answer(), typeof $microcalc, ${FILES}]`)).toEqual([
      79803,
      "undefined",
      [],
    ]);
    await board.powerCycle();
    expect(await board.evaluate("typeof answer")).toBe("undefined");
  });

  test("a Storage file gets exactly the name that was given, and is loaded", async () => {
    const board = await startBoard();
    const storageFile = 'my "app".js';
    const { output } = await flash(
      { code: 'print("app runs");' },
      { port: board.port, to: { storageFile } },
    );
    expect(output).toEqual(["app runs"]);
    expect(await board.evaluate(FILES)).toEqual([storageFile]);
  });

  test.each(["ram", "flash"])("the board's own error is reported from %s", async (to) => {
    const { port } = await startBoard();
    const source = { code: 'setTimeout(() => { throw new Error("no sensor"); }, 0);' };
    await expect(flash(source, { port, to })).rejects.toThrow(/failed on the board:\n.*no sensor/);
  });

  test("a program too large for the free Storage is refused, and the old one runs on", async () => {
    const board = await startBoard();
    await board.evaluate(
      'global.running = require("Storage").write("log", "x", 0, require("Storage").getFree() - 600)',
    );
    await expect(flash(program("big"), { port: board.port })).rejects.toThrow(
      /does not fit this board: it needs [\d,]+ bytes of Storage and there are \d+, so it is [\d,]+ over/,
    );
    expect(await board.evaluate(`[running, ${FILES}]`)).toEqual([true, ["log"]]);
  });

  test("a program that fits only in the old one's place replaces it", async () => {
    const board = await startBoard();
    await board.evaluate('require("Storage").write(".bootcde", "/*", 0, 3000)');
    await board.evaluate(
      'require("Storage").write("log", "x", 0, require("Storage").getFree() - 300)',
    );
    expect((await flash(program("tight"), { port: board.port })).output).toContain(
      "tight is at 20 °C 79803",
    );
    expect(await board.evaluate('require("Storage").read("log", 0, 1)')).toBe("x");
  });

  test.each([
    ["drops", /Lost the link to tcp:/, (text, socket) => (socket.destroy(), text.slice(0, 40))],
    ["garbles", /damaged on its way/, (text) => text.replace(/atob\("..../, 'atob("AAAA')],
  ])("a link that %s leaves the old program whole", async (_, message, spoil) => {
    const board = await startBoard();
    await board.evaluate(`require("Storage").write(".bootcde", 'print("old runs")')`);
    const { toBoard } = board;
    let chunks = 0;
    board.toBoard = (text, socket) =>
      text.includes("atob") && ++chunks === 2 ? spoil(text, socket) : text;
    await expect(flash(program("new"), { port: board.port })).rejects.toThrow(message);

    board.toBoard = toBoard;
    const show = { code: 'print(require("Storage").read(".bootcde"));' };
    expect((await flash(show, { port: board.port, to: "ram" })).output).toEqual([
      'print("old runs")',
    ]);
    await flash(program("new"), { port: board.port });
    expect(await board.evaluate(FILES)).toEqual([".bootcde"]);
  });

  test("another board than the one named is refused, and so is a watch's boot code", async () => {
    const board = await startBoard();
    board.fromBoard = posingAs("BANGLEJS2");
    const { port } = board;
    await expect(flash(program("a"), { port, board: "puckjs" })).rejects.toThrow(
      "is a banglejs2, not a puckjs",
    );
    await expect(flash(program("a"), { port })).rejects.toThrow("boot code starts the clock");
    expect(await board.evaluate(FILES)).toEqual([]);
  });

  test("with no board named, the program is built for the one that answers", async () => {
    const board = await startBoard();
    board.fromBoard = posingAs("PIXLJS");
    await flash(
      { code: "export const wave = (x) => Math.sin(x);" },
      { port: board.port, to: "ram" },
    );
    expect(await board.evaluate('"" + wave')).not.toContain("Math.sin");
  });

  test("the project's own EspruinoTools is used, and connects to nothing but the board", async () => {
    const { port } = await startBoard();
    const { folder, main } = projectWithTools({
      before: `const { Socket } = require("node:net"), { connect } = Socket.prototype;
        Socket.prototype.connect = function (args) {
          const { host, port, path } = [].concat(args)[0];
          const address = path ?? "tcp://" + host + ":" + port;
          require("node:fs").appendFileSync(__dirname + "/connections", address + "\\n");
          if (address !== "${port}") throw new Error("stopped a connection to " + address);
          return connect.apply(this, arguments);
        };`,
    });
    expect((await flash(main, { port, to: "ram" })).output).toEqual(["hello"]);
    expect(readFileSync(join(folder, "node_modules/espruino/connections"), "utf8")).toBe(
      `${port}\n`,
    );
  });

  /** Puts the socket driver in the place of all others, so that no hardware is touched. */
  const mockDriver = (name: string, ports: object[], address: string) => `
    const { Serial } = Espruino.Core, socket = Serial.devices.find((each) => each.name === "Node Socket");
    Serial.devices = [{
      ...socket,
      name: "${name}",
      maxWriteLength: 20,
      getPorts: (callback) => callback(${JSON.stringify(ports)}),
      open: (path, ...rest) => path === "${(ports[0] as any).path}" && socket.open("${address}", ...rest),
    }]`;

  test.each([
    ["Noble Bluetooth LE", "ble:puck.js 1a2b"],
    ["Node Serial", undefined],
  ])("the %s driver is given the port that was meant", async (driver, port) => {
    const board = await startBoard();
    const ports = [
      { path: "meant", description: "Puck.js 1a2b" },
      { path: "other", unimportant: true },
    ];
    const { main } = projectWithTools({ after: mockDriver(driver, ports, board.port) });
    expect((await flash(main, { port, to: "ram" })).output).toEqual(["hello"]);
  });
});

describe("flashing without a board", () => {
  const source = { code: "print(1);" };

  test("a port where nothing listens is an error", async () => {
    const { port, close } = await listen(() => {});
    close();
    await expect(flash(source, { port })).rejects.toThrow(
      `Cannot connect to ${port}: nothing listens there.`,
    );
  });

  test("a port where something else listens is an error", async () => {
    const { port } = await listen((socket) => socket.resume().write("220 ready\r\n"));
    await expect(flash(source, { port })).rejects.toThrow(`No Espruino console answers on ${port}`);
  });

  test("a serial port that does not exist is an error", async () => {
    const port = join(scratch(), "tty");
    await expect(flash(source, { port })).rejects.toThrow(`Cannot connect to ${port}: `);
  });

  test.each(["", "puck", "tcp://", "tcp://127.0.0.1:99999", "ble:"])(
    "%j is not a port",
    async (port) => {
      await expect(flash(source, { port })).rejects.toThrow("is not a port");
    },
  );

  test("a bad file name, or a program too large for the named board, stops before connecting", async () => {
    let connections = 0;
    const { port } = await listen(() => connections++);
    for (const storageFile of ["", "x".repeat(29), "θ.js"]) {
      await expect(flash(source, { port, to: { storageFile } })).rejects.toThrow(
        "cannot name a Storage file",
      );
    }
    const large = { code: `export function text() { return "${"x".repeat(45_000)}"; }` };
    await expect(flash(large, { port, board: "puckjs" })).rejects.toThrow(
      /does not fit Puck.js.*bytes of Storage/,
    );
    await expect(flash(large, { port, board: "puckjs", to: "ram" })).rejects.toThrow(
      /does not fit Puck.js.*blocks of RAM/,
    );
    expect(connections).toBe(0);
  });
});
