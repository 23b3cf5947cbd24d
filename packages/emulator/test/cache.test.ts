import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { microcalc, scratch, scratchFile, startCommand } from "../../../test/support";
import { cached } from "../src/xs/cache";

afterEach(() => vi.unstubAllEnvs());

function script(folder: string, name: string): string {
  chmodSync(join(folder, name), 0o755);
  return join(folder, name);
}

test("a build that fails leaves nothing, and the next one starts afresh", async () => {
  const cache = scratch({ "building-old/half.o": "" });
  utimesSync(join(cache, "building-old"), 0, 0);
  vi.stubEnv("MICROCALC_CACHE", cache);
  const make = (fails: boolean) => async (folder: string) => {
    writeFileSync(join(folder, "made"), fails ? "half" : "whole");
    if (fails) throw new Error("disk full");
    return join(folder, "made");
  };
  await expect(cached("engine", make(true))).rejects.toThrow("disk full");
  expect(readdirSync(cache)).toEqual([]);
  expect(readFileSync(await cached("engine", make(false)), "utf8")).toBe("whole");
});

test("after an interrupted first run, two at once both succeed", async () => {
  // Without optimisation XS compiles in a few seconds.
  const tools = scratch({ cc: '#!/bin/sh\nexec cc "$@" -O0\n' });
  const env = {
    MICROCALC_CACHE: scratch(),
    CC: script(tools, "cc"),
    npm_config_prefer_offline: "true",
  };
  const args = ["run", scratchFile("console.log(6 * 7);")];

  const interrupted = startCommand(args, { env });
  await vi.waitUntil(() => interrupted.printed.stderr.includes("Compiling XS"), 120_000);
  interrupted.child.kill("SIGKILL");
  await interrupted.ended;

  for (const result of await Promise.all([microcalc(args, { env }), microcalc(args, { env })])) {
    expect(result).toMatchObject({
      status: 0,
      stdout: "42\n",
      stderr: expect.stringContaining("First use"),
    });
  }
  expect(await microcalc(args, { env })).toEqual({ status: 0, stdout: "42\n", stderr: "" });
});

test("a download that is not the pinned one is never compiled", async () => {
  const tools = scratch({ npm: "#!/bin/sh\necho other > agoric-xsnap-0.15.0.tgz\n" });
  script(tools, "npm");
  const env = { MICROCALC_CACHE: scratch(), PATH: `${tools}:${process.env.PATH}` };
  const { status, stderr } = await microcalc(["run", scratchFile("")], { env });
  expect([status, readdirSync(env.MICROCALC_CACHE)]).toEqual([1, []]);
  expect(stderr).toContain("failed its integrity check");
});

const withoutCompiler = () => ({ MICROCALC_CACHE: scratch(), PATH: scratch(), CC: undefined });

test("without a compiler or the SDK, the message says what to install", async () => {
  const env = { ...withoutCompiler(), MODDABLE: undefined };
  const { status, stderr } = await microcalc(["run", scratchFile("")], { env });
  expect(status).toBe(1);
  expect(stderr).toMatch(/build-essential.*xst/);
});

const hasXst = ["lin", "mac"].some((system) =>
  ["release", "debug"].some((goal) =>
    existsSync(`${process.env.MODDABLE}/build/bin/${system}/${goal}/xst`),
  ),
);

test.skipIf(!hasXst)("without a compiler, the SDK's xst runs the program", async () => {
  const env = withoutCompiler();
  const good = scratchFile('setTimeout(() => console.log(0.1 + 0.2, "°C"), 5);');
  expect(await microcalc(["run", good], { env })).toMatchObject({
    status: 0,
    stdout: "0.30000000000000004 °C\n",
  });
  const bad = await microcalc(["run", scratchFile('\nthrow new Error("bad");')], { env });
  expect(bad).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Error: bad\n.*main.ts:2/),
  });
});
