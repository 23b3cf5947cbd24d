import { findBoard } from "@microcalc/boards";
import { bundle, type Program, type Source } from "@microcalc/bundler";
import { finish, type FinishOptions } from "./finish";
import { isEspruinoModule } from "./globals";
import { lower } from "./lower";
import { moduleWarnings, storedModulesPlugin } from "./modules";
import { startHookPlugin, toScript } from "./script";
import { supplyPlugin } from "./supply";

export interface EspruinoBuildOptions extends FinishOptions {
  /** Without one, the library uses its own elementary functions, which are right on every board. */
  board?: string;
  /** Leaves the program's use of `Math` and `Number` to the firmware. */
  nativeMath?: boolean;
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
  const isShort = board?.espruino.shortTrigonometry;
  const stored = new Set<string>();
  const bundled = await bundle(source, {
    conditions: isShort === false ? ["espruino", "espruino-libm"] : ["espruino"],
    isRuntimeModule: isEspruinoModule,
    keepsRequire: (name) => isEspruinoModule(name) || stored.has(name),
    plugins: [
      startHookPlugin(),
      storedModulesPlugin(stored),
      ...(options.nativeMath ? [] : [supplyPlugin(isShort === true)]),
    ],
    output: { freeze: false },
    onWarning,
  });
  for (const message of moduleWarnings(bundled, stored)) onWarning(message);
  const { publicNames, ...script } = toScript(bundled, onWarning);
  return finish(lower(script), options, publicNames);
}
