// Writes a project, without touching a file that the user made or changed.
import { createHash } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { displayPath, UserError } from "@microcalc/bundler";

/** Lists the digests of what was written, in the format of `sha256sum`. */
const RECORD = ".microcalc-files";

const digestOf = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("hex");

const lineOf = (name: string, content: string | Buffer): string => `${digestOf(content)}  ${name}`;

const exists = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** A link never counts as ours: writing through it would change some other file. */
function isListed(folder: string, name: string, lines: string[]): boolean {
  const path = join(folder, name);
  return lstatSync(path).isFile() && lines.includes(lineOf(name, readFileSync(path)));
}

function refusal(folder: string, names: string[]): UserError {
  const paths = names.map((name) => displayPath(join(folder, name))).join(", ");
  return new UserError(
    `The build would overwrite ${paths}, which it did not write or which has been edited since. Move that away, or choose another output folder.`,
  );
}

function readRecord(folder: string): string[] {
  const path = join(folder, RECORD);
  if (!exists(path)) return [];
  if (!lstatSync(path).isFile()) throw refusal(folder, [RECORD]);
  return readFileSync(path, "utf8")
    .split(/\r?\n/)
    .filter((line) => /^[0-9a-f]{64} {2}\w[\w.-]*$/.test(line));
}

function write(folder: string, files: Map<string, string>): void {
  mkdirSync(folder, { recursive: true });
  const before = readRecord(folder);
  const after = [...files].map(([name, text]) => lineOf(name, text));
  const both = [...before, ...after];
  const foreign = [...files.keys()].filter(
    (name) => exists(join(folder, name)) && !isListed(folder, name, both),
  );
  if (foreign.length > 0) throw refusal(folder, foreign);

  // With both listed, a build that is interrupted leaves only files that the next one knows.
  writeFileSync(join(folder, RECORD), `${both.join("\n")}\n`);
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
  for (const name of before.map((line) => line.split("  ")[1])) {
    const isLeftOver = !files.has(name) && exists(join(folder, name));
    if (isLeftOver && isListed(folder, name, before)) rmSync(join(folder, name));
  }
  writeFileSync(join(folder, RECORD), `${after.join("\n")}\n`);
}

const WRITE_FAILURES: Record<string, string> = {
  EEXIST: "it is a file, and a Moddable project is a folder",
  ENOTDIR: "part of that path is a file",
  EACCES: "permission denied",
};

export function writeProject(folder: string, files: Map<string, string>): void {
  try {
    write(folder, files);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new UserError(`Cannot write ${displayPath(folder)}: ${WRITE_FAILURES[code] ?? message}.`);
  }
}

/** What is wrong with a project's path, if the SDK's makefiles, which quote nothing, cannot take it. */
export function pathProblem(folder: string): string | undefined {
  const [character] = /[\s"#$%&'()*:;<=>?[\]`|]/.exec(folder.replace(/^[a-z]:/i, "")) ?? [];
  if (!character) return undefined;
  return `The Moddable SDK cannot build in ${folder}, since its makefiles do not take ${JSON.stringify(character)} in a path.`;
}

/** A folder's path without links, which is how the SDK sees it. It need not exist yet. */
export function realFolder(folder: string): string {
  const path = resolve(folder);
  if (existsSync(path) || dirname(path) === path) return realpathSync(path);
  return join(realFolder(dirname(path)), basename(path));
}
