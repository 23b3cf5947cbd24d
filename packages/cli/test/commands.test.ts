import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { microcalc, scratch, scratchFile, startCommand } from "../../../test/support";

test("run keeps standard output for console.log", async () => {
  const file = scratchFile('console.log("out"); console.error("aside");');
  const { status, stdout, stderr } = await microcalc(["run", file, "--board", "esp32"]);
  expect([status, stdout]).toEqual([0, "out\n"]);
  expect(stderr).toMatch(/aside\nFits esp32: \d+ of 4,928 heap slots/);
});

test.each([
  [["run", "main.ts"], /^error: Uncaught Error: no\n {4}at main.ts:1\n$/],
  [["run", "gone.ts"], /^error: Cannot read gone.ts: no such file.\n$/],
  [["run", "main.ts", "--engine", "v8"], /Allowed choices are xs, espruino/],
  [["run", "main.ts", "--timeout", "soon"], /Give a number of seconds/],
  [["run", "main.ts", "--board", "uno"], /^error: Unknown board "uno"/],
  [["run", "main.ts", "--engine", "espruino"], /Set MICROCALC_ESPRUINO to[^]*EspruinoWebIDE/],
  [["profile", "main.ts", "--json"], /^error: Uncaught Error: no/],
])("%j fails with a message and no stack trace or colour", async (args, message) => {
  const cwd = scratch({ "main.ts": 'throw new Error("no");' });
  const env = { MICROCALC_ESPRUINO: undefined, NO_COLOR: undefined, CI: "true" };
  const { status, stdout, stderr } = await microcalc(args, { cwd, env });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain("node:internal");
  expect(stderr).not.toContain("\x1b");
});

test("profile prints a table, or nothing but JSON", async () => {
  const file = scratchFile('console.log("noise"); export const pair = () => ({ x: 1 });');
  expect((await microcalc(["profile", file])).stdout).toMatch(
    /^function .* bytes allocated.*\npair .* 32 /,
  );
  expect(JSON.parse((await microcalc(["profile", file, "--json"])).stdout)).toEqual([
    {
      name: "pair",
      instructions: null,
      bytecodes: expect.any(Number),
      microseconds: expect.any(Number),
      allocatedBytes: 32,
      stackSlots: expect.any(Number),
    },
  ]);
});

test("doctor says how to get what is missing", async () => {
  const env = { PATH: scratch(), MICROCALC_ESPRUINO: "/nowhere", MODDABLE: undefined };
  const { status, stdout } = await microcalc(["doctor"], { env });
  expect(status).toBe(0);
  expect(stdout).toMatch(/missing Engine espruino\n.*\/nowhere, which does not exist/);
  expect(stdout).toContain("gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm");
  expect(stdout).toMatch(/found +Engine node/);
});

test("--version is the package's, and --help has examples", async () => {
  const { version } = JSON.parse(
    readFileSync(new URL("../../../package.json", import.meta.url), "utf8"),
  );
  expect((await microcalc(["--version"])).stdout).toBe(`${version}\n`);
  expect((await microcalc(["run", "--help"])).stdout).toMatch(
    /--watch[^]*Examples:\n {2}microcalc run/,
  );
});

test("run --watch follows an imported file through an error, and stops a program that runs on", async () => {
  const cwd = scratch({
    "main.ts": 'import { word } from "./word"; console.log(word); setInterval(() => {}, 50);',
    "word.ts": 'export const word = "one";',
  });
  const { child, printed, ended } = startCommand(["run", "main.ts", "--watch"], { cwd });
  const until = (stream, text) => vi.waitUntil(() => printed[stream].includes(text), 60_000);
  try {
    await until("stdout", "one");
    writeFileSync(join(cwd, "word.ts"), "export const word = ;");
    await until("stderr", "syntax error");
    writeFileSync(join(cwd, "word.ts"), 'export const word = "three";');
    await until("stdout", "three");
  } finally {
    child.kill("SIGINT");
  }
  expect(await ended).toMatchObject({ status: 130, stdout: "one\nthree\n" });
});
