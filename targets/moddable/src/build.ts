import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { displayPath, type Source, UserError } from "@microcalc/bundler";
import { pathProblem, realFolder, writeProject } from "./folder";
import { manifestText, SIMULATOR_MANIFEST, simulatorManifestText } from "./manifest";
import { needsOf } from "./needs";
import { platformOf } from "./platform";
import { findModdableSdk } from "./sdk";
import { hasSdkPrefix, IO_MANIFEST, manifestFinder } from "./sdk-modules";
import { type ModdableSize, sizeOf } from "./size";
import { split } from "./split";
import { supportModules } from "./support";

export interface ModdableBuildOptions {
  /** The project's folder. Files in it that an earlier build did not write are left alone. */
  outDir: string;
  /** `esp32`, `esp32c3`, `esp8266`, or a target of the SDK such as `esp32/moddable_two`. */
  board?: string;
  onWarning?: (message: string) => void;
}

export interface ModdableReport extends ModdableSize {
  /** The path of the project's `manifest.json`. */
  manifest: string;
}

/** A manifest of this name beside the entry is included, for settings and further modules. */
const OWN_MANIFEST = "manifest_app.json";

function ownManifestOf(source: Source, outDir: string): string | undefined {
  if (typeof source !== "string") return undefined;
  const file = join(realFolder(dirname(source)), OWN_MANIFEST);
  if (!existsSync(file)) return undefined;
  const path = relative(realFolder(outDir), file);
  if (path.includes("$(")) {
    throw new UserError(
      `The SDK would read "$(" in the path of ${displayPath(file)} as a variable.`,
    );
  }
  return (isAbsolute(path) ? path : `./${path}`).replaceAll(sep, "/");
}

/** The SDK's linker lets a missing module pass, and the program then fails on the board. */
function reportUnknown(specifier: string, onWarning: (message: string) => void): void {
  const advice = `Include its manifest from a ${OWN_MANIFEST} beside the entry file`;
  if (findModdableSdk().found) {
    throw new UserError(
      `The Moddable SDK has no module "${specifier}". ${advice}, if it is your own.`,
    );
  }
  onWarning(
    `Without the SDK, the manifest of "${specifier}" is unknown. ${advice}, or set MODDABLE.`,
  );
}

/**
 * Writes a project that the Moddable SDK builds, with the library code that the program uses
 * preloaded into ROM. It works without the SDK, which only improves its checks and its report.
 */
export async function buildForModdable(
  source: Source,
  options: ModdableBuildOptions,
): Promise<ModdableReport> {
  const { onWarning = () => {} } = options;
  if (!options.outDir) throw new UserError("Name a folder for the Moddable project.");
  const outDir = resolve(options.outDir);
  const platform = options.board === undefined ? undefined : platformOf(options.board);
  const manifestOf = manifestFinder(platform?.family ?? "esp32");
  const isRuntimeModule = (name: string): boolean => hasSdkPrefix(name) || !!manifestOf(name);
  const program = await split(source, isRuntimeModule, onWarning);

  const ownManifest = ownManifestOf(source, outDir);
  const needs = needsOf(program.modules.filter((each) => !each.isPreloaded));
  const sdkManifests = needs.device ? [IO_MANIFEST] : [];
  for (const specifier of program.runtimeImports) {
    const manifest = manifestOf(specifier);
    if (manifest) sdkManifests.push(manifest);
    else if (!ownManifest) reportUnknown(specifier, onWarning);
  }

  const modules = [...program.modules, ...supportModules(needs)];
  const size = sizeOf(modules, platform);
  const manifest = manifestText({
    modules,
    sdkManifests,
    ownManifest,
    isAsync: needs.topLevelAwait,
  });
  const files = new Map(modules.map(({ name, code }) => [`${name}.js`, code]));
  files.set("manifest.json", manifest).set(SIMULATOR_MANIFEST, simulatorManifestText());
  writeProject(outDir, files);
  const problem = pathProblem(realFolder(outDir));
  if (problem) onWarning(`${problem} Move the project before you build it.`);
  return { ...size, manifest: join(outDir, "manifest.json") };
}
