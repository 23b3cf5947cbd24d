import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Program } from "@microcalc/bundler";
import { type Plugin, rollup } from "rollup";
import ts from "typescript";
import { finish } from "../../targets/espruino/src/finish";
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
      const { outputText, sourceMapText } = ts.transpileModule(source, {
        fileName,
        compilerOptions: {
          target: ts.ScriptTarget.ES5,
          module: ts.ModuleKind.ESNext,
          removeComments: true,
          importHelpers: true,
          sourceMap: true,
        },
      });
      if (outputText.includes('from "tslib"')) {
        this.error(`${fileName} uses syntax that needs a compiler helper in ES5.`);
      }
      return { code: outputText.replace(/^\/\/# sourceMappingURL=.*/m, ""), map: sourceMapText };
    },
  };
}

async function compile(input: string, format: "es" | "cjs"): Promise<Program> {
  const bundle = await rollup({
    input,
    plugins: [deviceSource(), inlineIntegers()],
    // Espruino's `require` resolves no dependencies, so a CommonJS file holds all that it needs.
    external: format === "es" ? [/^@microcalc\//] : [],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    format,
    strict: false,
    esModule: false,
    sourcemap: "hidden",
  });
  await bundle.close();
  return { code: output[0].code, map: String(output[0].map) };
}

function write(file: string, { code }: Program): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

/** This entry of `math` names the engine's own functions, and only Node takes it as CommonJS. */
const NODE_ONLY_ENTRY = "native";

/**
 * Writes an entry point as an ES module with an ES5 body and, if published, as CommonJS that both
 * Node and Espruino take. The main one also comes minified, named as Espruino's Storage will hold it.
 */
export async function buildDeviceEntry(pkg: WorkspacePackage, entry: Entry): Promise<void> {
  const input = join(pkg.folder, "src", `${entry.name}.ts`);
  const dist = join(pkg.folder, "dist");
  write(join(dist, `${entry.name}.js`), await compile(input, "es"));
  if (!entry.hasCommonJs) return;
  const commonJs = await compile(input, "cjs");
  const isForNode = entry.name === NODE_ONLY_ENTRY;
  write(
    join(dist, `${entry.name}.cjs`),
    isForNode ? commonJs : await finish(commonJs, { minify: false }),
  );
  if (entry.name !== "index") return;
  write(join(dist, "storage", `microcalc-${pkg.name}`), await finish(commonJs, {}));
}
