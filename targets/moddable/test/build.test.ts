import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { hasSdk } from "../../../test/moddable/sdk";
import { scratch } from "../../../test/support/scratch";
import { buildForModdable, type ModdableBuildOptions } from "../src/index";

const POLY = 'import { evaluate } from "microcalc/poly";\n';

async function build(
  files: string | Record<string, string>,
  options: Partial<ModdableBuildOptions> = {},
) {
  const folder = scratch(typeof files === "string" ? { "main.ts": files } : files);
  const outDir = options.outDir ?? join(folder, "out");
  const warnings: string[] = [];
  const onWarning = (message: string) => void warnings.push(message);
  const report = await buildForModdable(join(folder, "main.ts"), { outDir, onWarning, ...options });
  const read = (name: string) => readFileSync(join(outDir, name), "utf8");
  return { report, outDir, warnings, read, manifest: JSON.parse(read("manifest.json")) };
}

afterEach(() => void vi.unstubAllEnvs());

describe("without the SDK", () => {
  beforeEach(() => void vi.stubEnv("MODDABLE", undefined));

  test("the library is preloaded, and the app, with its state, is not", async () => {
    const { manifest, outDir } = await build({
      "package.json": '{ "type": "module" }',
      "main.ts": `${POLY}let calls = 0; export const next = () => evaluate([2, -3, 1], 4) + calls++;`,
    });
    expect(manifest.preload).toEqual(["app/library"]);
    expect(manifest.strip).toBeUndefined();
    const { next } = await import(pathToFileURL(join(outDir, "main.js")).href);
    expect([next(), next()]).toEqual([6, 7]);
  });

  test("library code that only an unused function names stays out of ROM", async () => {
    const used = `${POLY}trace(evaluate([1], 0));`;
    const plain = await build(used);
    const cluttered = await build(
      `${used} import { createCurveFitter } from "microcalc/solve"; function spare() { createCurveFitter(2); }`,
    );
    expect(cluttered.read("library.js")).not.toContain("createCurveFitter");
    expect(cluttered.report.libraryBytes).toBe(plain.report.libraryBytes);
    expect(plain.report.libraryBytes).toBeLessThan(400);
  });

  test("a loop that only waits is kept", async () => {
    const { read } = await build("const until = Date.now() + 5; while (Date.now() < until) {}");
    expect(read("main.js")).toContain("while (Date.now() < until)");
  });

  test("the console and the timers come only where they are used", async () => {
    expect((await build("trace(1)")).manifest.preload).toEqual([]);
    expect((await build("setInterval(() => console.log(1), 5)")).manifest.preload).toEqual([
      "setup/microcalc-console",
      "setup/microcalc-timers",
    ]);
  });

  test("only a top-level await makes the start asynchronous", async () => {
    expect((await build("await 1; export {};")).manifest.defines).toEqual({ main: { async: 1 } });
    expect((await build("(async () => await 1)()")).manifest.defines).toBeUndefined();
  });

  test("common modules bring their manifests, and others a warning", async () => {
    const { manifest, warnings } = await build(
      'import "timer"; import "embedded:io/i2c"; import "pins/analog"; import "embedded:sensor/X";',
    );
    expect(manifest.include).toEqual([
      "$(MODDABLE)/examples/manifest_base.json",
      "$(MODDABLE)/modules/io/manifest.json",
      "$(MODDABLE)/modules/pins/analog/manifest.json",
      "./manifest_simulator.json",
    ]);
    expect(warnings[0]).toContain('the manifest of "embedded:sensor/X" is unknown');
  });

  test("the report names the board's room", async () => {
    const { report, read } = await build("trace(1)", { board: "esp32" });
    expect(report).toMatchObject({ measure: "source", appBytes: read("main.js").length });
    expect(report.summary).toContain("ESP32 has 4,128,768 bytes of flash");
  });

  test("a path that the SDK's makefiles cannot take gets a warning", async () => {
    expect((await build("trace(1)")).warnings).toEqual([
      expect.stringContaining('do not take " "'),
    ]);
  });

  test.each([
    ['import "node:fs";', undefined, /main.ts:1: "node:fs" is built into Node/],
    ["let = ;", undefined, /syntax error/],
    ["", "puckjs", /does not run Moddable XS/],
    ["", "esp32/a b", /Unknown board/],
  ])("%j for the board %s is refused, and nothing is written", async (source, board, message) => {
    const outDir = join(scratch(), "out");
    await expect(build(source, { outDir, board })).rejects.toThrow(message);
    expect(existsSync(outDir)).toBe(false);
  });

  describe("the output folder", () => {
    test("is brought up to date, and keeps the user's other files", async () => {
      const outDir = scratch({ "notes.txt": "mine", "timers.js": "mine too" });
      await build(`${POLY}console.log(evaluate([1], 0))`, { outDir });
      const { read } = await build("trace(2)", { outDir });
      expect(readdirSync(outDir).filter((name) => !name.startsWith("."))).toEqual([
        "main.js",
        "manifest.json",
        "manifest_simulator.json",
        "notes.txt",
        "timers.js",
      ]);
      expect([read("main.js"), read("timers.js")]).toEqual(["trace(2);\n", "mine too"]);
    });

    test.each(["manifest.json", "main.js"])("never loses the user's own %s", async (name) => {
      const outDir = scratch({ [name]: "mine" });
      await expect(build("trace(1)", { outDir })).rejects.toThrow(
        `${name}, which it did not write`,
      );
      expect(readdirSync(outDir)).toEqual([name]);
      expect(readFileSync(join(outDir, name), "utf8")).toBe("mine");
    });

    test("never loses an edit", async () => {
      const { outDir } = await build("console.log(1)");
      writeFileSync(join(outDir, "console.js"), "edited");
      await expect(build("console.log(2)", { outDir })).rejects.toThrow("has been edited since");
      expect((await build("trace(3)", { outDir })).read("console.js")).toBe("edited");
    });

    test("is not written through a link", async () => {
      const outDir = scratch();
      symlinkSync(join(outDir, "elsewhere"), join(outDir, "main.js"));
      await expect(build("trace(1)", { outDir })).rejects.toThrow("would overwrite");
      expect(existsSync(join(outDir, "elsewhere"))).toBe(false);
    });

    test("cannot be a file", async () => {
      const outDir = join(scratch({ app: "mine" }), "app");
      await expect(build("trace(1)", { outDir })).rejects.toThrow("it is a file");
    });
  });
});

describe.skipIf(!hasSdk)("with the SDK", () => {
  test("the report counts bytecode", async () => {
    const { report, read } = await build(
      'import * as solve from "microcalc/solve"; globalThis.fit = solve.fitCurve;',
    );
    expect(report.measure).toBe("bytecode");
    expect(report.libraryBytes).toBeGreaterThan(report.appBytes);
    expect(report.libraryBytes).toBeLessThan(read("library.js").length);
  });

  test("a module that each platform has its own of is left to the SDK to choose", async () => {
    const { manifest } = await build('import "embedded:storage/key-value";');
    expect(manifest.include).toContain("$(MODDABLE)/modules/io/storage/manifest.json");
  });

  test("a module or a board that the SDK lacks is refused", async () => {
    await expect(build('import "embedded:io/nothing";')).rejects.toThrow("has no module");
    await expect(build("", { board: "esp32/nothing" })).rejects.toThrow("Unknown board");
  });

  test("a program larger than the board's flash is refused", async () => {
    const source = `trace("${"x".repeat(60_000)}");`.repeat(20);
    await expect(build(source, { board: "esp8266" })).rejects.toThrow(/[\d,]+ bytes too large/);
  });
});
