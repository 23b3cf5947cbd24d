import { createRequire } from "node:module";
import type * as Terser from "terser";
import type { Program } from "./position";

/** Minifies a module, without the rewrites that would make it allocate or change a result. */
export async function minify(
  program: Program,
  options: Terser.MinifyOptions = {},
): Promise<Program> {
  // It takes a tenth of a second to load, and a run on XS does not need it.
  const { minify: terser } = createRequire(import.meta.url)("terser") as typeof Terser;
  const { code = "", map } = await terser(program.code, {
    module: true,
    ecma: 5,
    ...options,
    compress: options.compress !== false && {
      passes: 2,
      // A function moved into its one caller would be made anew on every call.
      reduce_funcs: false,
      inline: false,
      // Espruino reads directives such as "jit" and "ram".
      directives: false,
      ...(typeof options.compress === "object" ? options.compress : {}),
    },
    sourceMap: { content: program.map },
  });
  return { code, map: map as string };
}
