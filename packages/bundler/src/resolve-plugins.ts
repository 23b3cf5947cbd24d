import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "rollup";
import { displayPath } from "./position";
import { readSource } from "./read-source";
import { UserError } from "./user-error";

/** `file:line` of an import. Rollup gives resolvers no position, so the text is searched. */
function placeOfImport(specifier: string, importer: string): string {
  if (importer.includes("\0")) return "The entry";
  const index = readSource(importer)
    .split("\n")
    .findIndex((line) => [`"${specifier}"`, `'${specifier}'`].some((text) => line.includes(text)));
  return displayPath(importer) + (index < 0 ? "" : `:${index + 1}`);
}

/** Lets through the modules that the runtime has, and refuses Node's own. */
export function builtinsPlugin(isRuntimeModule: (specifier: string) => boolean): Plugin {
  return {
    name: "microcalc-builtins",
    resolveId: {
      order: "pre",
      handler(specifier, importer) {
        if (!importer) return null;
        if (isRuntimeModule(specifier)) return false;
        if (!isBuiltin(specifier)) return null;
        throw new UserError(
          `${placeOfImport(specifier, importer)}: "${specifier}" is built into Node, and a microcontroller does not have it.`,
        );
      },
    },
  };
}

/** The names under which this tool's own copy of a microcalc module may be installed. */
function ownSpellings(specifier: string): string[] {
  if (specifier === "microcalc") return ownSpellings("microcalc/core");
  const [, path] = /^@?microcalc\/(.+)$/.exec(specifier) ?? [];
  if (!path) return [];
  if (path === "compile" || path === "compiler/compile") {
    return ["microcalc/compile", "@microcalc/compiler/compile"];
  }
  return [`microcalc/${path}`, `@microcalc/${path}`];
}

/**
 * Takes what nothing else resolved. `./a.js` may stand for `./a.ts`, and a file outside any project
 * gets this tool's own copy of the library; any other import is an error.
 */
export function fallbackPlugin(): Plugin {
  const ownFile = fileURLToPath(import.meta.url);
  return {
    name: "microcalc-fallback",
    resolveId: {
      order: "post",
      async handler(specifier, importer, options) {
        const isRetry = options.custom?.["node-resolve"]?.resolved;
        if (!importer || importer === ownFile || specifier.includes("\0") || isRetry) return null;
        const typeScript = specifier.replace(/^(\..*\.[cm]?)js$/, "$1ts");
        if (typeScript !== specifier && existsSync(resolve(dirname(importer), typeScript))) {
          return this.resolve(typeScript, importer, options);
        }
        for (const spelling of ownSpellings(specifier)) {
          const resolved = await this.resolve(spelling, ownFile, options);
          if (resolved) return resolved;
        }
        const advice = /^[./]|^@?microcalc\b/.test(specifier) ? "" : " Is that package installed?";
        throw new UserError(
          `${placeOfImport(specifier, importer)}: cannot find "${specifier}".${advice}`,
        );
      },
    },
  };
}
