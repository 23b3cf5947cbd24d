// microcalc is in no registry, so a new project gets a tarball of the copy that is running. A link to
// that copy would not do: npm runs a linked folder's `prepare` script, which only a clone has, and
// a copy that npx fetched may be gone tomorrow.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { UserError } from "@microcalc/bundler";

export interface OwnCopy {
  folder: string;
  version: string;
}

const PACKED = ["package.json", "dist", "LICENSE", "README.md"];

/** The `microcalc` package that holds `folder`. */
export function findOwnCopy(folder: string): OwnCopy | undefined {
  const file = join(folder, "package.json");
  const { name, version } = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  if (name === "microcalc") return { folder, version };
  return dirname(folder) === folder ? undefined : findOwnCopy(dirname(folder));
}

/** The tarball's path within a project, and its bytes, which are the same for the same copy. */
export async function packOwnCopy(copy: OwnCopy | undefined): Promise<[string, Buffer]> {
  if (!copy) {
    throw new UserError(
      "This command is not part of a microcalc package that the project could install. Install microcalc's tarball in the folder first.",
    );
  }
  const { create } = await import("tar");
  const files = PACKED.filter((name) => existsSync(join(copy.folder, name)));
  const options = {
    cwd: copy.folder,
    prefix: "package",
    gzip: true,
    portable: true,
    noMtime: true,
  };
  const bytes = await buffer(create(options, files));
  return [`vendor/microcalc-${copy.version}.tgz`, bytes];
}
