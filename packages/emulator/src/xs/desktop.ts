import { existsSync } from "node:fs";
import { join } from "node:path";
import { findBoard } from "@microcalc/boards";
import { type Program, type Source, UserError } from "@microcalc/bundler";
import { bundleApart } from "@microcalc/moddable";
import type { Build, Engine, Finding, Job, Launch } from "../engine";
import { buildModule } from "../module-build";
import { prelude, watchesMemory } from "../prelude";
import { findProgram } from "../tools";
import { cacheFolder } from "./cache";
import { binaryName, compiledXs, type Recipe } from "./compile";
import { watchXsMemory } from "./memory";

const RECIPE: Recipe = {
  name: `xs-${process.platform}-${process.arch}`,
  platformFile: "desktop.c",
  // mxDebug keeps line numbers.
  compileFlags: ["-O1", "-DmxDebug=1"],
  linkFlags: ["-lm"],
};

const HOW_TO_GET =
  "XS is built with a C compiler, and none was found. Install one (Debian and Ubuntu: " +
  "`apt install build-essential`; macOS: `xcode-select --install`; Windows: use WSL), " +
  "or install the Moddable SDK and put its `xst` on PATH.";

/** `CC` may hold arguments, as in "ccache gcc". */
function findCompiler(): string[] | undefined {
  const { CC } = process.env;
  const commands = CC ? [[CC], CC.trim().split(/\s+/)] : [["cc"], ["gcc"], ["clang"]];
  for (const [name, ...args] of commands) {
    const path = findProgram(name);
    if (path) return [path, ...args];
  }
  return undefined;
}

function findXst(): string | undefined {
  const { MODDABLE } = process.env;
  const inSdk = ["lin", "mac", "win"].flatMap((system) =>
    ["release", "debug"].map((goal) => join(MODDABLE ?? "", "build/bin", system, goal, "xst")),
  );
  return ["xst", ...(MODDABLE ? inSdk : [])].map(findProgram).find(Boolean);
}

const binaryPath = (): string => join(cacheFolder(), binaryName(RECIPE));

export function findXs(): Finding {
  if (existsSync(binaryPath())) return { found: true, detail: binaryPath() };
  const compiler = findCompiler();
  if (compiler) return { found: true, detail: `will be built on first use, with ${compiler[0]}` };
  const xst = findXst();
  if (xst) return { found: true, detail: `${xst} (a C compiler would add --board and counts)` };
  return { found: false, detail: HOW_TO_GET };
}

function launchXst(program: Program, job: Job): Launch {
  const xst = findXst();
  if (!xst) throw new UserError(HOW_TO_GET);
  if (job.board) throw new UserError("`xst` cannot measure memory: --board needs a C compiler.");
  job.onMessage(`No C compiler was found, so ${xst} runs the program.`);
  return {
    command: xst,
    args: ["-m", "prelude.js"],
    files: { "prelude.js": prelude("xst", job), "main.js": program.code },
    residentLimit: 2 ** 29,
    endsSilently: true,
  };
}

/** The modules of a real build, whose library is preloaded and so costs the board no RAM. */
async function buildForBoard(source: Source, job: Job): Promise<Build> {
  const [main, ...others] = await bundleApart(source, () => false, job.onMessage);
  const modules = Object.fromEntries(others.map(({ fileName, code }) => [fileName, code]));
  return { code: main.code, map: String(main.map), modules: { "library.js": "", ...modules } };
}

export function hostFiles(program: Build, job: Job): Launch["files"] {
  return { ...program.modules, "prelude.js": prelude("xs", job), "main.js": program.code };
}

export const xs: Engine = {
  title: "XS",
  build: (source, job) => (watchesMemory(job) ? buildForBoard : buildModule)(source, job),
  framePattern: /main\.js:(\d+)/g,
  async launch(program, job) {
    const compiler = findCompiler();
    if (!compiler && !existsSync(binaryPath())) return launchXst(program, job);
    const command = await compiledXs(RECIPE, compiler ?? [], job.onMessage);
    return { command, args: [], files: hostFiles(program, job) };
  },
  watchMemory(boardName) {
    const board = findBoard(boardName, "xs");
    return { board, watcher: watchXsMemory(board.xs) };
  },
};
