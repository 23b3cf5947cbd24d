import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildDeclarations } from "./declarations";
import { buildDeviceEntry } from "./device";
import { buildHostEntry } from "./host";
import { buildModdablePackage } from "./moddable";
import type { WorkspacePackage } from "./workspace";

/** Writes a package's `dist` folder anew. */
export async function buildPackage(pkg: WorkspacePackage): Promise<void> {
  const dist = join(pkg.folder, "dist");
  rmSync(dist, { recursive: true, force: true });
  for (const entry of pkg.entries) {
    await (pkg.isDevice ? buildDeviceEntry : buildHostEntry)(pkg, entry);
  }
  await buildDeclarations(pkg);
  if (pkg.isDevice) buildModdablePackage(pkg);
  const assets = join(pkg.folder, "src", "assets");
  if (existsSync(assets)) cpSync(assets, join(dist, "assets"), { recursive: true });
}
