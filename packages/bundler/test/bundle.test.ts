import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { scratch, scratchFile } from "../../../test/support";
import { bundle, minify } from "../src/index";

async function printedBy(files, entry = Object.keys(files)[0]) {
  const program = await minify(await bundle(join(scratch(files), entry), { conditions: [] }));
  const printed: unknown[] = [];
  runInNewContext(program.code, { console: { log: (...values) => printed.push(...values) } });
  return printed;
}

describe("a source file", () => {
  const text = "const θ: number = 2;\nconsole.log(`${θ}\n°C`);\n";
  const littleEndian = (content: string) => Buffer.from(content, "utf16le");

  test.each([
    ["UTF-8", text],
    ["UTF-8 with a mark", `\ufeff${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["UTF-16LE", littleEndian(`\ufeff${text}`)],
    ["UTF-16BE", littleEndian(`\ufeff${text}`).swap16()],
    ["UTF-16LE without a mark", littleEndian(text)],
    ["UTF-16BE without a mark", littleEndian(text).swap16()],
    ["a script with #!", `#!/usr/bin/env microcalc\n${text}`],
  ])("is read as %s", async (_, content) => {
    expect(await printedBy({ "main.ts": content })).toEqual(["2\n°C"]);
  });

  test("keeps work that has no visible effect, and drops what is never called", async () => {
    const text = `import { evaluate, roots } from "microcalc/poly";
      function unused() { return roots; }
      for (let n = 0; n < 12345; n++) evaluate([1, n], 2);`;
    const { code } = await minify(await bundle(scratchFile(text), { conditions: [] }));
    expect(code).toContain("12345");
    expect(code.length).toBeLessThan(200);
  });

  test("imports TypeScript, JavaScript, CommonJS, JSON, packages and the library", async () => {
    const printed = await printedBy({
      "my app/main.mjs": `
        import { a } from "./a.js"; import b from "./b"; import c from "./c.cjs"; import d from "./d.json";
        import e from "e"; import { evaluate } from "microcalc/poly"; import { createResult } from "@microcalc/core";
        console.log(a, b, c.value, d.value, e, evaluate([2, -3, 1], 4), createResult().ok);`,
      "my app/a.ts": "enum Unit { Volt = 1 }\nexport const a: Unit = Unit.Volt;",
      "my app/b/index.js": "export default 2;",
      "my app/c.cjs": "exports.value = 3;",
      "my app/d.json": '\ufeff{ "value": 4 }',
      "node_modules/e/index.js": "module.exports = 5;",
    });
    expect(printed).toEqual([1, 2, 3, 4, 5, 6, false]);
  });
});

test.each([
  ["a missing file", { "other.ts": "" }, /^Cannot read .*main.ts: no such file\.$/],
  ["a folder", { "main.ts/file": "" }, /it is a folder/],
  [
    "a syntax error",
    { "main.ts": "\nlet θ = (;" },
    /main.ts:2:10: syntax error: Unexpected ";"\n.*\n +\| {10}\^$/,
  ],
  [
    "a Node built-in",
    { "main.ts": '\nimport fs from "node:fs"; fs.x();' },
    /main.ts:2: "node:fs" is built into Node/,
  ],
  [
    "a required Node built-in",
    { "main.ts": 'import "./a.js";', "a.js": 'require("path").x();' },
    /a.js:1: "path" is built into Node/,
  ],
  ["a missing import", { "main.ts": 'import "./gone";' }, /main.ts:1: cannot find "\.\/gone"\.$/],
  ["a missing package", { "main.ts": 'import "gone";' }, /Is that package installed/],
  [
    "a missing library module",
    { "main.ts": 'import "microcalc/gone";' },
    /cannot find "microcalc\/gone"/,
  ],
  [
    "a missing export",
    { "main.ts": 'type T = 1;\n\nimport { b } from "./a"; b();', "a.ts": "export {};" },
    /main.ts:3:\d+: "b" is not exported by/,
  ],
  ["broken JSON", { "main.ts": 'import "./a.json";', "a.json": "{" }, /a.json.*JSON/],
  [
    "a legacy code page",
    { "main.ts": Buffer.from('\n"°C"', "latin1") },
    /main.ts:2: this is not UTF-8/,
  ],
  [
    "a file of another kind",
    { "main.ts": 'import "./a.csv";', "a.csv": "" },
    /^Cannot bundle .*a.csv/,
  ],
])("%s gets one clear message", async (_, files, message) => {
  await expect(printedBy(files, "main.ts")).rejects.toMatchObject({
    name: "UserError",
    message: expect.stringMatching(message),
  });
});
