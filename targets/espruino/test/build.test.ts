import { join } from "node:path";
import { originalPosition } from "@microcalc/bundler";
import { describe, expect, test } from "vitest";
import { scratch, scratchFile } from "../../../test/support/scratch";
import { buildForEspruino, sizeReport } from "../src/index";
import { measure } from "../src/size";
import { BINARY, runOnEspruino, runOnNode, SHORT_MATH_BINARY } from "./support/espruino";

const build = async (code: string, options = {}) =>
  (await buildForEspruino({ code }, options)).code;

function buildFile(text: string, options = {}) {
  return buildForEspruino(scratchFile(text), options);
}

const MODERN = {
  classes: `class A { static unit = "m"; #factor = 2; constructor(x) { this.x = x; }
      get double() { return this.x * this.#factor; } name() { return "a"; } static kind() { return 1; } }
    class B extends A { name() { return super.name() + "b"; } get more() { return super.double + 1; } }
    class Fault extends Error { code = 7; }
    const b = new B(4), fault = new Fault("bad");
    print(b.double, b.more, b.name(), B.unit, B.kind(), b instanceof A, new A(...[7]).x);
    print("" + fault, fault.code, fault instanceof Fault, fault instanceof Error);`,
  "destructuring and spread": `const typed = new Float64Array([1, 5, 2]);
    const [first, ...rest] = typed, { x = 9, ...others } = { y: 1, z: 2 };
    const count = (a, b = 2, ...more) => a + b + more.length;
    print(first, rest.length, x, JSON.stringify({ ...others, ["k" + x]: 3 }));
    print(Math.max(...typed), [0, ...typed, ..."ab"].join(), count(1), count(1, 3, 4, 5));`,
  "loops, closures and operators": `const calls = [];
    for (let i = 0; i < 3; i++) { if (i === 1) continue; calls.push(() => i); }
    for (const [key, value] of Object.entries({ a: 1 })) print(\`\${key}=\${value}\`);
    for (const value of new Float32Array([1, 2])) print(value ** 2);
    let u; u ??= calls.map((call) => call()); { function scoped() { return u; } print(scoped().join()); }
    print(u?.[1], u.missing?.deeper ?? "none");`,
  generators: `function* count() { try { yield 1; yield* [2, 3]; } finally { print("closed"); } }
    for (const value of count()) { print(value); if (value === 2) break; }
    const [first] = count();
    print(first, [...count()].join());`,
  "async functions": `async function read(x) { try { await Promise.reject(3); } catch (e) { print(e); } return (await x) + 1; }
    async function* both() { yield await read(1); yield 5; }
    (async () => { for await (const value of both()) print(value); })();`,
};

describe.each(Object.entries(MODERN))("lowering %s", (_, source) => {
  let built;
  test("keeps its meaning", async () => {
    expect(runOnNode(await (built ??= build(source)))).toEqual(runOnNode(source));
  });
  test.skipIf(!BINARY)("runs on Espruino", async () => {
    expect(runOnEspruino(await (built ??= build(source)))).toEqual(runOnNode(source));
  });
});

describe("the script", () => {
  test("makes exports and onInit global, and hides none of Espruino's own names", async () => {
    const many = Array.from({ length: 120 }, (_, index) => `v${index}`);
    const source = `let g = [9.81], E = [2], D1 = [3], ${many.map((name) => `${name} = []`)};
      global.t = "shared";
      function onInit() { print(g, E, D1, ${many.map((name) => `${name}.length`).join("+")}); }
      function inner() { return 4; }
      export { inner as renamed };`;
    for (const minify of [false, true]) {
      const code = await build(source, { minify });
      const use = "onInit(); print(renamed(), t, typeof g, typeof E, typeof D1);";
      expect(runOnNode(`${code}\n${use}`)).toEqual([
        "9.81 2 3 0",
        "4 shared undefined undefined undefined",
      ]);
    }
  });

  test.skipIf(!BINARY)("reaches Espruino's own modules by import and by require", async () => {
    const source = `import storage from "Storage"; import * as all from "Storage"; import { read } from "Storage";
      storage.write("a", "text"); print(all.read("a"), read("a"), require("Storage").list().join());`;
    expect(runOnEspruino(await build(source))).toEqual(["text text a"]);
  });

  test("leaves a module that is in the board's Storage to the board, and says so", async () => {
    const warnings: string[] = [];
    const onWarning = (message) => warnings.push(message);
    const folder = scratch({
      "main.js": 'function onInit() { require("DS18B20").connect(); }',
    });
    const { code } = await buildForEspruino(join(folder, "main.js"), { onWarning });
    expect(code).toBe('function onInit(){require("DS18B20").connect()}');
    await buildFile('import fs from "fs"; fs.readdir();', { onWarning });
    expect(warnings).toEqual([
      expect.stringContaining('"DS18B20" is not bundled'),
      expect.stringContaining('"fs" is taken to be Espruino'),
    ]);
    await expect(buildFile('import "DS18B20";')).rejects.toThrow('cannot find "DS18B20"');
    await expect(buildFile('import "node:fs";')).rejects.toThrow("built into Node");
  });

  test("keeps escaped bytes as bytes, and text as UTF-8", async () => {
    const { code } = await buildFile('print("\\xb0\\xff", "°", "\\u03b8");');
    expect(code).toBe('print("\\xb0\\xff","°","θ");');
  });

  test("moves no function into another, and keeps directives", async () => {
    const code = await build(
      'function once(x) { "ram"; return x * x; } export function f(x) { return once(x); }',
    );
    expect(code).toMatch(/^function \w\(\w\)\{"ram";return \w\*\w\}function f\(/);
  });

  test("maps back to the line of the source", async () => {
    const source =
      "const scale: number = 0.3;\nexport const f = (x: number) => g(x);\nfunction g(x) {\n  return marker(x * scale);\n}\nfor (const x of [1])\n  beacon(x);";
    const { code, map } = await buildFile(source);
    expect(originalPosition(map, 1, code.indexOf("marker"))).toMatchObject({ line: 4, column: 9 });
    expect(originalPosition(map, 1, code.indexOf("beacon"))).toMatchObject({ line: 7, column: 2 });
  });
});

describe("Math and Number", () => {
  const source = `const { hypot, PI } = Math, M = Math, root = Math.cbrt;
    export function f(x) {
      print(Math.log10(x), hypot(3, 4, 12), Math.hypot(3, x / 250), M.trunc(-x / 3), root(x), PI > 3);
      print(Math.fround(x / 3) === 333.33334350585938, Math.imul(0xffffffff, x * 7777777), Math.clz32(x));
      print(x + Number.EPSILON * 512 > x, Number.MIN_VALUE * x < 1e-320, Number.isInteger(x), Number.isNaN("a"));
      print(Number.isFinite("1"), Number.isSafeInteger(x * 1e13), Number.parseInt("12"));
    }`;

  test.skipIf(!BINARY)("what Espruino lacks is supplied, however it is reached", async () => {
    const expected = runOnNode(`${source.replace("export ", "")} f(1000);`);
    expect(runOnEspruino(`${await build(source)} f(1000);`)).toEqual(expected);
  });

  test("with native math nothing is supplied, so the line is named", async () => {
    const building = buildFile("\nexport const f = (x) => Math.log10(x);", { nativeMath: true });
    await expect(building).rejects.toThrow(/main\.ts:2:25: Espruino has no Math\.log10/);
  });

  test("a program's own Math, or its own polyfill, is left alone", async () => {
    expect(
      runOnNode(await build("export function f(Math) { print(Math.log2); } f({ log2: 7 });")),
    ).toEqual(["7"]);
    expect(runOnNode(await build("Math.log2 = () => 7; print(Math.log2(8));"))).toEqual(["7"]);
  });

  test.each([
    [{}, "Math.atan("],
    [{ board: "puckjs" }, "Math.atan("],
    [{ board: "pixljs", nativeMath: true }, "Math.atan("],
  ])("with %j the program's trigonometry stays native", async (options, call) => {
    expect(await build("export const f = (x) => Math.atan(x);", options)).toContain(call);
  });

  test("the library takes the firmware's functions only on a board where they are right", async () => {
    const source = 'export { atan } from "microcalc/math";';
    expect(await build(source, { board: "puckjs" })).toContain("Math.atan");
    expect(await build(source, { board: "pico" })).not.toContain("Math.atan");
    expect(await build(source)).not.toContain("Math.atan");
  });

  test.skipIf(!SHORT_MATH_BINARY)("a flash-saving board gets accurate trigonometry", async () => {
    const source =
      "export function f(x) { print(Math.abs(4 * Math.atan(x) - Math.PI) < 1e-15, Math.cos(x - 1) === 1); }";
    const run = async (options) =>
      runOnEspruino(`${await build(source, options)} f(1);`, SHORT_MATH_BINARY);
    expect(await run({ board: "pixljs" })).toEqual(["true true"]);
    expect(await run({ board: "pixljs", nativeMath: true })).toEqual(["false false"]);
  });
});

describe("what Espruino cannot run", () => {
  test.each([
    ["print(new Map());", "2:11: Espruino has no Map"],
    ["print(Array.from([1]));", "2:7: Espruino has no Array.from"],
    [
      "export const f = (x) => x.toPrecision(3);",
      "2:27: Espruino's built-in objects have no .toPrecision()",
    ],
    ["await print(1);", "2:1: Espruino has no top-level await"],
    ["print(1n);", "2:7: Espruino has no BigInt"],
    ["export class List extends Array {}", "Espruino has no way to extend Array"],
    ["print({ get θ() { return 1; } });", "2:13: Espruino needs a plain ASCII name"],
    ["export function f() { return typeof Set; } print(new Set());", "Espruino has no Set"],
  ])("%s is named with its line", async (line, message) => {
    await expect(buildFile(`// first\n${line}`)).rejects.toThrow(message);
  });

  test.each([
    'print(typeof Symbol === "function" ? Symbol.iterator : "@@iterator");',
    'export function f() { if (typeof Map === "undefined") return []; return new Map(); }',
    "export const f = Object.freeze || ((x) => x);",
    "Array.from = (x) => x; print(Array.from([1]));",
    "class Map { flatMap() {} } print(new Map().flatMap());",
    "function unused() { return new WeakMap(); } print(Bangle, someGlobal);",
  ])("%s is fine", async (line) => {
    const warnings: string[] = [];
    await buildFile(line, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([]);
  });

  test("missing built-ins can be warnings, and doubtful ones always are", async () => {
    const warnings: string[] = [];
    const onWarning = (message) => warnings.push(message.replace(/.*main\.ts/, ""));
    await buildFile("export const f = () => new Set();", { missingBuiltIns: "warn", onWarning });
    await buildFile("export const f = (x) => /ab?/.test(x.at(0));", { onWarning });
    expect(warnings).toEqual([
      ":1:28: Espruino has no Set.",
      expect.stringContaining(":1:25: Espruino's regular expressions have no ?"),
      ":1:38: Espruino's built-in objects have no .at() method.",
    ]);
  });
});

describe("the size report", () => {
  const withText = (length: number) => ({
    code: `function f(){return"${"x".repeat(length)}"}`,
    map: "",
  });

  test("says where a program fits, and by how much it does not", () => {
    expect(sizeReport(withText(1002), "puckjs")).toMatchObject({
      bytes: 1024,
      fits: true,
      text: expect.stringContaining("1,024 of 40,960 (3%)"),
    });
    expect(sizeReport(withText(38_000), "puckjs")).toMatchObject({
      fits: true,
      text: expect.stringContaining("does not fit Puck.js in RAM"),
    });
    expect(sizeReport(withText(41_906), "puckjs")).toMatchObject({
      fits: false,
      text: expect.stringContaining("so it is 1,000 over"),
    });
  });

  test.skipIf(!BINARY)("is within a tenth of the blocks that Espruino takes", async () => {
    const code = await build('export * from "microcalc/solve";');
    const [line] = runOnEspruino(`var $before = process.memory().usage; ${code}
      print(process.memory().usage - $before, process.memory().blocksize);`);
    const [used, blockBytes] = line.split(" ").map(Number);
    expect(Math.abs(measure(code, blockBytes).blocksInRam / used - 1)).toBeLessThan(0.1);
  });
});
