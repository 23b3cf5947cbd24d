import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scratch, scratchFile } from "../../../test/support/scratch";
import {
  findEspIdf,
  findModdableSdk,
  flashModdable,
  type ModdableFlashOptions,
} from "../src/index";

/** Stands in for the SDK's tool: it notes how it was run, and fails where it is told to. */
const MCCONFIG = `#!${process.execPath}
const { appendFileSync, existsSync } = require("node:fs");
const [manifest, ...args] = process.argv.slice(2);
const run = { args, port: process.env.UPLOAD_PORT, manifest, hasManifest: existsSync(manifest) };
appendFileSync(process.env.MODDABLE + "/runs", JSON.stringify(run) + "\\n");
console.log("# " + args.at(-1));
process.exitCode = args.at(-1) === process.env.FAILING_STEP ? 2 : 0;
`;

function installMock() {
  const tools = scratch({ mcconfig: MCCONFIG });
  chmodSync(join(tools, "mcconfig"), 0o755);
  for (const name of ["MODDABLE", "PATH", "IDF_PATH", "ESP_BASE"]) vi.stubEnv(name, tools);
  vi.stubEnv("UPLOAD_PORT", undefined);
  const log = join(tools, "runs");
  return () =>
    existsSync(log)
      ? readFileSync(log, "utf8")
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line))
      : [];
}

const flash = (options: ModdableFlashOptions) =>
  flashModdable(scratchFile("trace(1)"), { onProgress: () => {}, ...options });

afterEach(() => void vi.unstubAllEnvs());

describe.skipIf(process.platform === "win32")("flashModdable", () => {
  test.each([
    ["esp32", "esp32/nodemcu"],
    ["ESP32-C3", "esp32/esp32c3"],
    ["esp8266", "esp"],
    ["esp32/moddable_two", "esp32/moddable_two"],
  ])("builds and deploys %s as %s, on the given port", async (board, platform) => {
    const runs = installMock();
    const lines: string[] = [];
    await flash({ board, port: "/dev/null", onProgress: (line) => lines.push(line) });
    expect(runs()).toMatchObject(
      ["build", "deploy"].map((step) => ({
        args: ["-m", "-p", platform, "-t", step],
        port: "/dev/null",
        hasManifest: true,
      })),
    );
    expect(lines).toEqual([expect.stringContaining("bytes of flash"), "# build", "# deploy"]);
    expect(existsSync(runs()[0].manifest)).toBe(false);
  });

  test("a failed build is not deployed", async () => {
    const runs = installMock();
    vi.stubEnv("FAILING_STEP", "build");
    await expect(flash({ board: "esp32" })).rejects.toThrow("build step failed (exit status 2)");
    expect(runs()).toHaveLength(1);
    expect(runs()[0].port).toBeUndefined();
  });

  test.each<[ModdableFlashOptions, Record<string, string | undefined>, RegExp]>([
    [{}, {}, /Name the board/],
    [{ board: "puckjs" }, {}, /does not run Moddable XS/],
    [{ board: "esp32", port: "/dev/no-such-port" }, {}, /no serial port/],
    [{ board: "esp32" }, { UPLOAD_PORT: "/dev/no-such-port" }, /no serial port/],
    [{ board: "esp32", port: "COM 3" }, {}, /not the name of a serial port/],
    [{ board: "esp32" }, { MODDABLE: undefined }, /MODDABLE is not set.*xs-dev setup/],
    [{ board: "esp32" }, { MODDABLE: "/no/such/sdk" }, /does not exist.*xs-dev setup/],
    [{ board: "esp32" }, { PATH: "" }, /mcconfig is neither.*xs-dev setup/],
    [{ board: "esp32" }, { IDF_PATH: undefined }, /ESP-IDF.*xs-dev setup --device esp32/],
    [{ board: "esp8266" }, { ESP_BASE: "/no/such/esp" }, /xs-dev setup --device esp8266/],
  ])("refuses %j with %j before it runs anything", async (options, variables, message) => {
    const runs = installMock();
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    await expect(flash(options)).rejects.toThrow(message);
    expect(runs()).toEqual([]);
  });

  test("the finders say where the tools are", () => {
    installMock();
    const finding = { found: true, detail: process.env.MODDABLE };
    expect([findModdableSdk(), findEspIdf()]).toEqual([finding, finding]);
  });
});
