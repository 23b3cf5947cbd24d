import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { BOARDS } from "@microcalc/boards";
import { list } from "tar";
import ts from "typescript";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ROOT } from "../../../scripts/build/workspace";
import { hasEspruino, microcalc, scratch } from "../../../test/support";
import { initCommand, type InitFlags } from "../src/init";

/** As `npm install` of the tarball leaves it. With it, `init` has nothing to pack. */
const INSTALLED = {
  "package.json": '{\n  "dependencies": {\n    "microcalc": "file:../m.tgz"\n  }\n}\n',
};

/** Returns what the command said. */
async function init(folder: string, flags: InitFlags = { board: "esp32" }) {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  write.mockClear();
  await initCommand(folder, flags);
  return write.mock.calls.map(([text]) => text).join("");
}

const read = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");
const manifestOf = (folder: string) => JSON.parse(read(folder, "package.json"));

function contentsOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, read(folder, name)]));
}

function typeFaultsIn(folder: string) {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/microcalc"));
  for (const scope of ["@moddable", "@types"]) {
    symlinkSync(join(ROOT, "node_modules", scope), join(folder, "node_modules", scope));
  }
  const config = JSON.parse(read(folder, "tsconfig.json"));
  const configFile = join(folder, "tsconfig.json");
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    folder,
    {},
    configFile,
  );
  expect(fileNames).toContain(join(folder, "src/board.ts"));
  const faults = [...errors, ...ts.getPreEmitDiagnostics(ts.createProgram(fileNames, options))];
  return faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

async function runScript(folder: string, name: string) {
  const [command, ...args] = manifestOf(folder).scripts[name].split(" ");
  expect(command).toBe("microcalc");
  const { status, stdout, stderr } = await microcalc(args, { cwd: folder });
  expect(status, stderr).toBe(0);
  return stdout;
}

function expectTruthFound(output: string) {
  expect(output).toMatch(/^Simulated/);
  const [truth, value, rate] = /9 s: true (.*), estimated (.*), changing by (\S*)/
    .exec(output)!
    .slice(1)
    .map(Number);
  expect(Math.abs(value - truth)).toBeLessThan(0.3);
  // The slope of 80·r + 20·r² at r = 0.38, times 0.02 a second.
  expect(Math.abs(rate - 1.904)).toBeLessThan(0.15);
}

describe("the new project", () => {
  // The smallest board, which has both runtimes.
  test.each([
    ["moddable", "build/app/manifest.json"],
    ["espruino", "build/app.js"],
  ] as const)("for %s type-checks, runs and builds", async (target, built) => {
    const folder = scratch(INSTALLED);
    await init(folder, { board: "esp8266", target });
    expect(typeFaultsIn(folder)).toEqual([]);
    expectTruthFound(await runScript(folder, "start"));
    await runScript(folder, "build");
    expect(existsSync(join(folder, built))).toBe(true);
  });

  test.skipIf(!hasEspruino)("runs on Espruino, within the smallest board", async () => {
    const folder = scratch(INSTALLED);
    await init(folder, { board: "esp8266", target: "espruino" });
    expectTruthFound(await runScript(folder, "start:espruino"));
  });

  test.each(BOARDS)(
    "for $name takes XS if it can, and has a pin under Espruino",
    async ({ name, title, xs }) => {
      const [folder, other] = [scratch(INSTALLED), scratch(INSTALLED)];
      await init(folder, { board: title });
      expect(manifestOf(folder).scripts.flash).toBe(
        `microcalc flash src/board.ts --target ${xs ? "moddable" : "espruino"} --board ${name}`,
      );
      await init(other, { board: name, target: "espruino" });
      expect(read(other, "src/board.ts")).toMatch(/analogRead\((A[0-5]|D\d+)\)/);
      expect(manifestOf(other).devDependencies).toHaveProperty("espruino");
    },
  );

  test("from the command, has a default board, its own microcalc, and any folder name", async () => {
    const parent = scratch();
    const name = `Été "$(touch x)" {{pin}} $&`;
    const { status, stdout, stderr } = await microcalc(["init", name], { cwd: parent });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toContain("No --board was given, so this project is for esp32.");
    expect(readdirSync(parent)).toEqual([name]);

    const folder = join(parent, name);
    const { name: packageName, devDependencies } = manifestOf(folder);
    expect(packageName).toBe("ete-touch-x-pin");
    expect(read(folder, ".gitignore")).toBe("node_modules/\nbuild/\n");
    const packed: string[] = [];
    const file = join(folder, devDependencies.microcalc.replace(/^file:/, ""));
    await list({ file, onReadEntry: ({ path }) => packed.push(path) });
    expect(packed).toEqual(
      expect.arrayContaining(["package/package.json", "package/dist/cli/main.js"]),
    );
  });
});

describe("the user's files", () => {
  test("a package.json is extended in its own style, and keeps all that it had", async () => {
    const own = {
      name: "mine",
      scripts: { start: "node server.js" },
      dependencies: { microcalc: "github:someone/fork", typescript: "5.5.0" },
      custom: [1],
    };
    const text = JSON.stringify(own, null, "\t").replaceAll("\n", "\r\n");
    const folder = scratch({ "package.json": `\uFEFF${text}` });
    expect(await init(folder)).toContain('Kept your "start" script.');
    expect(manifestOf(folder)).toMatchObject(own);
    expect(Object.keys(manifestOf(folder).devDependencies)).toEqual(["@moddable/typings"]);
    expect(read(folder, "package.json")).toContain('\r\n\t\t"build": "microcalc build');
    expect(existsSync(join(folder, "vendor"))).toBe(false);
  });

  test("a README and a tsconfig.json are kept, and a .gitignore is added to", async () => {
    const own = { "README.md": "Mine", "tsconfig.json": "{}" };
    const folder = scratch({ ...INSTALLED, ...own, ".gitignore": "/node_modules\r\n.env" });
    expect(await init(folder)).toMatch(/Kept your README.md[^]*Kept your tsconfig.json/);
    expect(contentsOf(folder)).toMatchObject({
      ...own,
      ".gitignore": "/node_modules\r\n.env\nbuild/\n",
    });
  });

  test("a second run changes nothing, and one after an edit is refused", async () => {
    const folder = scratch(INSTALLED);
    await init(folder);
    const first = contentsOf(folder);
    expect(await init(folder)).not.toContain("Kept");
    expect(contentsOf(folder)).toEqual(first);
    writeFileSync(join(folder, "src/maths.ts"), "// mine");
    await expect(init(folder)).rejects.toThrow("already has its own src/maths.ts");
    expect(contentsOf(folder)).toEqual({ ...first, [join("src", "maths.ts")]: "// mine" });
  });

  test.each([
    [{ "src/main.ts": "// mine" }, {}, "already has its own src/main.ts"],
    [{ src: "a file" }, {}, "not a directory"],
    [{ ".gitignore/file": "" }, {}, "directory"],
    [{ "package.json": "{ broken" }, {}, "is not valid JSON"],
    [{ "package.json": "[]" }, {}, "does not hold an object"],
    [{ "package.json": '{ "scripts": null }' }, {}, 'has no object as "scripts"'],
    [{ "package.json": Buffer.from('{ "author": "Zoë" }', "latin1") }, {}, "UTF-8"],
    [{}, { board: "uno" }, 'Unknown board "uno"'],
    [{}, { board: "puckjs", target: "moddable" }, "Puck.js does not run Moddable XS"],
  ])("%j with %j is refused, and nothing is written", async (files, flags, message) => {
    const folder = scratch({ ...INSTALLED, ...files });
    const before = contentsOf(folder);
    await expect(init(folder, flags as InitFlags)).rejects.toMatchObject({
      name: "UserError",
      message: expect.stringContaining(message),
    });
    expect(contentsOf(folder)).toEqual(before);
  });

  test("a broken link is not written through", async () => {
    const folder = scratch(INSTALLED);
    symlinkSync(join(folder, "elsewhere"), join(folder, "README.md"));
    await init(folder);
    expect(existsSync(join(folder, "elsewhere"))).toBe(false);
  });
});
