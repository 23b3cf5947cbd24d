// Extends a package.json, or starts one. What the user has there is never changed.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { displayPath, UserError } from "@microcalc/bundler";

type Section = Record<string, unknown>;

export interface Manifest {
  fields: Section;
  /** The file's text, if there is a file. */
  original?: string;
}

const DEPENDENCY_SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"];

function isSection(value: unknown): value is Section {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The nearest name that npm takes. */
function packageNameOf(folder: string): string {
  const words = basename(folder).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = words
    .slice(0, 100)
    .match(/[a-z0-9]+/g)
    ?.join("-");
  return name && name !== "microcalc" ? name : "microcalc-app";
}

export function newManifest(folder: string): Manifest {
  return { fields: { name: packageNameOf(folder), private: true, type: "module" } };
}

export function readManifest(file: string): Manifest {
  const refusal = (why: string): UserError =>
    new UserError(`${displayPath(file)} ${why}. Nothing was changed.`);
  const bytes = readFileSync(file);
  // Writing the file back would destroy the other characters.
  if (!isUtf8(bytes)) throw refusal("is not UTF-8 text");
  const original = bytes.toString();
  let fields: unknown;
  try {
    fields = JSON.parse(original.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw refusal(`is not valid JSON (${(error as Error).message})`);
  }
  if (!isSection(fields)) throw refusal("does not hold an object");
  for (const name of ["scripts", ...DEPENDENCY_SECTIONS]) {
    if (name in fields && !isSection(fields[name])) throw refusal(`has no object as "${name}"`);
  }
  return { fields, original };
}

function sectionOf({ fields }: Manifest, name: string): Section {
  return (fields[name] ??= {}) as Section;
}

export function dependsOn({ fields }: Manifest, name: string): boolean {
  return DEPENDENCY_SECTIONS.some((section) => name in ((fields[section] as Section) ?? {}));
}

export function addDependencies(manifest: Manifest, ranges: Record<string, string>): void {
  for (const [name, range] of Object.entries(ranges)) {
    if (!dependsOn(manifest, name)) sectionOf(manifest, "devDependencies")[name] = range;
  }
}

/** Returns the names that the user already has for other commands. */
export function addScripts(manifest: Manifest, scripts: Record<string, string>): string[] {
  const section = sectionOf(manifest, "scripts");
  for (const [name, command] of Object.entries(scripts)) section[name] ??= command;
  return Object.keys(scripts).filter((name) => section[name] !== scripts[name]);
}

/** With the indentation and line ends that the file had. */
export function formatManifest({ fields, original = "" }: Manifest): string {
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? "  ";
  const text = `${JSON.stringify(fields, null, indent)}\n`;
  return original.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
}
