import {
  type Call,
  callEach,
  type EngineOptions,
  findEngine,
  type Outcome,
} from "microcalc/emulator";

export interface TestEngine {
  name: string;
  /** Tests on an engine that is not installed report as skipped. */
  isAvailable: boolean;
  /** It makes only so many calls of a batch, and the checks of the rest report as skipped. */
  callLimit?: number;
  callEach(file: URL, calls: Call[]): Promise<Outcome[]>;
}

export function emulated(name: string, options: EngineOptions, isAvailable: boolean): TestEngine {
  return {
    name,
    isAvailable,
    callEach: (file, calls) => callEach(file, calls, { timeout: 280, ...options }),
  };
}

export const hasEspruino = findEngine("espruino").found;
/** The Web IDE's emulator is some twenty times slower, so the long suites need the binary. */
export const hasEspruinoBinary = findEngine("espruino").detail.endsWith("(Linux binary)");
export const hasCortexM4 = findEngine("cortex-m4").found;

/** A Linux binary of Espruino that was built with SAVE_ON_FLASH_MATH. */
export const shortMathEspruino = process.env.MICROCALC_ESPRUINO_SHORT_MATH;

export const ENGINES = {
  node: emulated("node", { engine: "node" }, true),
  xs: emulated("xs", { engine: "xs" }, true),
  espruino: {
    ...emulated("espruino", { engine: "espruino" }, hasEspruino),
    callLimit: hasEspruinoBinary ? undefined : 4,
  },
  "espruino-short-math": emulated(
    "espruino-short-math",
    { engine: "espruino", espruino: shortMathEspruino },
    Boolean(shortMathEspruino),
  ),
  "cortex-m4": emulated("cortex-m4", { engine: "cortex-m4" }, hasCortexM4),
};
