import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { microcalc, scratch } from "../../../test/support";

const FILES = {
  "main.ts":
    'import { evaluate } from "microcalc/poly"; import { x } from "./x.js"; console.log(evaluate([2, -3, 1], x));',
  "x.js": "export const x = 4;",
};

test("build writes one script for Espruino, and reports its size", async () => {
  const cwd = scratch(FILES);
  const args = [
    "build",
    "main.ts",
    "--target",
    "espruino",
    "--board",
    "puckjs",
    "-o",
    "new folder/app.js",
  ];
  const { status, stdout, stderr } = await microcalc(args, { cwd });
  const script = join(cwd, "new folder/app.js");
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(new RegExp(`${readFileSync(script).length} of 40,960`));
  expect(execFileSync(process.execPath, [script], { encoding: "utf8" })).toBe("6\n");
});

test("build writes a project for Moddable", async () => {
  const cwd = scratch(FILES);
  const { status } = await microcalc(["build", "main.ts", "--target", "moddable", "-o", "app"], {
    cwd,
  });
  expect(status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, "app/manifest.json"), "utf8")).preload).not.toEqual([]);
});

test.each(["main.ts", "x.js"])("build does not write over the source file %s", async (output) => {
  const cwd = scratch(FILES);
  const { status, stderr } = await microcalc(
    ["build", "main.ts", "--target", "espruino", "-o", output],
    { cwd },
  );
  expect([status, readFileSync(join(cwd, output), "utf8")]).toEqual([1, FILES[output]]);
  expect(stderr).toContain("one of the program's source files");
});

test("build writes nothing that is too large for the board", async () => {
  const cwd = scratch({ "main.ts": `console.log("${"x".repeat(50000)}");` });
  const args = ["build", "main.ts", "--target", "espruino", "--board", "puckjs", "-o", "app.js"];
  expect((await microcalc(args, { cwd })).status).toBe(1);
  expect(existsSync(join(cwd, "app.js"))).toBe(false);
});

test.each([
  [["build", "main.ts", "-o", "app.js"], /--target/],
  [["build", "main.ts", "--target", "espruino", "-o", "."], /Cannot write \.: it is a folder/],
  [
    ["flash", "main.ts", "--target", "moddable", "--board", "esp32", "--ram"],
    /--ram is only for --target espruino/,
  ],
  [["flash", "main.ts", "--target", "moddable", "--board", "esp32"], /xs-dev/],
  [
    ["flash", "main.ts", "--target", "espruino", "--ram", "--storage", "a.js"],
    /cannot be used with/,
  ],
])("%j is refused with the cause", async (args, message) => {
  const result = await microcalc(args, { cwd: scratch(FILES), env: { MODDABLE: undefined } });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
