import type { EngineOptions } from "microcalc/emulator";
import {
  emulated,
  hasEspruino,
  shortMathEspruino,
  type TestEngine,
} from "../../test/support/engines";

const untimed = (name: string, options: EngineOptions, isAvailable = true): TestEngine =>
  emulated(name, { ...options, timeout: 0 }, isAvailable);

export const ENGINES = [
  untimed("Node", { engine: "node" }),
  untimed("XS", { engine: "xs" }),
  untimed("Espruino", { engine: "espruino" }, hasEspruino),
];

/** With the build of Espruino in which only the elementary functions differ. */
export const MATH_ENGINES = [
  ...ENGINES,
  untimed("Flash-saving", { engine: "espruino", espruino: shortMathEspruino }, !!shortMathEspruino),
];
