import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, ROOT, type WorkspacePackage } from "./workspace";

const STAMPS = join(ROOT, "node_modules", ".cache", "microcalc");

function inputsOf(pkg: WorkspacePackage, packages: WorkspacePackage[]): string[] {
  const manifest = join(pkg.folder, "package.json");
  const source = join(pkg.folder, "src");
  const own = [manifest, ...filesIn(source).map((file) => join(source, file))];
  if (!pkg.isDevice) return own;
  // A device package's CommonJS file holds its dependencies' code.
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  const used = packages.filter((other) => `@microcalc/${other.name}` in dependencies);
  return [...own, ...used.flatMap((other) => inputsOf(other, packages))];
}

/** A digest of all that a package's build reads. */
export function digestOf(pkg: WorkspacePackage, packages: WorkspacePackage[]): string {
  const scripts = join(ROOT, "scripts", "build");
  const tools = pkg.isDevice
    ? packages.filter(({ name }) => name === "espruino" || name === "moddable")
    : [];
  const files = [
    ...filesIn(scripts).map((file) => join(scripts, file)),
    ...[pkg, ...tools].flatMap((each) => inputsOf(each, packages)),
  ];
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

export function isFresh(pkg: WorkspacePackage, digest: string): boolean {
  const stamp = join(STAMPS, pkg.name);
  return (
    existsSync(join(pkg.folder, "dist")) &&
    existsSync(stamp) &&
    readFileSync(stamp, "utf8") === digest
  );
}

export function markStale(pkg: WorkspacePackage): void {
  rmSync(join(STAMPS, pkg.name), { force: true });
}

export function markFresh(pkg: WorkspacePackage, digest: string): void {
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(join(STAMPS, pkg.name), digest);
}
