import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Plugin, rollup } from "rollup";
import ts from "typescript";
import { type Entry, ROOT, type WorkspacePackage } from "./workspace";
import { inlineIntegers } from "./inline-integers";

/** Compiles the workspace's device source to ES5, one file at a time. */
function deviceSource(): Plugin {
  return {
    name: "device-source",
    resolveId(specifier, importer) {
      const [, name, entry = "index"] = /^@microcalc\/(\w+)(?:\/(\w+))?$/.exec(specifier) ?? [];
      if (name) return join(ROOT, "packages", name, "src", `${entry}.ts`);
      if (!importer) return null;
      const path = resolve(dirname(importer), specifier);
      return [`${path}.ts`, join(path, "index.ts")].find((file) => existsSync(file));
    },
    transform(source, fileName) {
      const { outputText } = ts.transpileModule(source, {
        fileName,
        compilerOptions: {
          target: ts.ScriptTarget.ES5,
          module: ts.ModuleKind.ESNext,
          removeComments: true,
          importHelpers: true,
        },
      });
      if (outputText.includes('from "tslib"')) {
        this.error(`${fileName} uses syntax that needs a compiler helper in ES5.`);
      }
      return outputText;
    },
  };
}

async function write(input: string, file: string, format: "es" | "cjs"): Promise<void> {
  const bundle = await rollup({
    input,
    plugins: [deviceSource(), inlineIntegers()],
    // Espruino's `require` resolves no dependencies, so a CommonJS file holds all that it needs.
    external: format === "es" ? [/^@microcalc\//] : [],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write({ file, format, strict: false, esModule: false });
  await bundle.close();
}

/** Writes an entry point as an ES module with an ES5 body and, if published, as CommonJS. */
export async function buildDeviceEntry(pkg: WorkspacePackage, entry: Entry): Promise<void> {
  const input = join(pkg.folder, "src", `${entry.name}.ts`);
  const output = join(pkg.folder, "dist", entry.name);
  await write(input, `${output}.js`, "es");
  if (entry.hasCommonJs) await write(input, `${output}.cjs`, "cjs");
}
