import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import ts from "typescript";
import { filesIn, type WorkspacePackage } from "./workspace";

function declare(fileName: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
    fileName,
    compilerOptions: { stripInternal: true, strict: true },
    reportDiagnostics: true,
  });
  if (diagnostics.length === 0) return outputText;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** Writes one declaration file for each entry point, with its twin for CommonJS. */
export async function buildDeclarations(pkg: WorkspacePackage): Promise<void> {
  const entries = pkg.entries.filter((entry) => entry.hasTypes);
  if (entries.length === 0) return;

  const scratch = join(pkg.folder, "dist", "declarations");
  for (const file of filesIn(join(pkg.folder, "src"))) {
    if (!file.endsWith(".ts") || file.endsWith(".d.ts") || file.startsWith("assets")) continue;
    const path = join(scratch, file.replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, declare(join(pkg.folder, "src", file)));
  }

  for (const entry of entries) {
    const bundle = await rollup({
      input: join(scratch, `${entry.name}.d.ts`),
      external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
      plugins: [dts()],
    });
    const [{ code }] = (await bundle.generate({ format: "es" })).output;
    await bundle.close();
    writeFileSync(join(pkg.folder, "dist", `${entry.name}.d.ts`), code);
    if (entry.hasCommonJs) writeFileSync(join(pkg.folder, "dist", `${entry.name}.d.cts`), code);
  }
  rmSync(scratch, { recursive: true });
}
