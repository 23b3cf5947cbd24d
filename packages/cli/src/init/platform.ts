import { type Board, boardNamed, findBoard } from "@microcalc/boards";

export type Target = "espruino" | "moddable";

export interface Platform {
  board: Board;
  target: Target;
}

/** It runs both runtimes, and its default one needs no engine that users must fetch by hand. */
export const DEFAULT_BOARD = "esp32";

/** An analog input of each board under Espruino, from the firmware's board definitions. */
const ANALOG_PINS: Record<string, string> = {
  puckjs: "D28",
  pixljs: "A0",
  pico: "A5",
  "espruino-wifi": "A0",
  mdbt42q: "D28",
  joltjs: "D3",
  banglejs1: "D30",
  banglejs2: "D3",
  esp32: "D33",
  esp32c3: "D1",
  esp8266: "A0",
};

export function platformOf(name: string, target?: Target): Platform {
  if (target) return { board: findBoard(name, target === "moddable" ? "xs" : "espruino"), target };
  const board = boardNamed(name);
  return { board, target: board.xs ? "moddable" : "espruino" };
}

/** What the templates' `{{names}}` stand for. None of it is the user's text. */
export function templateValues({ board }: Platform): Record<string, string> {
  const pin = ANALOG_PINS[board.name];
  // A watch has no free pins.
  const isWatch = board.name.startsWith("banglejs");
  const input = isWatch ? `the battery's voltage on ${pin}` : `the analog pin ${pin}`;
  return { title: board.title, pin, input };
}

export function scriptsFor({ board, target }: Platform): Record<string, string> {
  const run = "microcalc run src/main.ts";
  const flags = `--target ${target} --board ${board.name}`;
  // Espruino is in no registry, so `npm start` must not need it.
  const starts: Record<string, string> =
    target === "moddable"
      ? { start: `${run} --board ${board.name}` }
      : { start: run, "start:espruino": `${run} --engine espruino --board ${board.name}` };
  return {
    ...starts,
    typecheck: "tsc",
    build: `microcalc build src/board.ts ${flags} -o build/${target === "moddable" ? "app" : "app.js"}`,
    flash: `microcalc flash src/board.ts ${flags}`,
  };
}

export function toolsFor({ target }: Platform): Record<string, string> {
  const tools: Record<string, string> =
    target === "moddable"
      ? { "@moddable/typings": "^5.6.0" }
      : { "@types/espruino": "^1.95.0", espruino: "^0.1.67" };
  return { ...tools, typescript: "~5.9.3" };
}
