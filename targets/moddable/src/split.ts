import { bundle, isLibraryFile, type Source } from "@microcalc/bundler";
import type { OutputChunk, Plugin } from "rollup";
import { makePreloadable } from "./preload";
import { LIBRARY_FILE, prune } from "./prune";

/** One file of the project. */
export interface Module {
  /** The file's name, without `.js`. */
  name: string;
  code: string;
  isPreloaded: boolean;
}

export interface SplitProgram {
  modules: Module[];
  /** What the modules import from the runtime. */
  runtimeImports: string[];
}

/** CommonJS writes to its `exports`, which ROM would not allow. */
const isPreloadable = (id: string): boolean => isLibraryFile(id) && id.endsWith(".js");

/**
 * Bundles a program into the library code that it uses, which can be preloaded, and its own, which
 * cannot: the linker would run it, and freeze its state.
 */
export async function bundleApart(
  source: Source,
  isRuntimeModule: (specifier: string) => boolean,
  onWarning: (message: string) => void,
): Promise<OutputChunk[]> {
  let chunks: OutputChunk[] = [];
  const collector: Plugin = {
    name: "microcalc-chunks",
    generateBundle(_, files) {
      chunks = Object.values(files).filter((file) => file.type === "chunk");
    },
  };
  await bundle(source, {
    conditions: ["xs"],
    isRuntimeModule,
    keepsRequire: () => false,
    plugins: [collector],
    output: {
      inlineDynamicImports: false,
      manualChunks: (id) => (isPreloadable(id) ? "library" : null),
      entryFileNames: "main.js",
      chunkFileNames: ({ moduleIds }) => (moduleIds.some(isPreloadable) ? LIBRARY_FILE : "part.js"),
      minifyInternalExports: false,
    },
    onWarning,
  });
  return chunks;
}

/** The modules of `bundleApart`, as the SDK takes them. */
export async function split(
  source: Source,
  isRuntimeModule: (specifier: string) => boolean,
  onWarning: (message: string) => void,
): Promise<SplitProgram> {
  const chunks = await bundleApart(source, isRuntimeModule, onWarning);
  const modules = await prune(chunks);
  const ownFiles = chunks.map(({ fileName }) => fileName);
  const imports = chunks.flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]);
  return {
    modules: [...modules].map(([fileName, code]) => {
      const name = fileName.replace(/\.js$/, "");
      const isPreloaded = fileName === LIBRARY_FILE;
      return { name, code: isPreloaded ? makePreloadable(code) : code, isPreloaded };
    }),
    runtimeImports: [...new Set(imports)].filter((name) => !ownFiles.includes(name)),
  };
}
