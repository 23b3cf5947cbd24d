import { deviceScripts } from "./assets";
import type { Job } from "./engine";

/** The script that runs before the program. `name` picks the engine's part of `assets/device`. */
export function prelude(name: string, job: Job): string {
  const options = { lines: job.purpose === "run", watchMemory: watchesMemory(job) };
  const scripts = [`${name}-prelude`, ...(job.purpose === "profile" ? ["timing"] : [])];
  return `var __microcalcOptions = ${JSON.stringify(options)};\n${deviceScripts(...scripts)}\n`;
}

/** Sampling memory would disturb a profile, so there a board only chooses the build. */
export function watchesMemory(job: Job): boolean {
  return job.board !== undefined && job.purpose !== "profile";
}
