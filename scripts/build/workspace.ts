import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export interface Entry {
  /** `index` stands for `src/index.ts` and `dist/index.js`. */
  name: string;
  hasCommonJs: boolean;
  hasTypes: boolean;
}

export interface WorkspacePackage {
  name: string;
  folder: string;
  isDevice: boolean;
  entries: Entry[];
}

function readPackage(group: string, name: string, deviceSources: string[]): WorkspacePackage {
  const folder = join(ROOT, group, name);
  const { exports, bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const published = JSON.stringify([exports, bin]);
  const names = new Set(
    [...published.matchAll(/\.\/dist\/([\w-]+)\.js"/g)].map(([, entry]) => entry),
  );
  const entries = [...names]
    .filter((entry) => existsSync(join(folder, "src", `${entry}.ts`)))
    .map((entry) => ({
      name: entry,
      hasCommonJs: published.includes(`/${entry}.cjs"`),
      hasTypes: published.includes(`/${entry}.d.ts"`),
    }));
  return { name, folder, isDevice: deviceSources.includes(`${group}/${name}/src`), entries };
}

/** Every package, with the entry points that its `package.json` publishes. */
export function workspacePackages(): WorkspacePackage[] {
  const { include } = JSON.parse(readFileSync(join(ROOT, "tsconfig.device.json"), "utf8"));
  return ["packages", "targets"].flatMap((group) =>
    readdirSync(join(ROOT, group))
      .filter((name) => existsSync(join(ROOT, group, name, "package.json")))
      .map((name) => readPackage(group, name, include)),
  );
}

/** Paths of all files below `folder`, relative to it and sorted. */
export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((item) =>
      item.isDirectory()
        ? filesIn(join(folder, item.name)).map((file) => join(item.name, file))
        : [item.name],
    )
    .sort();
}
