import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import type { Entry, WorkspacePackage } from "./workspace";

/** Writes an entry point of a package that runs on the desktop. */
export async function buildHostEntry(pkg: WorkspacePackage, entry: Entry): Promise<void> {
  const output = join(pkg.folder, "dist", entry.name);
  const options: BuildOptions = {
    entryPoints: [join(pkg.folder, "src", `${entry.name}.ts`)],
    absWorkingDir: pkg.folder,
    bundle: true,
    packages: "external",
    // Without the workspace's `paths`, other packages stay imports.
    tsconfigRaw: {},
    platform: "node",
    target: "node20",
    logLevel: "warning",
  };
  await build({ ...options, format: "esm", outfile: `${output}.js` });
  if (!entry.hasCommonJs) return;
  await build({
    ...options,
    format: "cjs",
    outfile: `${output}.cjs`,
    define: { "import.meta.url": "moduleUrl" },
    banner: {
      js: '"use strict";\nconst moduleUrl = require("node:url").pathToFileURL(__filename).href;',
    },
  });
}
