// Writes the packages as the Moddable SDK takes them: preloadable modules, and manifests.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { makePreloadable } from "../../targets/moddable/src/preload";
import { ROOT, type WorkspacePackage } from "./workspace";

/** The entry points that other code imports, each with the build that suits XS. */
function modulesOf(pkg: WorkspacePackage): { entry: string; build: string }[] {
  const hasNative = pkg.entries.some(({ name }) => name === "native");
  return pkg.entries
    .filter(({ hasTypes }) => hasTypes)
    .map(({ name }) => ({ entry: name, build: name === "index" && hasNative ? "native" : name }));
}

const IMPORT = /(from |import )(["'])@microcalc\/(\w+)(?:\/(\w+))?\2/g;

function dependenciesOf(pkg: WorkspacePackage): string[] {
  const { dependencies = {} } = JSON.parse(readFileSync(join(pkg.folder, "package.json"), "utf8"));
  return Object.keys(dependencies).map((name) => name.replace("@microcalc/", ""));
}

function writeManifest(
  folder: string,
  includes: string[],
  modules: Record<string, string[]>,
): void {
  const manifest = { include: includes, modules, preload: Object.keys(modules) };
  writeFileSync(join(folder, "manifest.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** The packages that a package's modules load, which are all that need be in ROM beside it. */
function manifestsUsedBy(pkg: WorkspacePackage, pathOf: (name: string) => string): string[] {
  const code = modulesOf(pkg).map(({ entry }) => preloadable(pkg, entry));
  const used = [...code.join("\n").matchAll(IMPORT)].map(([, , , name]) => name);
  return dependenciesOf(pkg)
    .filter((name) => used.includes(name))
    .map(pathOf);
}

function preloadable(pkg: WorkspacePackage, entry: string): string {
  return readFileSync(join(pkg.folder, "dist", "preload", `${entry}.js`), "utf8");
}

/** Adds `preload/` and `manifest.json` to a device package's `dist`. */
export function buildModdablePackage(pkg: WorkspacePackage): void {
  const dist = join(pkg.folder, "dist");
  const modules: Record<string, string[]> = {};
  mkdirSync(join(dist, "preload"));
  for (const { entry, build } of modulesOf(pkg)) {
    const code = makePreloadable(readFileSync(join(dist, `${build}.js`), "utf8"));
    writeFileSync(join(dist, "preload", `${entry}.js`), code);
    const specifier = `@microcalc/${pkg.name}${entry === "index" ? "" : `/${entry}`}`;
    modules[specifier] = [`./preload/${entry}.js`, `./${entry}.d.ts`];
  }
  // Package managers put the packages of one scope side by side.
  const includes = manifestsUsedBy(pkg, (name) => `../../${name}/dist/manifest.json`);
  writeManifest(dist, includes, modules);
}

const flatName = (name: string, entry = "index"): string =>
  entry === "index" ? name : `${name}-${entry}`;

/**
 * Writes the root package's `dist/preload`, and a manifest for each device package. The modules lie
 * in one folder and import each other relatively, which holds both under a manifest's names and
 * under mcpack's.
 */
export function assembleModdableRoot(packages: WorkspacePackage[]): void {
  const folder = join(ROOT, "dist", "preload");
  mkdirSync(folder, { recursive: true });
  for (const pkg of packages.filter((each) => existsSync(join(each.folder, "dist", "preload")))) {
    const modules: Record<string, string[]> = {};
    for (const { entry } of modulesOf(pkg)) {
      const file = flatName(pkg.name, entry);
      const code = preloadable(pkg, entry).replace(
        IMPORT,
        (_, keyword, __, name, other) => `${keyword}"./${flatName(name, other)}.js"`,
      );
      writeFileSync(join(folder, `${file}.js`), code);
      modules[`microcalc/${file}`] = [`../preload/${file}.js`, `./${entry}.d.ts`];
    }
    const includes = manifestsUsedBy(pkg, (name) => `../${name}/manifest.json`);
    writeManifest(join(ROOT, "dist", pkg.name), includes, modules);
  }
}
