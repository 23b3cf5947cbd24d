import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { scratch } from "../support/scratch";
import { install, pack, runIn } from "./tools";

const init = (cwd: string, ...args: string[]) =>
  runIn(cwd, "npx", "--no", "--", "microcalc", "init", ...args);

async function expectWorkingProject(project: string, built: string) {
  await install(project);
  expect(await runIn(project, "npm", "start")).toMatch(/^Simulated[^]*^9 s: true 33.29/m);
  await runIn(project, "npm", "run", "typecheck");
  await runIn(project, "npm", "run", "build");
  expect(existsSync(join(project, built))).toBe(true);
}

test("an installed tarball starts projects in its own folder and elsewhere", async () => {
  const first = scratch({ "package.json": "{}" });
  await install(first, await pack(ROOT, scratch()));
  const manifestOf = () => JSON.parse(readFileSync(join(first, "package.json"), "utf8"));
  const { dependencies } = manifestOf();
  await init(first, "--board", "esp32");
  expect(manifestOf().dependencies).toEqual(dependencies);
  await expectWorkingProject(first, "build/app/manifest.json");

  const second = join(scratch(), "my 'puck' #1");
  await init(first, second, "--board", "puckjs");
  // The project must outlive the copy that started it.
  rmSync(join(first, "node_modules"), { recursive: true });
  await expectWorkingProject(second, "build/app.js");

  // With no board here, getting as far as the port shows that EspruinoTools was installed and found.
  const port = join(second, "no-such-port");
  await expect(runIn(second, "npm", "run", "flash", "--", "--port", port)).rejects.toThrow(
    /error: .*no-such-port/,
  );
});
