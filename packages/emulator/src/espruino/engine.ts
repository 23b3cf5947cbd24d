import { findBoard } from "@microcalc/boards";
import { UserError } from "@microcalc/bundler";
import { buildForEspruino } from "@microcalc/espruino";
import { assetPath } from "../assets";
import type { Engine, Launch } from "../engine";
import { prelude, watchesMemory } from "../prelude";
import { textOfBytes } from "../records";
import { locateEspruino } from "./find";
import { watchEspruinoMemory } from "./memory";
import { withMemorySamples } from "./sampling";

const PIECE_BYTES = 768;
/** The Linux binary's flash is 256 KB, of which Storage can use a little less. */
const LINUX_STORAGE_BYTES = 200_000;

/**
 * The binary's pool of blocks doubles without end, and it slows down as it does. A program gets
 * 65,536 blocks, four times the largest board's; a batch of calls carries its data, and gets more.
 */
const PROGRAM_MEMORY = 3.25 * 2 ** 20;
const BATCH_MEMORY = 64 * 2 ** 20;

/** Statements that write a Storage file in pieces that fit any heap. */
function store(name: string, text: string): string[] {
  const bytes = Buffer.from(text);
  return Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
    const start = index * PIECE_BYTES;
    const piece = bytes.subarray(start, start + PIECE_BYTES).toString("base64");
    return `require("Storage").write("${name}",atob("${piece}"),${start},${bytes.length});`;
  });
}

/** Espruino gives positions in the whole file only for code in Storage, where it also costs no RAM. */
const load = (name: string): string => `eval(require("Storage").read("${name}"));`;

const started = (statements: string): string =>
  `__microcalc.start();try{${statements}__microcalc.loaded()}catch(e){__microcalc.uncaught(e)}`;

function launchBinary(binary: string, setUp: string, code: string, isStored: boolean): Launch {
  const main = isStored
    ? [...store("main.js", code), started(load("main.js"))]
    : [started('eval(require("fs").readFileSync("main.js"));')];
  return {
    command: binary,
    args: ["boot.js"],
    files: {
      "boot.js": [setUp, 'E.on("kill",__microcalc.end);', ...main].join("\n"),
      "main.js": code,
    },
  };
}

/** Bangle.js 2 has the larger heap, and a board's limits are checked apart from it. */
function launchWebEmulator(folder: string, setUp: string, code: string): Launch {
  const lines = [
    // The firmware starts a timer of its own, which would hold up the end.
    "echo(0);clearInterval();",
    ...store("prelude.js", setUp),
    ...store("main.js", `${code}\n`),
    load("prelude.js"),
    started(load("main.js")),
  ];
  return {
    command: process.execPath,
    args: [assetPath("node/web-emulator.mjs"), folder, "banglejs2"],
    // The leading control character keeps a line out of the echo and the history.
    files: { "console.txt": lines.map((line) => `\x10${line}\n`).join("") },
  };
}

export const espruino: Engine = {
  title: "Espruino",
  framePattern: /main\.js:(\d+):(\d+)/g,
  countsBytes: true,
  readText: textOfBytes,
  build: (source, { board, nativeMath, allowMissing, onMessage }) =>
    buildForEspruino(source, {
      board,
      nativeMath,
      missingBuiltIns: allowMissing ? "warn" : "error",
      onWarning: onMessage,
    }),
  async launch(program, job) {
    const installation = locateEspruino(job.espruino);
    if ("problem" in installation) throw new UserError(installation.problem);
    const { code } = program;
    const setUp = prelude("espruino", job);
    if ("emulatorFolder" in installation) {
      return launchWebEmulator(installation.emulatorFolder, setUp, code);
    }
    // The binary reads its flash from a file, at less than half the speed of RAM.
    const wantsStorage = job.purpose === "run" || watchesMemory(job);
    const fits = code.length > 0 && Buffer.byteLength(code) <= LINUX_STORAGE_BYTES;
    const launch = launchBinary(installation.binary, setUp, code, wantsStorage && fits);
    return { ...launch, residentLimit: job.purpose === "run" ? PROGRAM_MEMORY : BATCH_MEMORY };
  },
  instrument: withMemorySamples,
  watchMemory(boardName, program) {
    const board = findBoard(boardName, "espruino");
    return { board, watcher: watchEspruinoMemory(board.espruino, Buffer.byteLength(program.code)) };
  },
};
