import { chmodSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { assembleModdableRoot } from "./moddable";
import { filesIn, ROOT, type WorkspacePackage } from "./workspace";

const WORKSPACE_IMPORT = /(from |import |import\(|require\()(["'])@microcalc\/(\w+)(?:\/(\w+))?\2/g;

/**
 * Public device packages are named through the root package's own exports, so that export
 * conditions still choose each target's build. The rest become relative paths.
 */
function relink(code: string, file: string, devices: Set<string>): string {
  const extension = [".cjs", ".cts"].includes(extname(file)) ? "cjs" : "js";
  return code.replace(WORKSPACE_IMPORT, (_, keyword, quote, name, entry) => {
    const isPublic = devices.has(name) && !entry;
    const specifier = isPublic
      ? `microcalc/${name}`
      : `../${name}/${entry ?? "index"}.${extension}`;
    return keyword + quote + specifier + quote;
  });
}

/** Copies every package's build into `dist`, which makes the root package stand alone. */
export function assembleRootPackage(packages: WorkspacePackage[]): void {
  const devices = new Set(packages.filter((pkg) => pkg.isDevice).map((pkg) => pkg.name));
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  for (const pkg of packages) {
    for (const file of filesIn(join(pkg.folder, "dist"))) {
      // The root package has preloadable modules of its own.
      if (dirname(file) === "preload") continue;
      const source = join(pkg.folder, "dist", file);
      const copy = join(ROOT, "dist", pkg.name, file);
      const isModule = dirname(file) === "." && /\.c?[jt]s$/.test(file);
      const content = readFileSync(source);
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, isModule ? relink(content.toString(), file, devices) : content);
      chmodSync(copy, statSync(source).mode);
    }
  }
  assembleModdableRoot(packages);
}
