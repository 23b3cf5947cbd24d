import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "microcalc/emulator";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/build/workspace";
import { buildForModdable } from "../../targets/moddable/src/index";
import { APP_NAME, buildForSimulator, hasSimulator, inFolder, linkForEsp32, simulate } from "./sdk";

const fixture = (name: string) => join(import.meta.dirname, "fixtures", name);
const EXAMPLES = join(ROOT, "examples");
const examples = existsSync(EXAMPLES) ? readdirSync(EXAMPLES) : [];
const entries = (file: string) =>
  examples.filter((name) => existsSync(join(EXAMPLES, name, file))).map((name) => join(name, file));

function withProject<Value>(file: string, work: (project: string) => Promise<Value>) {
  return inFolder(async (folder) => {
    const outDir = join(folder, APP_NAME);
    const onWarning = (message: string) => expect.unreachable(message);
    await buildForModdable(file, { outDir, onWarning });
    return work(outDir);
  });
}

/** Node's console spreads a long array or object over several lines, and ours does not. */
const wordsOf = (text: string) => text.split(/\s+/).filter(Boolean);

async function expectSameAsRun(file: string, project: string) {
  const { output, failure } = await run(file, { engine: "xs" });
  expect(failure).toBeUndefined();
  const expected = wordsOf(output);
  const app = buildForSimulator(project, "mcconfig");
  const lines = await simulate(app, (seen) => wordsOf(seen.join(" ")).length >= expected.length);
  expect(wordsOf(lines.join(" "))).toEqual(expected);
  return app;
}

describe.skipIf(!hasSimulator)("with the Moddable SDK", () => {
  for (const entry of entries("main.ts")) {
    test(`${entry} prints in the simulator what it does under run, and links for an ESP32`, () =>
      withProject(join(EXAMPLES, entry), async (project) => {
        const app = await expectSameAsRun(join(EXAMPLES, entry), project);
        expect(app.preloaded).toContain("app/library");
        expect(await linkForEsp32(project, "esp32/nodemcu")).toContain('"app/library"');
      }));
  }

  for (const entry of entries("moddable.ts")) {
    test(`${entry} links for an ESP32`, () =>
      withProject(join(EXAMPLES, entry), async (project) => {
        expect(await linkForEsp32(project, "esp32/nodemcu")).toContain('"app/library"');
      }));
  }

  test("the console, timers, module state and dynamic features work as under run", () =>
    withProject(fixture("features.ts"), async (project) => {
      const app = await expectSameAsRun(fixture("features.ts"), project);
      expect(app.preloaded).toContain("app/library");
      expect(app.preloaded).not.toContain("app/main");
    }));

  test("an app imports the SDK's modules, and has settings of its own", () =>
    withProject(fixture("sdk-app/main.ts"), async (project) => {
      const lines = await simulate(
        buildForSimulator(project, "mcconfig"),
        (seen) => seen.length > 0,
      );
      expect(lines).toEqual(["hello 6 1"]);
    }));

  test.each(["esp32/nodemcu", "esp32/esp32c3"])("a sensor's app links for %s", (platform) =>
    withProject(fixture("sensor.ts"), async (project) => {
      const linked = await linkForEsp32(project, platform);
      expect(linked).toContain('"embedded:io/analog"');
      expect(linked).toContain('"embedded:sensor/Temperature/TMP102"');
    }),
  );
});
