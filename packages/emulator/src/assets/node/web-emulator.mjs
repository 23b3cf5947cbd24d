// Runs a Web IDE emulator of Espruino as a process: node web-emulator.mjs FOLDER DEVICE.
// It types console.txt into the emulator's console, and reports the end once no timer is left.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createContext, runInContext } from "node:vm";
import { repaired } from "./repairs.mjs";

const END_CHECK = '\x10if(!Object.keys(global["\\xff"].timers).length)__microcalc.end()\n';
const LONGEST_SLEEP = 20;

const [folder, device] = process.argv.slice(2);
// Otherwise a loop that never ends would hold back what it has printed.
Reflect.get(process.stdout, "_handle")?.setBlocking?.(true);

/** @type {Record<string, any>} */
const emulator = createContext({
  console,
  process,
  performance,
  setTimeout,
  clearTimeout,
  Buffer,
  TextDecoder,
  require: createRequire(import.meta.url),
  __dirname: folder,
  __filename: join(folder, `emulator_${device}.js`),
});

/** @param {string} name */
function load(name) {
  const filename = join(folder, name);
  runInContext(repaired(readFileSync(filename, "utf8")), emulator, { filename });
}

load(`emu_${device}.js`);
load("common.js");
await new Promise((resolve) => {
  emulator.Module = { onRuntimeInitialized: resolve };
  load(`emulator_${device}.js`);
});

let line = "";
emulator.onConsoleOutput = () => {};
/** @param {number} character */
emulator.jsRXCallback = (character) => {
  line += String.fromCharCode(character);
  if (character !== 10) return;
  process.stdout.write(line, "latin1");
  line = "";
};

/** @returns {number} Milliseconds until the next timer; negative while busy. */
function idle() {
  const wait = emulator.Module.ccall("jsIdle", "number", [], []);
  emulator.jsHandleIO();
  return wait;
}

/** @param {string} text */
function type(text) {
  for (let index = 0; index < text.length; index++) {
    emulator.Module._jshPushIOCharEvent(emulator.DEVICE, text.charCodeAt(index));
    // The input queue is short.
    if (index % 64 === 63 || text[index] === "\n") idle();
  }
}

emulator.jsInit();
idle();
type(readFileSync("console.txt", "latin1"));
for (;;) {
  const wait = idle();
  type(END_CHECK);
  await sleep(Math.max(0, Math.min(wait, LONGEST_SLEEP)));
}
