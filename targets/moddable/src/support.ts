import { readFileSync } from "node:fs";
import type { Needs } from "./needs";
import type { Module } from "./split";

/** The SDK runs modules named `setup/…` before the program, and in RAM's own global object. */
export const SETUP_MODULES: string[] = ["console", "timers"];

function asset(name: string): Module {
  const code = readFileSync(new URL(`./assets/${name}.js`, import.meta.url), "utf8");
  return { name, code, isPreloaded: true };
}

/** The modules that give a program what `microcalc run` does, as far as it needs that. */
export function supportModules(needs: Needs): Module[] {
  return [
    ...(needs.console ? [asset("console")] : []),
    ...(needs.timers ? [asset("timers")] : []),
    ...(needs.wholeMath ? [asset("whole-math")] : []),
  ];
}
