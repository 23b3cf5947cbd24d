import { appendFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { UserError } from "@microcalc/bundler";
import {
  type Files,
  holds,
  linesToIgnore,
  isTaken,
  readTemplates,
  replace,
  writeNew,
} from "./init/files";
import {
  addDependencies,
  addScripts,
  dependsOn,
  formatManifest,
  type Manifest,
  newManifest,
  readManifest,
} from "./init/manifest";
import { findOwnCopy, packOwnCopy } from "./init/own-copy";
import {
  DEFAULT_BOARD,
  type Platform,
  platformOf,
  scriptsFor,
  type Target,
  templateValues,
  toolsFor,
} from "./init/platform";
import { printMessage } from "./terminal";

export interface InitFlags {
  board?: string;
  target?: Target;
}

interface Plan {
  /** Only those that are not there yet. */
  files: Files;
  manifest: Manifest;
  /** What .gitignore lacks. */
  ignored: string;
  notes: string[];
}

const TEMPLATES = fileURLToPath(new URL("./assets/templates", import.meta.url));

/** Takes out of `files` those that are there. The project could not run with others' sources. */
function dropExisting(files: Files, folder: string): string[] {
  const notes: string[] = [];
  const clashes: string[] = [];
  for (const [name, content] of files) {
    if (!isTaken(join(folder, name))) continue;
    files.delete(name);
    if (holds(join(folder, name), content)) continue;
    if (name === "README.md") notes.push("Kept your README.md.");
    else if (name === "tsconfig.json") {
      notes.push(`Kept your tsconfig.json. The type check needs these settings:\n${content}`);
    } else clashes.push(name);
  }
  if (clashes.length === 0) return notes;
  throw new UserError(
    `${folder} already has its own ${clashes.join(", ")}. Nothing was changed: move what is in the way, or name another folder.`,
  );
}

/** Reads and checks all that could stop the command, before anything is written. */
async function planProject(folder: string, platform: Platform): Promise<Plan> {
  const ownCopy = findOwnCopy(TEMPLATES);
  if (isTaken(folder) && realpathSync(folder) === ownCopy?.folder) {
    throw new UserError(`${folder} is microcalc itself. Name a folder for the new project.`);
  }
  const manifestFile = join(folder, "package.json");
  const manifest = isTaken(manifestFile) ? readManifest(manifestFile) : newManifest(folder);
  const files: Files = new Map(
    ["common", platform.target].flatMap((part) => [
      ...readTemplates(join(TEMPLATES, part), templateValues(platform)),
    ]),
  );
  const scripts = scriptsFor(platform);
  const keptScripts = addScripts(manifest, scripts).map(
    (name) => `Kept your "${name}" script. This project's would be: ${scripts[name]}`,
  );
  if (!dependsOn(manifest, "microcalc")) {
    const [path, tarball] = await packOwnCopy(ownCopy);
    files.set(path, tarball);
    addDependencies(manifest, { microcalc: `file:${path}` });
  }
  addDependencies(manifest, toolsFor(platform));
  const ignored = linesToIgnore(join(folder, ".gitignore"), ["node_modules", "build"]);
  return { files, manifest, ignored, notes: [...dropExisting(files, folder), ...keptScripts] };
}

/** Returns the names of what it wrote. */
function writeProject(folder: string, { files, manifest, ignored }: Plan): string[] {
  for (const [name, content] of files) writeNew(join(folder, name), content);
  const written = [...files.keys()];
  const text = formatManifest(manifest);
  if (text !== manifest.original) {
    (manifest.original === undefined ? writeNew : replace)(join(folder, "package.json"), text);
    written.push("package.json");
  }
  if (ignored) {
    appendFileSync(join(folder, ".gitignore"), ignored);
    written.push(".gitignore");
  }
  return written;
}

function report(folder: string, { board, target }: Platform, written: string[]): void {
  const runtime = target === "moddable" ? "Moddable XS" : "Espruino";
  const opening = written.length > 0 ? "Started" : "There is already";
  printMessage(`${opening} a project for ${board.title}, under ${runtime}, in ${folder}`);
  for (const name of written.sort()) printMessage(`  ${name}`);
}

const NEXT_STEPS = `Next, in that folder:
  npm install
  npm start        runs it on this machine, with simulated readings
  npm run flash    puts it on the board`;

export async function initCommand(given: string | undefined, flags: InitFlags): Promise<void> {
  const folder = resolve(given ?? ".");
  const platform = platformOf(flags.board ?? DEFAULT_BOARD, flags.target);
  if (flags.board === undefined) {
    printMessage(`No --board was given, so this project is for ${DEFAULT_BOARD}.`);
  }
  try {
    const plan = await planProject(folder, platform);
    report(folder, platform, writeProject(folder, plan));
    for (const note of [...plan.notes, NEXT_STEPS]) printMessage(note);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new UserError(`Cannot start a project in ${folder}: ${message}`) : error;
  }
}
