import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { assetPath } from "../assets";
import { runTool } from "../tools";
import { cached, cacheFolder } from "./cache";
import { SOURCES_DIGEST, unpackSources } from "./sources";

/** One way to compile XS with our host. */
export interface Recipe {
  name: string;
  /** The host's file with the entry point and the clock. */
  platformFile: string;
  compileFlags: string[];
  linkFlags: string[];
}

const HOST_FILES = ["host.c", "loader.c", "memory.c"];
const UNUSED_SOURCES = ["xsSnapshot.c", "xsProfile.c", "xsmc.c"];
const COMMON_FLAGS = [
  "-std=gnu11",
  "-w",
  "-fno-strict-aliasing",
  // A fused multiply-add would round differently from a board.
  "-ffp-contract=off",
  '-DXSPLATFORM="platform.h"',
  "-Isources",
  "-Iincludes",
  "-Iplatforms",
];

/** The name in the cache. It changes with all that goes into the build. */
export function binaryName(recipe: Recipe): string {
  const hash = createHash("sha256").update(JSON.stringify([SOURCES_DIGEST, COMMON_FLAGS, recipe]));
  for (const file of readdirSync(assetPath("xs")).sort()) {
    hash.update(readFileSync(assetPath(`xs/${file}`)));
  }
  return `${recipe.name}-${hash.digest("hex").slice(0, 12)}`;
}

async function compileAll(compiler: string[], recipe: Recipe, scratch: string): Promise<string[]> {
  const sources = [
    ...readdirSync(join(scratch, "sources"))
      .filter((file) => file.endsWith(".c") && !UNUSED_SOURCES.includes(file))
      .map((file) => join(scratch, "sources", file)),
    ...[...HOST_FILES, recipe.platformFile].map((file) => assetPath(`xs/${file}`)),
  ];
  const flags = [...COMMON_FLAGS, ...recipe.compileFlags, `-I${assetPath("xs")}`];
  // The largest go first, so that no core is left alone with one at the end.
  const queue = [...sources].sort((a, b) => statSync(a).size - statSync(b).size);
  const work = async (): Promise<void> => {
    try {
      for (let source; (source = queue.pop());) {
        await runTool("Compiling XS", [...compiler, ...flags, "-c", source], scratch);
      }
    } finally {
      queue.length = 0;
    }
  };
  const workers = await Promise.allSettled(Array.from({ length: availableParallelism() }, work));
  for (const worker of workers) if (worker.status === "rejected") throw worker.reason;
  return sources.map((source) => basename(source).replace(/c$/, "o"));
}

/** The path of XS with our host, which is downloaded and compiled on first use. */
export function compiledXs(
  recipe: Recipe,
  compiler: string[],
  onMessage: (text: string) => void,
): Promise<string> {
  return cached(binaryName(recipe), async (scratch) => {
    onMessage(`First use of ${recipe.name}: getting the sources of Moddable XS…`);
    await unpackSources(scratch);
    onMessage(`Compiling XS into ${cacheFolder()}. This happens once, and takes under a minute…`);
    const objects = await compileAll(compiler, recipe, scratch);
    const link = [...compiler, ...recipe.compileFlags, ...objects, ...recipe.linkFlags, "-o", "xs"];
    await runTool("Linking XS", link, scratch);
    return join(scratch, "xs");
  });
}
