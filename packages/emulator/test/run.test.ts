import { join } from "node:path";
import { type EngineName, findEngine, run } from "microcalc/emulator";
import { describe, expect, test } from "vitest";
import { scratch, scratchFile } from "../../../test/support";

for (const engine of ["xs", "espruino", "cortex-m4", "node"] as EngineName[]) {
  describe.skipIf(!findEngine(engine).found)(`a program on ${engine}`, () => {
    const runText = (text: string, timeout?: number) => run(scratchFile(text), { engine, timeout });
    // Only the desktop build of XS keeps line numbers.
    const place = (file: string, line: number) => (engine === "cortex-m4" ? "" : `${file}:${line}`);

    test("prints every digit, and any text", async () => {
      const { ok, output } = await runText(`
        const θ: number = 0.1;
        const cycle: any = { n: null, u: undefined };
        cycle.self = cycle;
        console.log(θ + 0.2, 1e21, -1.5e-300, NaN, "°C @@.[1] \\"\\\\");
        console.log([1 / 3], new Float64Array([2 / 3]), cycle);
        console.log("line\\nbreak", true);
        console.log();`);
      expect(output).toBe(
        '0.30000000000000004 1e+21 -1.5e-300 NaN °C @@.[1] "\\\n' +
          "[ 0.3333333333333333 ] Float64Array(1) [ 0.6666666666666666 ] " +
          "{ n: null, u: undefined, self: [Circular] }\nline\nbreak true\n\n",
      );
      expect(ok).toBe(true);
    });

    test("runs until its last timer has fired", async () => {
      const { ok, output } = await runText(`
        let ticks = 0;
        clearTimeout(setTimeout(() => console.log("cancelled"), 5));
        const timer = setInterval(() => {
          console.log(++ticks);
          if (ticks < 3) return;
          clearInterval(timer);
          setTimeout((word) => Promise.resolve(word).then(console.log), 10, "last");
        }, 20);
        console.log("first");`);
      expect({ ok, output }).toEqual({ ok: true, output: "first\n1\n2\n3\nlast\n" });
    });

    test("may be CommonJS", async () => {
      const folder = scratch({
        "main.js": 'console.log(require("microcalc/poly").evaluate([1, 2], require("./x")));',
        "x.js": "module.exports = 3;",
      });
      expect((await run(join(folder, "main.js"), { engine })).output).toBe("7\n");
    });

    test("sends console.error apart from the output", async () => {
      const messages: string[] = [];
      const onMessage = (text) => messages.push(text);
      const { output } = await run(scratchFile('console.error("low", 1)'), { engine, onMessage });
      expect([output, messages.at(-1)]).toEqual(["", "low 1"]);
    });

    test("fails with the file and line of an exception in another module", async () => {
      const folder = scratch({
        "main.ts":
          'import { check } from "./check.js";\nconsole.log("before");\ncheck(Date.now() - 1e15);\ncheck(1);',
        "check.ts":
          'interface Unused {}\nexport function check(x: number) {\n  if (x < 0)\n    throw new TypeError("below 0 °C");\n}',
      });
      const { ok, output, failure } = await run(join(folder, "main.ts"), { engine });
      expect([ok, output, failure?.kind]).toEqual([false, "before\n", "exception"]);
      expect(failure?.message).toContain("Uncaught TypeError: below 0 °C");
      expect(failure?.message).toContain(place("check.ts", 4));
    });

    test.each([
      ["a timer", 'setTimeout(() => { throw new Error("late"); }, 1); setInterval(() => {}, 50);'],
      ["a promise", 'Promise.resolve().then(() => { throw new Error("late"); });'],
      ["a value that is no Error", 'throw "late";'],
    ])("fails on an exception from %s", async (_, text) => {
      const { failure } = await runText(text);
      expect(failure).toMatchObject({
        kind: "exception",
        message: expect.stringContaining("late"),
      });
    });

    test("fails on a stack overflow", async () => {
      const { failure } = await runText(
        "\nfunction down(n: number): number { return down(n + 1) + 1; }\nconsole.log(down(0));",
      );
      expect(failure?.kind).toBe("stack");
      expect(failure?.message).toContain(place("main.ts", 2));
    });

    test("fails on a full heap", async () => {
      const fill = engine === "node" ? "new Array(1e5).fill(0.5)" : "new Float64Array(4000)";
      const { failure } = await runText(`const kept = []; for (;;) kept.push(${fill});`, 100);
      expect(failure?.kind).toBe("heap");
    });

    test("fails at the time limit, and keeps what it printed", async () => {
      const stopped = await runText('console.log("started"); for (;;) {}', engine === "xs" ? 1 : 4);
      expect([stopped.failure?.kind, stopped.output]).toEqual(["time", "started\n"]);
    });
  });
}

test("an exception's message leaves out the bundle's name", async () => {
  const { failure } = await run(scratchFile("missing();"));
  expect(failure?.message).toMatch(/^Uncaught ReferenceError: get missing/);
});

test("build-time calls are compiled whatever the case of the file's extension", async () => {
  const text = 'import { constant } from "microcalc/compile"; console.log(constant(() => 6 * 7));';
  expect((await run(join(scratch({ "MAIN.JS": text }), "MAIN.JS"))).output).toBe("42\n");
});

test.skipIf(!findEngine("espruino").found)(
  "Espruino's square root is exact, unless native math is asked for",
  async () => {
    const file = scratchFile("console.log(Math.ceil(Math.sqrt(9)));");
    expect((await run(file, { engine: "espruino" })).output).toBe("3\n");
    expect((await run(file, { engine: "espruino", nativeMath: true })).output).toBe("4\n");
  },
);

test("XS names the line that it was on at the time limit", async () => {
  const { failure } = await run(scratchFile("let n = 0;\nfor (;;) n++;"), { timeout: 0.5 });
  expect(failure?.message).toMatch(/after 0.5 s[^]*main.ts:2/);
});

test.each(["xs", "node"] as const)(
  "a top-level await that never settles fails on %s",
  async (engine) => {
    expect((await run(scratchFile("await new Promise(() => {}); export {};"), { engine })).ok).toBe(
      false,
    );
  },
);
