import { bundle, minify, type Program, type Source } from "@microcalc/bundler";
import type { Job } from "./engine";

/** One ES module, for the engines that take modern syntax and have an exact `Math`. */
export async function buildModule(source: Source, job: Job): Promise<Program> {
  const program = await bundle(source, { conditions: ["xs"], onWarning: job.onMessage });
  // XS reports lines and no columns, so a minified program would have no positions.
  return job.purpose === "run" ? program : minify(program);
}
