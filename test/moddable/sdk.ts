// Builds projects with the real Moddable SDK, and runs them in its Linux simulator.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { ROOT } from "../../scripts/build/workspace";
import { environmentOf, requireSdk } from "../../targets/moddable/src/sdk";

export const hasSdk = Boolean(process.env.MODDABLE);
export const hasSimulator = hasSdk && process.platform === "linux";

/** The SDK keeps compiled C under an app's name, so each worker builds all its apps under one. */
export const APP_NAME = `microcalc-test-${createHash("sha256").update(ROOT).digest("hex").slice(0, 6)}-${process.env.VITEST_POOL_ID}`;

export async function inFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), "microcalc-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function writeFiles(folder: string, files: Record<string, string | object>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

/** Runs one of the SDK's tools. A warning of the linker or of mcconfig fails like an error. */
function runTool([program, ...args]: string[], cwd: string): void {
  const env = environmentOf(requireSdk());
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  const said = `${error?.message ?? ""}${stdout}${stderr}`;
  if (status !== 0 || /^#+ (warning|error)/im.test(said)) {
    throw new Error(`${program} ${args.join(" ")}\n${said.replace(/^# (xsc|cc) .*\n/gm, "")}`);
  }
}

function makeVariable(makefile: string, name: string): string[] {
  const text = readFileSync(makefile, "utf8").replace(/\\\r?\n/g, " ");
  // The last definition counts.
  const value = [...text.matchAll(new RegExp(`^${name} *=(.*)$`, "gm"))].at(-1)?.[1] ?? "";
  return value.split(/\s+/).filter(Boolean);
}

export interface SimulatorApp {
  library: string;
  /** The modules that the linker was told to preload. */
  preloaded: string[];
}

let isXsBuilt = false;

/** Builds the manifest in `folder`, or with `mcpack` its package, for the simulator. */
export function buildForSimulator(folder: string, tool: "mcconfig" | "mcpack"): SimulatorApp {
  const build = join(requireSdk().folder, "build");
  const objects = join(build, "tmp/lin/mc/release", APP_NAME);
  // Make goes by dates, and would take an earlier app's modules for this one's.
  rmSync(join(objects, "modules"), { recursive: true, force: true });
  // A release build looks for no debugger, and the build target starts and stops no program.
  const args = ["-m", "-p", "lin", "-t", "build"];
  const command = tool === "mcpack" ? ["mcpack", "mcconfig", ...args] : ["mcconfig", ...args];
  // All apps share the objects of XS itself, which the first build makes.
  const lock = isXsBuilt ? [] : ["flock", join(build, "tmp", "microcalc-test.lock")];
  runTool([...lock, ...command], folder);
  isXsBuilt = true;
  return {
    library: join(build, "bin/lin/mc/release", APP_NAME, "mc.so"),
    preloaded: makeVariable(join(objects, "makefile"), "PRELOADS")
      .filter((word) => word !== "-p")
      .map((file) => file.replace(/\.xsb$/, "")),
  };
}

/** Generates the ESP32's makefile, and does its steps that need no ESP-IDF: `xsc`, `xsid` and `xsl`. */
export function linkForEsp32(project: string, platform: string): Promise<string> {
  return inFolder(async (output) => {
    runTool(["mcconfig", "-p", platform, "-o", output], project);
    const objects = join(output, "tmp", platform, "release", basename(project));
    const makefile = join(objects, "makefile");
    const modules = join(objects, "modules");
    const expand = (word: string) =>
      word.replace("$(MODULES_DIR)", modules).replace("$(TMP_DIR)", objects);
    const rules = readFileSync(makefile, "utf8").matchAll(
      /^(\S+\.xs[bi]):.*\n.*\n\t(xs(?:c|id) .*)$/gm,
    );
    for (const [, target, recipe] of rules) {
      runTool(recipe.replace("$(@D)", dirname(expand(target))).split(/ +/), project);
    }
    const words = ["PRELOADS", "STRIPS", "CREATION", "MODULES"].flatMap((name) =>
      makeVariable(makefile, name).map(expand),
    );
    runTool(["xsl", "-b", modules, "-o", objects, ...words], project);
    return readFileSync(join(objects, "mc.xs.c"), "utf8");
  });
}

async function stop(child: ChildProcess): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, "exit");
}

/** The lines that a process prints, up to the one with which `isDone` says so. */
function linesOf(child: ChildProcess, isDone: (lines: string[]) => boolean): Promise<string[]> {
  const lines: string[] = [];
  let timer: NodeJS.Timeout;
  return new Promise<string[]>((done, fail) => {
    const giveUp = (why: string) =>
      fail(new Error(`${why}, after:\n${lines.slice(-20).join("\n")}`));
    timer = setTimeout(giveUp, 120_000, `${child.spawnargs.join(" ")} did not finish`);
    child.on("error", fail).on("close", () => giveUp(`${child.spawnargs.join(" ")} ended`));
    createInterface({ input: child.stdout! }).on("line", (line) => {
      lines.push(line);
      if (line.startsWith("XS abort")) giveUp("The app stopped");
      else if (isDone(lines)) done([...lines]);
    });
  }).finally(() => clearTimeout(timer));
}

/** Runs an app on a display of its own. The simulator never ends, so `isDone` says when to stop. */
export function simulate(
  app: SimulatorApp,
  isDone: (lines: string[]) => boolean,
): Promise<string[]> {
  return inFolder(async (home) => {
    const sdk = requireSdk();
    const stdio: ["ignore", "pipe", "ignore"] = ["ignore", "pipe", "ignore"];
    const children = [spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio })];
    try {
      const [display] = await linesOf(children[0], () => true);
      // With no bus and its own home, it neither meets nor disturbs a simulator of the user's.
      const env = {
        PATH: environmentOf(sdk).PATH,
        MODDABLE: sdk.folder,
        HOME: home,
        DISPLAY: `:${display}`,
        DBUS_SESSION_BUS_ADDRESS: "disabled:",
        NO_AT_BRIDGE: "1",
      };
      mkdirSync(join(home, ".config"));
      const simulator = join(sdk.tools, "mcsim");
      children.unshift(spawn("stdbuf", ["-oL", simulator, app.library], { env, stdio }));
      return await linesOf(children[0], isDone);
    } finally {
      for (const child of children) await stop(child);
    }
  });
}
