// Builds each package whose source has changed, then the root package from all of them.
import { existsSync, writeFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf, isFresh, markFresh, markStale } from "./build/freshness";
import { assembleRootPackage } from "./build/root-package";
import { ROOT, workspacePackages } from "./build/workspace";

const packages = workspacePackages().filter((pkg) => pkg.entries.length > 0);
// `npm run build -- poly core` builds just those, and leaves the rest as they are.
const only = process.argv.slice(2);
const digests = packages.map((pkg) => digestOf(pkg, packages));

for (const [index, pkg] of packages.entries()) {
  if (isFresh(pkg, digests[index]) || (only.length > 0 && !only.includes(pkg.name))) continue;
  console.error(`Building @microcalc/${pkg.name}`);
  // Loaded late: TypeScript alone takes longer to load than a fresh tree takes to check.
  const { buildPackage } = await import("./build/package");
  markStale(pkg);
  await buildPackage(pkg);
  markFresh(pkg, digests[index]);
}

// Written last, so that an interrupted copy is made again.
const stamp = join(ROOT, "dist", ".digest");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digests.join("\n")) {
  assembleRootPackage(packages);
  if (only.length === 0) writeFileSync(stamp, digests.join("\n"));
}
