import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { microcalc } from "@microcalc/compiler";
import commonjs from "@rollup/plugin-commonjs";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { type OutputOptions, type Plugin, rollup, type RollupLog } from "rollup";
import { formatPosition, type Program } from "./position";
import { readSource } from "./read-source";
import { builtinsPlugin, fallbackPlugin } from "./resolve-plugins";
import { SOURCE_EXTENSIONS, sourcePlugin } from "./source-plugin";
import { UserError } from "./user-error";

/** A file's path, or generated JavaScript whose imports are absolute paths or package names. */
export type Source = string | { code: string };

export interface BundleOptions {
  /** Export conditions, which choose each package's build for the target. */
  conditions: string[];
  /** Imports that the runtime itself provides. */
  isRuntimeModule?: (specifier: string) => boolean;
  /** `require` calls that stay as they are. */
  keepsRequire?: (specifier: string) => boolean;
  /** They see plain JavaScript, with the build-time calls already compiled. */
  plugins?: Plugin[];
  /** The default is one ES module. */
  output?: OutputOptions;
  onWarning?: (message: string) => void;
}

const GENERATED_ENTRY = "microcalc:entry";
const HARMLESS_WARNINGS = ["CIRCULAR_DEPENDENCY", "EMPTY_BUNDLE", "THIS_IS_UNDEFINED", "EVAL"];

/** The real path of a user's file, once it is known to be readable. */
export function existingFile(file: string): string {
  readSource(resolve(file));
  return realpathSync(file);
}

function generatedEntry(code: string): Plugin {
  return {
    name: "microcalc-entry",
    resolveId: (id) => (id === GENERATED_ENTRY ? `\0${id}` : null),
    load: (id) => (id === `\0${GENERATED_ENTRY}` ? code : null),
  };
}

function describe({ message, loc, id, frame }: RollupLog): string {
  const text = message.replace(/^\[plugin [\w-]+\] /, "");
  // Rollup writes "file (line:column): " before the messages that it has a position for.
  const file = loc?.file ?? id;
  if (file?.includes(GENERATED_ENTRY))
    return text.replace(/^.*? \(\d+:\d+\): |, imported by .*/g, "");
  const placed =
    loc && file
      ? `${formatPosition({ ...loc, file })}: ${text.replace(/^.*? \(\d+:\d+\): /, "")}`
      : text;
  return frame ? `${placed}\n${frame}` : placed;
}

function asUserError(error: unknown): unknown {
  const log = error as Error & RollupLog;
  if (log.name === "UserError") {
    return new UserError(log.message.replace(/^Could not load .*?: (?=Cannot |.*:\d+: )/, ""));
  }
  return log.name === "RollupError" || log.loc ? new UserError(describe(log)) : error;
}

/** Bundles a program and all that it imports, keeping only the code that it uses. */
export async function bundle(source: Source, options: BundleOptions): Promise<Program> {
  const { conditions, isRuntimeModule = () => false, keepsRequire = isRuntimeModule } = options;
  try {
    const build = await rollup({
      input: typeof source === "string" ? existingFile(source) : GENERATED_ENTRY,
      plugins: [
        typeof source !== "string" && generatedEntry(source.code),
        builtinsPlugin(isRuntimeModule),
        sourcePlugin(),
        json(),
        commonjs({ ignore: keepsRequire, ignoreDynamicRequires: true, strictRequires: "auto" }),
        microcalc(),
        options.plugins,
        nodeResolve({
          extensions: [...SOURCE_EXTENSIONS, ".json"],
          exportConditions: conditions,
          preferBuiltins: false,
        }),
        fallbackPlugin(),
      ],
      onwarn(warning) {
        if (warning.code === "MISSING_EXPORT") throw new UserError(describe(warning));
        if (HARMLESS_WARNINGS.includes(warning.code ?? "") || warning.plugin === "node-resolve")
          return;
        options.onWarning?.(describe(warning));
      },
    });
    const { output } = await build.generate({
      format: "es",
      inlineDynamicImports: true,
      ...options.output,
      sourcemap: "hidden",
      sourcemapPathTransform: (path, mapPath) => resolve(dirname(mapPath), path),
    });
    await build.close();
    return { code: output[0].code, map: String(output[0].map) };
  } catch (error) {
    throw asUserError(error);
  }
}
