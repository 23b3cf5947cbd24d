import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Plugin, rollup } from "rollup";
import ts from "typescript";
import { build as viteBuild, createServer } from "vite";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch";
import plugin, { microcalc } from "../src/index";
import { build, type Files, refusal, requireBuilt, typeStripper } from "./support";

const fixture = (name: string) => fileURLToPath(new URL(`./fixtures/${name}`, import.meta.url));

const MODEL = `interface Shifts {
  the: "lines";
}
import { derivativeOf } from "microcalc/compile";
import { evaluate } from "microcalc/poly";
import { cube } from "./helper.ts";
export const slope = derivativeOf((x: number): number => cube(x) + evaluate([0, 1], x));`;
const FILES = {
  "model.ts": MODEL,
  "broken.ts": MODEL.replace("cube(x)", "Math.random()"),
  "helper.ts": "export const cube = (x: number) => x ** 3;",
};

/** A user's project, with microcalc installed. */
function project(files: Files) {
  const folder = scratch({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(folder, "node_modules"));
  const root = dirname(requireBuilt.resolve("./package.json"));
  symlinkSync(root, join(folder, "node_modules", "microcalc"), "junction");
  return folder;
}

test("writes the expected code", async () => {
  const source = readFileSync(fixture("examples.ts"), "utf8");
  const { generated } = await build("", { "main.ts": source });
  await expect(generated).toMatchFileSnapshot("./expected/examples.js");
});

test("the types say what each function takes and gives", () => {
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    lib: ["lib.es2015.d.ts"],
    target: ts.ScriptTarget.ES2015,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    skipLibCheck: true,
  };
  const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([fixture("types.ts")], options));
  expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe("");
});

describe.each<[string, (compiler: Plugin) => Plugin[]]>([
  ["before", (compiler) => [compiler, typeStripper]],
  ["after", (compiler) => [typeStripper, compiler]],
])("in Rollup, %s the plugin that strips types", (_, order) => {
  test("compiles, and reports errors at the TypeScript line", async () => {
    const { exports } = await build('export { slope } from "./model";', FILES, order);
    expect(exports.slope(2)).toBe(13);
    const error = await refusal('export { slope } from "./broken";', FILES, order);
    expect(error.loc).toMatchObject({ line: 7, column: 57 });
    expect(error.frame).toContain("(x: number): number");
  });

  test("maps each generated statement to its source line", async () => {
    const { code, map } = await build(
      `type A = 1;
      export const f = specialize((x: number) => {
        const s = Math.sin(x);

        const c = Math.cos(s);
        return s * s + c * c;
      });
      export const after: number = 42;`,
      {},
      order,
    );
    const lineOf = (text: string) => {
      const line = code.split("\n").findIndex((each) => each.includes(text));
      const column = code.split("\n")[line].indexOf(text);
      return originalPositionFor(new TraceMap(map as any), { line: line + 1, column }).line;
    };
    expect(["$sin(x)", "$cos(", "return", "42"].map(lineOf)).toEqual([3, 5, 6, 8]);
  });
});

test("inlines our packages even where Rollup leaves them external", async () => {
  const bundle = await rollup({
    input: join(project(FILES), "model.ts"),
    external: [/^microcalc/],
    plugins: [plugin(), typeStripper],
    onwarn() {},
  });
  const [{ code, imports }] = (await bundle.generate({ format: "es" })).output;
  expect(code).toContain("return x * x + 2 * x * x + 1;");
  expect(imports).not.toContain("microcalc/compile");
});

test("reads helpers in UTF-16, with CRLF and names such as θ", async () => {
  const helper = Buffer.from("\ufeffexport const f = (θ) =>\r\n θ * θ;", "utf16le");
  const loader: Plugin = {
    name: "utf-16",
    load: (id) => (id.endsWith("helper.js") ? helper.toString("utf16le").slice(1) : null),
  };
  const { exports } = await build(
    'import { f } from "./helper.js"; export const g = derivativeOf(f);',
    { "helper.js": helper },
    (compiler) => [loader, compiler],
  );
  expect(exports.g(3)).toBe(6);
});

describe("in Vite", () => {
  const settings = (root: string) => ({
    root,
    configFile: false as const,
    logLevel: "silent" as const,
    plugins: [microcalc()],
  });

  test("builds", async () => {
    const root = project(FILES);
    const [{ output }]: any = await viteBuild({
      ...settings(root),
      build: { write: false, lib: { entry: "model.ts", formats: ["cjs"] } },
    });
    const exports: any = {};
    new Function("exports", output[0].code)(exports);
    expect(exports.slope(2)).toBe(13);
  });

  test("serves, with errors at the TypeScript line", async () => {
    const server = await createServer({
      ...settings(project(FILES)),
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
    });
    try {
      expect((await server.transformRequest("/model.ts"))?.code).toContain(
        "return x * x + 2 * x * x + 1;",
      );
      await expect(server.transformRequest("/broken.ts")).rejects.toMatchObject({
        loc: { line: 7, column: 57 },
      });
    } finally {
      await server.close();
    }
  });
});

test("works in Vitest, from the built package", () => {
  const root = project({
    ...FILES,
    "vitest.config.js":
      'import microcalc from "microcalc/rollup"; export default { plugins: [microcalc()], test: { globals: true } };',
    "model.test.ts": `import { specialize } from "microcalc/compile";
      import { sin } from "microcalc/math";
      import { slope } from "./model";
      test("slope", () => expect(specialize((x: number) => slope(x) + sin(x - 2))(2)).toBe(13));`,
  });
  const vitest = join(dirname(requireBuilt.resolve("vitest/package.json")), "vitest.mjs");
  const report = execFileSync(process.execPath, [vitest, "run", "--reporter=json"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});
