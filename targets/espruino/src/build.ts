import { findBoard } from "@microcalc/boards";
import { bundle, minify, type Program, type Source } from "@microcalc/bundler";
import { isEspruinoModule } from "./globals";
import { lower } from "./lower";
import { repair } from "./repair";
import { startHookPlugin, toScript } from "./script";

export interface EspruinoBuildOptions {
  /** Without one, the library uses its own elementary functions, which are right on every board. */
  board?: string;
  /** Leaves the program's use of `Math` and `Number` to the firmware. */
  nativeMath?: boolean;
  /** The default is `true`. */
  minify?: boolean;
  onWarning?: (message: string) => void;
}

/**
 * Builds a program into one ES5 script that Espruino runs. The entry's exports, and its `onInit`,
 * become globals. Throws a `UserError` that names the source line of what cannot run there.
 */
export async function buildForEspruino(
  source: Source,
  options: EspruinoBuildOptions = {},
): Promise<Program> {
  const { onWarning = () => {} } = options;
  const board = options.board === undefined ? undefined : findBoard(options.board, "espruino");
  const hasLibm = board?.espruino.shortTrigonometry === false;
  const bundled = await bundle(source, {
    conditions: hasLibm ? ["espruino", "espruino-libm"] : ["espruino"],
    isRuntimeModule: isEspruinoModule,
    plugins: [startHookPlugin()],
    output: { freeze: false },
    onWarning,
  });
  const { publicNames, ...script } = toScript(bundled, onWarning);
  const lowered = lower(script);
  if (options.minify === false) return repair(lowered, publicNames);
  const minified = await minify(lowered, {
    compress: { top_retain: publicNames },
    mangle: { reserved: publicNames },
  });
  return repair(minified, publicNames);
}
