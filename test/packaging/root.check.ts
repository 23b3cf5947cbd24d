import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { MODULES } from "../api/declarations";
import { scratch } from "../support/scratch";
import { install, pack, runIn, tool } from "./tools";

const MAIN = `
  import { derivativeOf } from "microcalc/compile";
  import { evaluate } from "microcalc/poly";
  const slope = derivativeOf((x: number) => evaluate([2, -3, 1], x));
  console.log(slope(4));`;

const TYPED_USE = `
  ${MODULES.map((name, index) => `import * as module${index} from "microcalc/${name}";`).join("\n")}
  import { createResult } from "microcalc";
  const result = createResult();
  // @ts-expect-error: a value is there only once the result has been tested.
  result.value;
  export const value: number = result.ok || result.code === "no-convergence" ? result.value : 0;`;

const loadingAll = (load: string) => `(async () => {
  for (const name of ${JSON.stringify(MODULES)}) {
    if (Object.keys(${load}("microcalc/" + name)).length === 0) throw new Error(name + " is empty");
  }
  const { call } = ${load}("microcalc/emulator");
  console.log((${load}("microcalc/poly")).evaluate([2, -3, 1], 4), await call("half.js", "half", [3]));
})();`;

async function expectWorkingInstall(specifier: string) {
  const project = scratch({
    "package.json": "{}",
    "main.ts": MAIN,
    "half.js": "export const half = (x) => x / 2;",
    "use.mts": TYPED_USE,
    "use.cts": TYPED_USE,
    "load.mjs": loadingAll("await import"),
    "load.cjs": loadingAll("require"),
  });
  await install(project, specifier);
  expect(await runIn(project, "npx", "--no", "microcalc", "run", "main.ts")).toBe("5\n");
  await runIn(
    project,
    "npx",
    "--no",
    "--",
    "microcalc",
    "build",
    "main.ts",
    "--target",
    "espruino",
    "-o",
    "out.js",
  );
  expect(await runIn(project, "node", "out.js")).toBe("5\n");
  expect(await runIn(project, "node", "load.mjs")).toBe("6 1.5\n");
  // Before 20.19, Node's `require` takes no ES module.
  const flag = "--no-experimental-require-module";
  const strict = process.allowedNodeEnvironmentFlags.has(flag) ? [flag] : [];
  expect(await runIn(project, "node", ...strict, "load.cjs")).toBe("6 1.5\n");
  await runIn(
    project,
    tool("tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "use.mts",
    "use.cts",
  );
}

test("the tarball of `npm pack` installs and works", async () => {
  const tarball = await pack(ROOT, scratch());
  await expectWorkingInstall(tarball);
  await runIn(ROOT, tool("publint"), "run", "--strict", tarball);
  await runIn(ROOT, tool("attw"), tarball, "--exclude-entrypoints", "package.json");
});

test("a git URL installs and works", async () => {
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = join(scratch(), "repository");
  const files = await runIn(
    ROOT,
    "git",
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  );
  for (const file of files.split("\0").filter((each) => each && existsSync(join(ROOT, each)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args) =>
    runIn(
      repository,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.invalid",
      ...args,
    );
  await git("init");
  await git("add", "--all");
  await git("commit", "--no-gpg-sign", "--message", "Working tree");
  await expectWorkingInstall(`git+${pathToFileURL(repository)}`);
});
