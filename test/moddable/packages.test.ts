// Apps that take the packages through the SDK's own tools, without the microcalc command.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, workspacePackages } from "../../scripts/build/workspace";
import { APP_NAME, buildForSimulator, hasSimulator, inFolder, simulate, writeFiles } from "./sdk";

const packages = workspacePackages().filter((pkg) => pkg.isDevice && pkg.entries.length > 0);

function install(project: string, scope: string): void {
  const sources = scope === "microcalc" ? [{ name: "", folder: ROOT }] : packages;
  for (const { name, folder } of sources) {
    for (const item of ["package.json", "dist"]) {
      cpSync(join(folder, item), join(project, "node_modules", scope, name, item), {
        recursive: true,
      });
    }
  }
}

/** Only the linker freezes functions, so a frozen one was preloaded. */
function mainOf(scope: string, names: string[]): string {
  return `
    ${names.map((name) => `import * as ${name} from "${scope}/${name}";`).join("\n")}
    const out = { ok: false, code: "", value: 0, error: 0, evaluations: 0 };
    solve.brent(out, (x) => x * x - 2, 0, 2, solve.createSolver());
    const line = [0];
    solve.fitCurve(line, (p, x) => p[0] * x, null, [1, 2], [3, 6], line, solve.createCurveFitter(1));
    const inRom = [${names}].every((each) => Object.values(each).every(Object.isFrozen));
    trace([out.code, out.value.toFixed(9), line[0].toFixed(9), inRom].join(" ") + "\\n");
  `;
}

async function expectRuns(project: string, tool: "mcconfig" | "mcpack") {
  const app = buildForSimulator(project, tool);
  expect(await simulate(app, () => true)).toEqual(["ok 1.414213562 3.000000000 true"]);
}

describe.skipIf(!hasSimulator).each(["microcalc", "@microcalc"])(
  "%s/NAME is preloaded",
  (scope) => {
    const names = packages.map(({ name }) => name);
    const manifestOf = (name: string) =>
      `./node_modules/${scope}/${scope === "microcalc" ? `dist/${name}` : `${name}/dist`}/manifest.json`;

    test.each([
      ["every package", names],
      ["one package, which brings those that it needs", ["solve"]],
    ])("by a manifest's include of %s", (_, used) =>
      inFolder(async (folder) => {
        const project = join(folder, APP_NAME);
        const include = ["$(MODDABLE)/examples/manifest_base.json", ...used.map(manifestOf)];
        writeFiles(project, {
          "manifest.json": { include, modules: { "*": "./main" } },
          "main.js": mainOf(scope, used),
        });
        install(project, scope);
        await expectRuns(project, "mcconfig");
      }),
    );

    test("through mcpack", () =>
      inFolder(async (project) => {
        writeFiles(project, {
          "package.json": { name: APP_NAME, type: "module", main: "./main.js" },
          "main.js": mainOf(scope, names),
        });
        install(project, scope);
        await expectRuns(project, "mcpack");
      }));
  },
);
