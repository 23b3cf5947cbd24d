import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ROOT, workspacePackages } from "../../scripts/build/workspace";
import { deviceFunctions } from "../support/exports";
import { scratch } from "../support/scratch";
import { install, pack, runIn, tool } from "./tools";

const folder = mkdtempSync(join(tmpdir(), "microcalc-packs-"));
const tarballs: Record<string, string> = {};

beforeAll(async () => {
  for (const pkg of workspacePackages().filter(({ isDevice }) => isDevice)) {
    tarballs[pkg.name] = await pack(pkg.folder, folder);
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

function withDependencies(name: string): string[] {
  const { dependencies = {} } = JSON.parse(
    readFileSync(join(ROOT, "packages", name, "package.json"), "utf8"),
  );
  const used = Object.keys(dependencies).flatMap((each) =>
    withDependencies(each.replace("@microcalc/", "")),
  );
  return [...new Set([name, ...used])];
}

describe.each(await deviceFunctions())("@microcalc/$name", ({ name, functions }) => {
  test("installs with only what it declares, and loads both ways", async () => {
    const listing = (load) =>
      `const m = ${load}("@microcalc/${name}"); console.log(Object.keys(m).filter((key) => typeof m[key] === "function").sort().join());`;
    const project = scratch({
      "package.json": "{}",
      "a.mjs": listing("await import"),
      "a.cjs": listing("require"),
    });
    await install(project, "--offline", ...withDependencies(name).map((each) => tarballs[each]));
    for (const file of ["a.mjs", "a.cjs"]) {
      expect(await runIn(project, "node", file)).toBe(`${[...functions].sort()}\n`);
    }
  });

  test("passes publint and are-the-types-wrong", async () => {
    expect(await runIn(ROOT, tool("publint"), "run", "--strict", tarballs[name])).not.toMatch(
      /Errors|Warnings/,
    );
    expect(await runIn(ROOT, tool("attw"), tarballs[name], "--no-definitely-typed")).toContain(
      "No problems found",
    );
  });
});
