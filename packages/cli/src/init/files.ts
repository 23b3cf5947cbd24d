import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";

/** Paths within the project, and their contents. */
export type Files = Map<string, Buffer>;

/** It keeps npm, the linter and the type checker from taking templates for this package's own files. */
const SUFFIX = ".template";

/** The templates under `folder`, with each `{{name}}` filled in. */
export function readTemplates(folder: string, values: Record<string, string>): Files {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files: Files = new Map();
  for (const name of names.filter((each) => each.endsWith(SUFFIX)).sort()) {
    const template = readFileSync(join(folder, name), "utf8");
    const text = template.replace(/\{\{(\w+)\}\}/g, (_, key: string) => values[key]);
    files.set(name.slice(0, -SUFFIX.length).replaceAll(sep, "/"), Buffer.from(text));
  }
  return files;
}

/** Unlike `existsSync`, it counts a broken link, and throws if a file is in a folder's place. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw error;
  }
}

export function holds(path: string, content: Buffer): boolean {
  return (
    Boolean(statSync(path, { throwIfNoEntry: false })?.isFile()) &&
    readFileSync(path).equals(content)
  );
}

export function writeNew(path: string, content: Buffer | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag: "wx" });
}

/** In one step, so that a full disk or an interruption leaves the old text. */
export function replace(path: string, text: string): void {
  const file = realpathSync(path);
  const draft = `${file}.${process.pid}.tmp`;
  writeNew(draft, text);
  chmodSync(draft, statSync(file).mode);
  renameSync(draft, file);
}

/** The text to add to a .gitignore, which need not exist, so that it names all of `folders`. */
export function linesToIgnore(path: string, folders: string[]): string {
  const text = isTaken(path) ? readFileSync(path, "utf8") : "";
  const named = text.split("\n").map((line) => line.trim().replace(/^\/|\/$/g, ""));
  const lines = folders.filter((name) => !named.includes(name)).map((name) => `${name}/\n`);
  const isOpen = lines.length > 0 && text !== "" && !text.endsWith("\n");
  return (isOpen ? "\n" : "") + lines.join("");
}
