import { minify, type Program } from "@microcalc/bundler";
import { check, refuse } from "./check";
import { describeFinding } from "./check/finding";
import { repair } from "./repair";
import { restoreBytes } from "./repair/text";

export interface FinishOptions {
  /** The default is `true`. */
  minify?: boolean;
  /**
   * Whether a use of a built-in that Espruino lacks stops the build, which is the default. Choose
   * `warn` for a library that has such uses on paths that your program never takes.
   */
  missingBuiltIns?: "error" | "warn";
  onWarning?: (message: string) => void;
}

function minifyForEspruino(program: Program, publicNames: string[]): Promise<Program> {
  return minify(program, {
    compress: {
      top_retain: publicNames,
      // This would write `x == null`, for which Espruino first turns an array into text.
      comparisons: false,
    },
    mangle: { reserved: publicNames },
  });
}

/** Checks, minifies and repairs an ES5 script. `publicNames` are top-level names to keep. */
export async function finish(
  script: Program,
  options: FinishOptions,
  publicNames: string[] = [],
): Promise<Program> {
  const suspects = check(script.code);
  refuse(
    script,
    suspects.filter(({ kind }) => kind === "syntax"),
  );
  const wantsSmall = options.minify !== false;
  const small =
    wantsSmall || suspects.length > 0 ? await minifyForEspruino(script, publicNames) : script;
  // What the minifier drops never runs on the board: a helper of `constant()`, for instance.
  const findings = suspects.filter(
    ({ builtIn }) => !builtIn || new RegExp(`\\b${builtIn}\\b`).test(small.code),
  );
  if (options.missingBuiltIns !== "warn") {
    refuse(
      script,
      findings.filter(({ kind }) => kind === "missing"),
    );
  }
  for (const finding of findings) options.onWarning?.(describeFinding(script, finding));
  return repair(restoreBytes(wantsSmall ? small : script), publicNames);
}
