import { extname } from "node:path";
import { transform, type TransformFailure } from "esbuild";
import type { Plugin } from "rollup";
import { isFile, isLibraryFile, isUserFile } from "./file-kinds";
import { codeFrame, displayPath, formatPosition } from "./position";
import { readSource } from "./read-source";
import { UserError } from "./user-error";

const TYPESCRIPT: string[] = [".ts", ".mts", ".cts"];
export const SOURCE_EXTENSIONS: string[] = [...TYPESCRIPT, ".mjs", ".js", ".cjs"];

function syntaxError(file: string, failure: TransformFailure): Error {
  const [first] = failure.errors ?? [];
  if (!first?.location) return failure;
  const { line, lineText } = first.location;
  // esbuild counts columns in bytes.
  const column = Buffer.from(lineText).subarray(0, first.location.column).toString().length;
  const place = formatPosition({ file, line, column });
  return new UserError(
    `${place}: syntax error: ${first.text}\n${codeFrame(lineText, line, column)}`,
  );
}

/** Reads source files in any Unicode encoding, checks their syntax and strips their types. */
export function sourcePlugin(): Plugin {
  return {
    name: "microcalc-source",
    load(id) {
      if (!isFile(id)) return null;
      if ([...SOURCE_EXTENSIONS, ".json"].includes(extname(id).toLowerCase()))
        return readSource(id);
      throw new UserError(`Cannot bundle ${displayPath(id)}: name a .ts, .js or .mjs file.`);
    },
    async transform(source, id) {
      const extension = extname(id).toLowerCase();
      // Our own builds are plain ES5, and most of a bundle.
      if (!isFile(id) || extension === ".json" || isLibraryFile(id)) return null;
      try {
        const { code, map } = await transform(source, {
          loader: TYPESCRIPT.includes(extension) ? "ts" : "js",
          target: "es2022",
          charset: "utf8",
          sourcemap: "external",
          sourcefile: id,
        });
        // Rollup would drop a loop or a call that seems to have no effect, and with it the very
        // work that the user wants run or measured. The minifier still drops unused functions.
        return { code, map, moduleSideEffects: isUserFile(id) ? "no-treeshake" : undefined };
      } catch (failure) {
        throw syntaxError(id, failure as TransformFailure);
      }
    },
  };
}
